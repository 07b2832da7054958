package org.longstep.control;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.Matrices;
import no.uib.cipr.matrix.Matrix;
import org.jspecify.annotations.Nullable;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Sense;
import org.longstep.model.Solution;
import org.longstep.sparse.SparseMatrix;

/**
 * The terminal problem of the thesis's section 5.1: optimise {@code c'x(T)} where {@code x' = Ax + Bu}, {@code x(0) =
 * x0}, {@code gLower <= H x(T) <= gUpper} and {@code uLower <= u(t) <= uUpper}, over controls that are constant on each
 * of N equal steps. Immutable.
 *
 * <pre>{@code
 * ControlSolution best = TerminalProblem.builder(a, b)
 *         .horizon(2).maximize(0, 1).terminalEquals(h, 0.5)
 *         .inputBounds(new double[] {-1}, new double[] {1})
 *         .build().solve(1000);
 * }</pre>
 */
public final class TerminalProblem {
    /** A sum this small beside its terms is what rounding leaves of a zero. */
    private static final double CANCELLED = 1e-13;

    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;
    /** Reading the clock costs as much as a step of a small system. */
    private static final int STEPS_BETWEEN_POLLS = 256;

    private final DenseMatrix system;
    private final DenseMatrix input;
    private final double[] initialState;
    private final double horizon;
    private final Sense sense;
    private final double[] criterion;
    private final double[][] terminal;
    private final double[] terminalLower;
    private final double[] terminalUpper;
    private final double[] inputLower;
    private final double[] inputUpper;

    private TerminalProblem(Builder builder) {
        system = builder.system;
        input = builder.input;
        initialState = builder.initialState;
        horizon = ArgumentChecks.given("horizon", builder.horizon);
        sense = builder.sense;
        criterion = ArgumentChecks.given("the criterion, maximize or minimize,", builder.criterion);
        terminal = builder.terminal;
        terminalLower = builder.terminalLower;
        terminalUpper = builder.terminalUpper;
        inputLower = ArgumentChecks.given("inputBounds", builder.inputLower);
        inputUpper = ArgumentChecks.given("inputBounds", builder.inputUpper);
    }

    /** Starts a problem on copies of the square system matrix A and the input matrix B. */
    public static Builder builder(Matrix system, Matrix input) {
        return new Builder(system, input);
    }

    /** Returns the linear program (5.9) to (5.11). With p inputs, column {@code k p + i} is input i on step k. */
    public Model model(int steps) {
        return Objects.requireNonNull(discretise(sample(steps), steps, false, () -> false));
    }

    /** Solves with the default options. */
    public ControlSolution solve(int steps) {
        return solve(steps, Options.defaults());
    }

    /**
     * Finds the best control with the given number of steps. The options' deadline and limits cover all of the work,
     * building the linear program included.
     *
     * @throws IllegalArgumentException if the steps are fewer than one or too many, or if the state overflows
     */
    public ControlSolution solve(int steps, Options options) {
        SampledSystem sampled = sample(steps);
        Refinement grids = new Refinement((count, stopped) -> discretise(sample(count), count, true, stopped), options);
        Solution solved = grids.solve(steps);
        return new ControlSolution(
                solved == null ? grids.stopStatus() : solved.status(),
                solved == null ? "" : solved.message(),
                grids.iterations(),
                grids.seconds(),
                "no control within its bounds meets the terminal constraints in " + steps + " steps",
                horizon,
                steps,
                solved != null && solved.hasPoint() ? simulate(sampled, steps, solved.values()) : null);
    }

    private SampledSystem sample(int steps) {
        int most = LARGEST_ARRAY / inputLower.length / (terminal.length + 1);
        if (steps < 1 || steps > most) {
            throw new IllegalArgumentException("steps must be from 1 to " + most + ", not " + steps);
        }
        return new SampledSystem(system, input, horizon / steps);
    }

