package org.longstep.internal.integer.heuristic;

import org.longstep.internal.integer.program.IntList;
import org.longstep.internal.integer.program.MixedProgram;
import org.longstep.internal.integer.program.Sides;
import org.longstep.internal.integer.state.Search;

/** Rounds each fractional column in a direction in which no row can object, if all of them have one. */
final class LockRounding {
    private LockRounding() {}

    static void run(Search search, IntList fractional) {
        MixedProgram program = search.program;
        double[] optimum = search.relaxation().values();
        double objective = search.relaxation().objective();
        for (int k = 0; k < fractional.size(); k++) {
            int j = fractional.get(k);
            objective += program.lp.cost[j] * (rounded(program, j, optimum[j]) - optimum[j]);
        }
        if (objective <= search.cutoff()) {
            double[] point = optimum.clone();
            for (int k = 0; k < fractional.size(); k++) {
                int j = fractional.get(k);
                point[j] = rounded(program, j, optimum[j]);
            }
            search.offer(point);
        }
    }

    /** Returns NaN if both directions are locked. */
    private static double rounded(MixedProgram program, int j, double value) {
        boolean mayFall = program.locks[Sides.upper(j)] == 0;
        if (program.locks[Sides.lower(j)] == 0 && (!mayFall || program.lp.cost[j] < 0)) {
            return Math.ceil(value);
        }
        return mayFall ? Math.floor(value) : Double.NaN;
    }
}
