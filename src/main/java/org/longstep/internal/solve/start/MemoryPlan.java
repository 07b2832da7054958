package org.longstep.internal.solve.start;

import org.longstep.internal.check.Heap;
import org.longstep.internal.lp.LinearProgram;

/**
 * How much of the heap an optional start may take. It follows from the heap's size and the program's alone: the free
 * memory depends on what else runs, and would make the choice of start, and so the answer's bits, depend on that too.
 *
 * @param besideEngine the bytes that the start may take while the crash's engine is alive
 * @param alone the bytes that it may take once that is gone
 */
record MemoryPlan(long besideEngine, long alone) {
    /** A collector needs room to work in, and may keep a third of the heap for young objects. */
    private static final double USABLE_SHARE = 2.0 / 3;
    /** The rest is left to the program that Longstep runs in. */
    private static final double LARGEST_SHARE = 0.5;

    /** The plan for a start that the caller demands. */
    static MemoryPlan wholeHeap() {
        return new MemoryPlan(Heap.size(), Heap.size());
    }

    static MemoryPlan of(LinearProgram original, LinearProgram reduced) {
        long model = modelBytes(original);
        return new MemoryPlan(bytesBeside(model + engineBytes(reduced)), bytesBeside(model));
    }

    /** Returns the plan for a start that cannot have the crash's engine shelved. */
    MemoryPlan besideEngineOnly() {
        return new MemoryPlan(besideEngine, besideEngine);
    }

    private static long bytesBeside(long held) {
        long heap = Heap.size();
        return (long) Math.min(LARGEST_SHARE * heap, USABLE_SHARE * heap - (double) held);
    }

    /** An engine: A by columns and by rows, its vectors, and factors of ordinary fill. */
    static long engineBytes(LinearProgram lp) {
        return 40L * lp.nonzeroCount() + 160L * lp.columnCount + 450L * lp.rowCount;
    }

    /** The caller's model with its names, the solver's copy, the result and the verifier's sums. */
    private static long modelBytes(LinearProgram lp) {
        return 24L * lp.nonzeroCount() + 180 * ((long) lp.rowCount + lp.columnCount);
    }
}