    /**
     * An input on step k adds Φ^(N-1-k) Γ to the last state, so the columns are built from the last step back. Returns
     * null if it was stopped.
     */
    private @Nullable Model discretise(
            SampledSystem sampled, int steps, boolean normaliseRows, BooleanSupplier stopped) {
        int inputs = inputLower.length;
        int columns = steps * inputs;
        double[][] rows = new double[terminal.length][columns];
        double[] costs = new double[columns];
        double[] lower = new double[columns];
        double[] upper = new double[columns];
        for (int i = 0; i < inputs; i++) {
            double[] effect = sampled.response(i);
            for (int k = steps - 1; k >= 0; k--) {
                if (k % STEPS_BETWEEN_POLLS == 0 && stopped.getAsBoolean()) {
                    return null;
                }
                int j = k * inputs + i;
                costs[j] = project(criterion, effect);
                lower[j] = inputLower[i];
                upper[j] = inputUpper[i];
                for (int r = 0; r < rows.length; r++) {
                    rows[r][j] = project(terminal[r], effect);
                }
                effect = k == 0 ? effect : sampled.drift(effect);
            }
        }
        double[] unforced = initialState;
        for (int k = 0; k < steps; k++) {
            if (k % STEPS_BETWEEN_POLLS == 0 && stopped.getAsBoolean()) {
                return null;
            }
            unforced = sampled.drift(unforced);
        }
        double[] rowLower = new double[rows.length];
        double[] rowUpper = new double[rows.length];
        for (int r = 0; r < rows.length; r++) {
            double factor = normaliseRows ? normalise(rows[r]) : 1;
            double reached = SampledSystem.dot(terminal[r], unforced);
            rowLower[r] = factor * (terminalLower[r] - reached);
            rowUpper[r] = factor * (terminalUpper[r] - reached);
        }
        SparseMatrix matrix = rows.length == 0
                ? SparseMatrix.ofColumns(0, new int[columns + 1], new int[0], new double[0])
                : SparseMatrix.ofDense(rows);
        return Model.of(sense, matrix, costs, lower, upper, rowLower, rowUpper)
                .withObjectiveConstant(SampledSystem.dot(criterion, unforced));
    }

    /** Returns a'b, or zero where the terms cancel: a direction that no input moves must not look movable. */
    private static double project(double[] direction, double[] state) {
        double size = 0;
        for (int i = 0; i < state.length; i++) {
            size += Math.abs(direction[i] * state[i]);
        }
        double sum = SampledSystem.dot(direction, state);
        return Math.abs(sum) <= CANCELLED * size ? 0 : sum;
    }

    /** Enlarges a row of small sum, so that small units cannot hide a miss in the solver's absolute tolerance. */
    private static double normalise(double[] row) {
        double size = 0;
        for (double entry : row) {
            size += Math.abs(entry);
        }
        double factor = size > 0 && size < 1 ? Math.scalb(1.0, -Math.max(Math.getExponent(size), -200)) : 1;
        for (int j = 0; j < row.length; j++) {
            row[j] *= factor;
        }
        return factor;
    }

    private ControlSolution.Course simulate(SampledSystem sampled, int steps, double[] values) {
        int inputs = inputLower.length;
        double[][] control = new double[steps][];
        double[][] trajectory = new double[steps + 1][];
        trajectory[0] = initialState;
        for (int k = 0; k < steps; k++) {
            control[k] = Arrays.copyOfRange(values, k * inputs, (k + 1) * inputs);
            trajectory[k + 1] = sampled.advance(trajectory[k], control[k]);
        }
        double residual = 0;
        for (int r = 0; r < terminal.length; r++) {
            double reached = SampledSystem.dot(terminal[r], trajectory[steps]);
            residual = Math.max(residual, Math.max(terminalLower[r] - reached, reached - terminalUpper[r]));
        }
        return new ControlSolution.Course(
                control, trajectory, SampledSystem.dot(criterion, trajectory[steps]), residual);
    }

