package org.longstep;

import java.util.Objects;
import org.longstep.internal.integer.IntegerController;
import org.longstep.internal.integer.SearchSettings;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;

/**
 * Solves a model whose {@linkplain Model#isInteger integer columns} must be whole, by branch and cut. A point that it
 * returns has exactly whole integers, and is verified on the model. Its bound rests on floating-point cuts.
 *
 * <p>A solve that a limit, a gap or a cancellation stops returns the best point and bound, and the next goes on from
 * there. An instance serves one thread at a time, except for {@link #cancel}. The search runs on the calling thread.
 */
public final class IntegerSolver {
    private final IntegerController controller;

    /** Prepares to solve a model with the default options, which allow no gap. */
    public IntegerSolver(Model model) {
        this(model, Options.defaults());
    }

    /**
     * Prepares to solve a model.
     *
     * @throws IllegalArgumentException if the options ask for exact arithmetic, a published method or a trace
     */
    public IntegerSolver(Model model, Options options) {
        controller = new IntegerController(
                Objects.requireNonNull(model, "model"),
                Objects.requireNonNull(options, "options"),
                SearchSettings.usual());
    }

    /** Solves a model with the default options. */
    public static Solution solve(Model model) {
        return new IntegerSolver(model).solve();
    }

    /** Solves a model. */
    public static Solution solve(Model model, Options options) {
        return new IntegerSolver(model, options).solve();
    }

    /** Solves the model. The solution has no basis, and no duals: see {@link #solutionWithDuals}. */
    public Solution solve() {
        return controller.solve();
    }

    /**
     * Returns the last solution with the duals of the linear program in which the integer columns are fixed at its
     * point. They price small changes that keep those values, and prove nothing about the bound. This takes a linear
     * solve within the time limit; if that has no optimum, the solution has no duals.
     *
     * @throws IllegalStateException if there is no point
     */
    public Solution solutionWithDuals() {
        return controller.solutionWithDuals();
    }

    /**
     * Has the next solve try a point first. Its integer columns are rounded, and the others are solved for if they do
     * not fit. If no feasible point has those integers, the solution says so in a warning.
     */
    public void startFrom(double[] point) {
        controller.startFrom(Objects.requireNonNull(point, "point"));
    }

    /** Stops the running solve, or else the next one, and never a later one. Any thread may call this. */
    public void cancel() {
        controller.cancel();
    }

    /** Returns the nodes of the search so far, over all the solves that it has taken. A progress listener may ask. */
    public long nodes() {
        return controller.nodes();
    }

    /** Returns the model. */
    public Model model() {
        return controller.model();
    }

    /** Returns the options. */
    public Options options() {
        return controller.options();
    }

    /**
     * Sets the options of later solves. With other tolerances or another choice of presolve, the search
     * begins again from the best point.
     *
     * @throws IllegalArgumentException as the constructor does
     */
    public void setOptions(Options newOptions) {
        controller.setOptions(Objects.requireNonNull(newOptions, "options"));
    }
}
