package org.longstep.bench.thesis;

import java.util.Arrays;
import java.util.Locale;
import no.uib.cipr.matrix.DenseMatrix;
import org.longstep.control.ControlSolution;
import org.longstep.control.TerminalProblem;
import org.longstep.model.Status;

/** Times a control problem of 10 states, from its matrices to its trajectory, at two numbers of steps. */
public final class ControlScaling {
    private static final int MASSES = 5;
    private static final int[] STEPS = {10_000, 100_000};
    private static final int WARM_UP_ROUNDS = 3;
    private static final int ROUNDS = 7;

    private ControlScaling() {}

    /** Prints the median times, which are taken in turn, and their ratio. */
    public static void main(String[] words) {
        TerminalProblem problem = springs();
        double[][] seconds = new double[STEPS.length][ROUNDS];
        String[] results = new String[STEPS.length];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (int k = 0; k < STEPS.length; k++) {
                long start = System.nanoTime();
                ControlSolution best = problem.solve(STEPS[k]);
                seconds[k][Math.max(0, round)] = (double) (System.nanoTime() - start) / 1e9;
                if (best.status() != Status.OPTIMAL) {
                    throw new IllegalStateException(best.status().label() + " at N = " + STEPS[k]);
                }
                results[k] = String.format(
                        Locale.ROOT, "%d | %.8f | %.0e", best.iterations(), best.cost(), best.terminalResidual());
            }
        }
        System.out.println("| N | iterations | cost | terminal residual | ms | ratio |\n" + "|--:".repeat(6) + "|");
        for (int k = 0; k < STEPS.length; k++) {
            Arrays.sort(seconds[k]);
            double median = seconds[k][ROUNDS / 2];
            System.out.printf(
                    Locale.ROOT,
                    "| %d | %s | %.0f | %.1f |%n",
                    STEPS[k],
                    results[k],
                    1000 * median,
                    median / seconds[0][ROUNDS / 2]);
        }
    }

    /** A chain of springs pushed at one end: the last mass as fast as can be, with all else at rest. */
    private static TerminalProblem springs() {
        int states = 2 * MASSES;
        DenseMatrix system = new DenseMatrix(states, states);
        DenseMatrix input = new DenseMatrix(states, 1);
        DenseMatrix outputs = new DenseMatrix(states - 1, states);
        for (int i = 0; i < MASSES; i++) {
            system.set(i, MASSES + i, 1);
            for (int j = Math.max(0, i - 1); j <= Math.min(MASSES - 1, i + 1); j++) {
                system.set(MASSES + i, j, i == j ? -2 : 1);
            }
        }
        input.set(MASSES, 0, 1);
        for (int i = 0; i < states - 1; i++) {
            outputs.set(i, i, 1);
        }
        double[] criterion = new double[states];
        criterion[states - 1] = 1;
        return TerminalProblem.builder(system, input)
                .horizon(10.0 * states)
                .maximize(criterion)
                .terminalEquals(outputs, new double[states - 1])
                .inputBounds(new double[] {-1}, new double[] {1})
                .build();
    }
}
