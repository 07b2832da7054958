package org.longstep;

import java.util.Random;
import org.longstep.model.Deadline;
import org.longstep.model.Options;

/**
 * Has the JVM load and compile the solver before a service takes its first request. It solves generated models, and
 * solves them again after every kind of change. It keeps nothing, and changes no later answer.
 */
public final class WarmUp {
    /** Small models run the code around the pivots often; large ones reach the code for sparse vectors. */
    private static final int[] ROWS = {8, 30, 100, 15, 300, 50, 20, 1000};

    private WarmUp() {}

    /** Warms up for the default options, and returns the number of solves. */
    public static long run(double seconds) {
        return run(seconds, Options.defaults());
    }

    /**
     * Works on the calling thread for about so many seconds, and returns the number of solves. It ends sooner if the
     * options' deadline expires or the thread is interrupted. The options' listeners are not called.
     *
     * @throws IllegalArgumentException if the time is negative or NaN
     */
    public static long run(double seconds, Options options) {
        if (!(seconds >= 0)) {
            throw new IllegalArgumentException("a warm-up must last zero or more seconds, not " + seconds);
        }
        Deadline end = options.deadlineWithin(seconds);
        Options quiet = options.withoutListeners();
        Random random = new Random(1);
        long solves = 0;
        for (int round = 0; !Rehearsal.isOver(end); round++) {
            int rows = ROWS[round % ROWS.length];
            // Compiled code is thrown away at a branch that it never took, so solves with no deadline must occur too.
            // Only tiny ones, which cannot run long past the end.
            Options used = rows <= 20 ? quiet : quiet.withDeadline(end);
            solves += new Rehearsal(RehearsalModels.generate(rows, random), used, end, random)
                    .perform()
                    .size();
        }
        return solves;
    }
}
