package org.longstep.control;

import org.jspecify.annotations.Nullable;
import org.longstep.model.Status;

/**
 * The immutable result of a control problem with N steps. Arrays are copies. Asking for a control that is absent, or
 * for what follows from it, throws {@link IllegalStateException}.
 */
public final class ControlSolution {
    private final Status status;
    private final long iterations;
    private final double seconds;
    private final String message;
    private final double horizon;
    private final int steps;
    private final @Nullable Course course;

    /** What a control does to the system. */
    static final class Course {
        private final double[][] control;
        private final double[][] trajectory;
        private final double cost;
        private final double terminalResidual;

        Course(double[][] control, double[][] trajectory, double cost, double terminalResidual) {
            this.control = control;
            this.trajectory = trajectory;
            this.cost = cost;
            this.terminalResidual = terminalResidual;
        }
    }

    ControlSolution(
            Status status,
            String solverMessage,
            long iterations,
            double seconds,
            String whyUnreachable,
            double horizon,
            int steps,
            @Nullable Course course) {
        this.status = status;
        this.iterations = iterations;
        this.seconds = seconds;
        message = switch (status) {
            case INFEASIBLE -> "the target is unreachable: " + whyUnreachable;
            case UNBOUNDED -> "the cost improves without end: an input needs a bound";
            default -> solverMessage;
        };
        this.horizon = horizon;
        this.steps = steps;
        this.course = course;
    }

    /** Returns how the solve ended. {@code INFEASIBLE} means that the target is proven unreachable. */
    public Status status() {
        return status;
    }

    /** Returns more about the status; may be empty. */
    public String message() {
        return message;
    }

    /** Returns whether there is a control that meets every constraint. */
    public boolean hasControl() {
        return course != null;
    }

    /** Returns the N + 1 instants from 0 to the horizon. */
    public double[] times() {
        double[] times = new double[steps + 1];
        for (int k = 0; k <= steps; k++) {
            times[k] = horizon * k / steps;
        }
        return times;
    }

    /** Returns N rows: row k holds the inputs from instant k to instant k + 1. */
    public double[][] control() {
        return copy(course().control);
    }

    /** Returns N + 1 rows: row k is the state at instant k, found by simulating the control. */
    public double[][] trajectory() {
        return copy(course().trajectory);
    }

    /** Returns the criterion's value on the trajectory. */
    public double cost() {
        return course().cost;
    }

    /** Returns the most by which the trajectory's last state misses a terminal constraint. */
    public double terminalResidual() {
        return course().terminalResidual;
    }

    /** Returns the support changes made, those on coarser grids included. */
    public long iterations() {
        return iterations;
    }

    /** Returns the wall time of the solve. */
    public double seconds() {
        return seconds;
    }

    private Course course() {
        if (course == null) {
            throw new IllegalStateException(
                    "there is no control: " + (message.isEmpty() ? "the status is " + status.label() : message));
        }
        return course;
    }

    private static double[][] copy(double[][] rows) {
        double[][] copy = new double[rows.length][];
        for (int k = 0; k < rows.length; k++) {
            copy[k] = rows[k].clone();
        }
        return copy;
    }
}
