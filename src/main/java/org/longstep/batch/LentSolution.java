package org.longstep.batch;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.longstep.Solver;
import org.longstep.model.Basis;
import org.longstep.model.ExactSolution;
import org.longstep.model.InteriorRun;
import org.longstep.model.Model;
import org.longstep.model.Phase;
import org.longstep.model.Proof;
import org.longstep.model.Quality;
import org.longstep.model.Solution;
import org.longstep.model.Start;
import org.longstep.model.Status;

/**
 * An optimum that is still in its solver. The figures of a line of results cost nothing; anything else copies the whole
 * solution and its model out first, which takes as long as a short re-solve. After {@link #end} that is too late.
 */
final class LentSolution implements Solution {
    private final double objective;
    private final double bound;
    private final long iterations;
    private final double seconds;
    private final List<String> warnings;
    private @Nullable Solver solver;
    private @Nullable Solution copy;

    LentSolution(Solver solver, double seconds, List<String> warnings) {
        this.solver = solver;
        this.seconds = seconds;
        this.warnings = warnings;
        objective = solver.objective();
        bound = solver.bound();
        iterations = solver.iterations();
    }

    /** Must come before the solver is changed. */
    synchronized void end() {
        solver = null;
    }

    private synchronized Solution whole() {
        if (copy == null) {
            if (solver == null) {
                throw new IllegalStateException("the result was only lent to the function that prepared it");
            }
            copy = solver.solution();
        }
        return copy;
    }

    @Override
    public Status status() {
        return Status.OPTIMAL;
    }

    @Override
    public boolean hasPoint() {
        return true;
    }

    @Override
    public boolean hasDuals() {
        return true;
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public OptionalDouble bound() {
        return OptionalDouble.of(bound);
    }

    @Override
    public long iterations() {
        return iterations;
    }

    @Override
    public double seconds() {
        return seconds;
    }

    @Override
    public Map<Phase, Double> timings() {
        return Map.of();
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String message() {
        return "";
    }

    @Override
    public Model model() {
        return whole().model();
    }

    @Override
    public Optional<Proof> proof() {
        return whole().proof();
    }

    @Override
    public Quality quality() {
        return whole().quality();
    }

    @Override
    public double[] values() {
        return whole().values();
    }

    @Override
    public double[] activities() {
        return whole().activities();
    }

    @Override
    public double[] duals() {
        return whole().duals();
    }

    @Override
    public double[] reducedCosts() {
        return whole().reducedCosts();
    }

    @Override
    public double value(int column) {
        return whole().value(column);
    }

    @Override
    public double activity(int row) {
        return whole().activity(row);
    }

    @Override
    public double dual(int row) {
        return whole().dual(row);
    }

    @Override
    public double reducedCost(int column) {
        return whole().reducedCost(column);
    }

    @Override
    public Optional<Basis> basis() {
        return whole().basis();
    }

    @Override
    public Optional<double[]> infeasibilityRay() {
        return Optional.empty();
    }

    @Override
    public Optional<double[]> unboundedRay() {
        return Optional.empty();
    }

    @Override
    public Optional<ExactSolution> exact() {
        return whole().exact();
    }

    @Override
    public Optional<Start> start() {
        return whole().start();
    }

    @Override
    public Optional<InteriorRun> interior() {
        return whole().interior();
    }

    @Override
    public String toString() {
        return status().label() + ", objective " + objective + ", " + iterations + " iterations";
    }
}