    /**
     * Collects a problem. The horizon, a criterion and the input bounds are required. A refused call throws {@link
     * IllegalArgumentException}, names the argument, and leaves the builder as it was.
     */
    public static final class Builder {
        private static final String STATE = "state";
        private static final String ROW = "row of H";

        private final DenseMatrix system;
        private final DenseMatrix input;
        private final int states;
        private double[] initialState;
        private @Nullable Double horizon;
        private Sense sense = Sense.MAXIMIZE;
        private double @Nullable [] criterion;
        private double[][] terminal = new double[0][];
        private double[] terminalLower = new double[0];
        private double[] terminalUpper = new double[0];
        private double @Nullable [] inputLower;
        private double @Nullable [] inputUpper;

        private Builder(Matrix system, Matrix input) {
            states = system.numRows();
            if (states == 0 || !system.isSquare()) {
                throw new IllegalArgumentException("A is " + shape(system) + " but must be square and not empty");
            }
            if (input.numRows() != states || input.numColumns() == 0) {
                throw new IllegalArgumentException("B is " + shape(input) + " but needs " + states
                        + " rows, one for each state, and a column for each input");
            }
            this.system = new DenseMatrix(finiteRows("A", system));
            this.input = new DenseMatrix(finiteRows("B", input));
            initialState = new double[states];
        }

        /** Sets x0, which is zero by default. */
        public Builder initialState(double... state) {
            initialState = stateVector("x0", state);
            return this;
        }

        /** Sets T. */
        public Builder horizon(double duration) {
            horizon = ArgumentChecks.positive("horizon", duration);
            return this;
        }

        /** Asks for the largest {@code c'x(T)}. */
        public Builder maximize(double... weights) {
            criterion = stateVector("maximize", weights);
            sense = Sense.MAXIMIZE;
            return this;
        }

        /** Asks for the smallest {@code c'x(T)}. */
        public Builder minimize(double... weights) {
            criterion = stateVector("minimize", weights);
            sense = Sense.MINIMIZE;
            return this;
        }

        /** Sets the terminal constraints to {@code H x(T) = g}. There are none by default. */
        public Builder terminalEquals(Matrix outputs, double... target) {
            ArgumentChecks.sized("g", ArgumentChecks.finite("g", target), outputs.numRows(), ROW);
            return terminalRange(outputs, target, target);
        }

        /** Sets the terminal constraints to {@code lower <= H x(T) <= upper}. Bounds may be equal or infinite. */
        public Builder terminalRange(Matrix outputs, double[] lower, double[] upper) {
            if (outputs.numColumns() != states) {
                throw new IllegalArgumentException(
                        "H is " + shape(outputs) + " but needs " + states + " columns, one for each state");
            }
            ArgumentChecks.range("g", lower, upper, outputs.numRows(), ROW);
            terminal = finiteRows("H", outputs);
            terminalLower = lower.clone();
            terminalUpper = upper.clone();
            return this;
        }

        /** Sets uLower and uUpper, one for each input. They may be infinite. */
        public Builder inputBounds(double[] lower, double[] upper) {
            ArgumentChecks.range("u", lower, upper, input.numColumns(), "column of B");
            inputLower = lower.clone();
            inputUpper = upper.clone();
            return this;
        }

        /** Returns the problem, or throws {@link IllegalArgumentException} naming what is missing. */
        public TerminalProblem build() {
            return new TerminalProblem(this);
        }

        private double[] stateVector(String name, double[] values) {
            return ArgumentChecks.sized(name, ArgumentChecks.finite(name, values), states, STATE);
        }

        private static double[][] finiteRows(String name, Matrix matrix) {
            double[][] rows = Matrices.getArray(matrix);
            for (int i = 0; i < rows.length; i++) {
                ArgumentChecks.finite(name + "[" + i + "]", rows[i]);
            }
            return rows;
        }

        private static String shape(Matrix matrix) {
            return matrix.numRows() + " by " + matrix.numColumns();
        }
    }
}
