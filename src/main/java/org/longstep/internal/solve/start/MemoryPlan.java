package org.longstep.internal.solve.start;

import org.longstep.internal.check.Heap;
import org.longstep.internal.lp.LinearProgram;

/**
 * How much of the heap an optional start may take. It follows from the heap's size and the program's alone: the free
 * memory depends on what else runs, and would make the choice of start, and so the answer's bits, depend on that too.
 */
final class MemoryPlan {
    /** A collector needs room to work in, and may keep a third of the heap for young objects. */
    private static final double USABLE_SHARE = 2.0 / 3;
    /** The rest is left to the program that Longstep runs in. */
    private static final double LARGEST_SHARE = 0.5;

    private MemoryPlan() {}

    /** Returns the bytes that a start may take, beside what a solve of the reduced program from its crash holds. */
    static long bytesForStart(LinearProgram original, LinearProgram reduced) {
        long heap = Heap.size();
        double held = modelBytes(original) + engineBytes(reduced);
        return (long) Math.min(LARGEST_SHARE * heap, USABLE_SHARE * heap - held);
    }

    /** An engine: A by columns and by rows, its vectors, and factors of ordinary fill. */
    static long engineBytes(LinearProgram lp) {
        return 44L * lp.nonzeroCount() + 200L * lp.columnCount + 500L * lp.rowCount;
    }

    /** The caller's model with its names, the solver's copy, the result and the verifier's sums. */
    private static long modelBytes(LinearProgram lp) {
        return 24L * lp.nonzeroCount() + 220 * ((long) lp.rowCount + lp.columnCount);
    }
}
