package org.longstep.internal.reference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.longstep.Solver;
import org.longstep.model.Basis;
import org.longstep.model.BasisStatus;
import org.longstep.model.Iteration;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/** A solve and its iterations, checked one after the other. Variables count from 1, as in the thesis; 0 is none. */
final class Trace {
    private static final double ROUNDING = 1e-12;

    final List<Iteration> iterations = new ArrayList<>();
    final Solution solution;
    private int checked;

    /** Solves from a point and a support, or, where they are null, from the method's own start. */
    Trace(Model model, Options options, double[] point, int... support) {
        Solver solver = new Solver(model, options.withIterationListener(iterations::add));
        if (point != null) {
            List<BasisStatus> columns = new ArrayList<>(Collections.nCopies(model.columnCount(), BasisStatus.FREE));
            for (int variable : support) {
                columns.set(variable - 1, BasisStatus.BASIC);
            }
            solver.startFrom(new Basis(columns, Collections.nCopies(model.rowCount(), BasisStatus.AT_LOWER)), point);
        }
        solution = solver.solve();
    }

    /** Moves to the next iteration, and checks its θ and the objective after it. */
    Trace next(boolean feasible, double theta, double objective) {
        checked++;
        assertEquals(checked, current().number());
        assertEquals(feasible, current().feasible(), "phase");
        return is("theta", theta, current().primalStep())
                .is("z", objective, current().objective());
    }

    Trace estimate(double beta, double mu) {
        return is("beta", beta, current().suboptimality())
                .is("mu", mu, current().hybridGain());
    }

    Trace change(int leaving, int entering) {
        assertEquals(
                leaving + " -> " + entering,
                (current().leaving() + 1) + " -> " + (current().entering() + 1));
        return this;
    }

    Trace alpha(double alpha) {
        return is("alpha", alpha, current().slope());
    }

    Trace sigma(double sigma) {
        return is("sigma", sigma, current().dualStep());
    }

    Trace eta(double eta) {
        return is("eta", eta, current().eta());
    }

    /** Checks that no iteration is left, and the answer. */
    void ends(Status status, double objective, double... point) {
        assertEquals(checked, iterations.size(), iterations::toString);
        assertEquals(status, solution.status());
        is("the objective", objective, solution.objective());
        assertArrayEquals(point, solution.values(), ROUNDING);
    }

    Iteration current() {
        return iterations.get(checked - 1);
    }

    private Trace is(String name, double expected, double actual) {
        assertEquals(expected, actual, ROUNDING, name + " at iteration " + checked);
        return this;
    }
}
