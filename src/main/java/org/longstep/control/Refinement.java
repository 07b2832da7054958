package org.longstep.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.longstep.Solver;
import org.longstep.model.Basis;
import org.longstep.model.BasisStatus;
import org.longstep.model.Deadline;
import org.longstep.model.Method;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/**
 * Solves on ever finer grids. The support marks the instants at which the control switches, and those move little as
 * the grid is refined, so each grid starts from the support of the one before and needs few iterations whatever its
 * size. Only the finest gives the answer.
 */
final class Refinement {
    private static final int RATIO = 8;
    /** A grid with fewer steps for each terminal constraint says little about the switches. */
    private static final int LEAST_STEPS_PER_ROW = 16;

    /** Builds the linear program of a grid. */
    interface Discretisation {
        /** Returns null if it was stopped. */
        @Nullable
        Model build(int steps, BooleanSupplier stopped);
    }

    private final Discretisation discretisation;
    private final Options options;
    /** The caller's deadline, or the end of the time limit for all grids if that is sooner. */
    private final Deadline deadline;

    private final long startNanos = System.nanoTime();
    private long iterations;

    Refinement(Discretisation discretisation, Options options) {
        this.discretisation = discretisation;
        deadline = options.deadlineWithin(options.timeLimit());
        this.options = options.withDeadline(deadline);
    }

    /** Returns null if the work was stopped before the solve on this grid began; {@link #stopStatus} says how. */
    @Nullable
    Solution solve(int steps) {
        Model model = discretisation.build(steps, this::isStopped);
        if (model == null) {
            return null;
        }
        // The published methods keep their published start, and listeners hear of one program only.
        boolean refines = options.method() == Method.MDHPM
                && options.iterationListener().isEmpty()
                && options.progressListener().isEmpty()
                && steps / RATIO >= LEAST_STEPS_PER_ROW * model.rowCount()
                && model.rowCount() > 0;
        Solution coarse = refines ? solve(steps / RATIO) : null;
        if (isStopped()) {
            return null;
        }
        Solver solver = new Solver(model, options.withIterationLimit(options.iterationLimit() - iterations));
        if (coarse != null && coarse.status() == Status.OPTIMAL) {
            solver.startFrom(refine(coarse.basis().orElseThrow(), steps, model.columnCount() / steps));
        }
        Solution solved = solver.solve();
        iterations += solved.iterations();
        return solved;
    }

    /** Returns why {@link #solve} gave no solution. */
    Status stopStatus() {
        return deadline.isCancelled() || Thread.currentThread().isInterrupted() ? Status.CANCELLED : Status.TIME_LIMIT;
    }

    private boolean isStopped() {
        return deadline.isExpired() || Thread.currentThread().isInterrupted();
    }

    /** Returns the support changes on all grids. */
    long iterations() {
        return iterations;
    }

    double seconds() {
        return (double) (System.nanoTime() - startNanos) / 1e9;
    }

    /** Puts each member of the support on the fine step in the middle of its coarse one. */
    private static Basis refine(Basis coarse, int steps, int inputs) {
        List<BasisStatus> columns = new ArrayList<>(Collections.nCopies(steps * inputs, BasisStatus.AT_LOWER));
        int coarseSteps = steps / RATIO;
        for (int k = 0; k < steps; k++) {
            int within = (int) ((long) k * coarseSteps / steps);
            boolean middle = k == (2L * within + 1) * steps / (2L * coarseSteps);
            for (int i = 0; i < inputs; i++) {
                BasisStatus status = coarse.columns().get(within * inputs + i);
                if (status != BasisStatus.BASIC || middle) {
                    columns.set(k * inputs + i, status);
                }
            }
        }
        return new Basis(columns, coarse.rows());
    }
}
