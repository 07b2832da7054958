package org.longstep.internal.solve.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.kernel.KernelChoice;
import org.longstep.internal.kernel.NativeLapack;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.VariableStatus;
import org.longstep.internal.solve.start.StartReport;
import org.longstep.model.Basis;
import org.longstep.model.ExactSolution;
import org.longstep.model.InteriorRun;
import org.longstep.model.KernelMode;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Phase;
import org.longstep.model.Proof;
import org.longstep.model.Quality;
import org.longstep.model.Solution;
import org.longstep.model.Start;
import org.longstep.model.Status;

/** A copy of a solve's result, in the model's sense. */
public final class VerifiedSolution implements Solution {
    private final Model model;
    private final Status status;
    private final Optional<Proof> proof;
    private final String message;
    private final Quality quality;
    private final Optional<Start> start;
    private final Optional<InteriorRun> interior;
    private final Optional<ExactSolution> exact;
    private final OptionalDouble objective;
    private final OptionalDouble bound;
    private final double[] values;
    private final double[] activities;
    private final double[] duals;
    private final double[] reducedCosts;
    private final double[] ray;
    private final byte @Nullable [] basis;
    private final boolean ranShortOfMemory;
    private final long iterations;
    private final double seconds;
    private final Map<Phase, Double> timings;
    private final List<String> warnings;

    public VerifiedSolution(
            Model model, VerifiedResult result, StartReport starts, SolveContext context, double seconds) {
        start = starts.start();
        interior = starts.interior();
        ranShortOfMemory = starts.ranShortOfMemory();
        exact = result.exact();
        this.model = model;
        this.seconds = seconds;
        iterations = context.budget.iterations();
        timings = context.clock.seconds();
        warnings = unmetOptions(context.options(), ranShortOfMemory);
        status = result.status();
        proof = result.proof();
        message = result.message(model);
        quality = result.quality();
        objective = result.hasPoint() ? OptionalDouble.of(result.objective()) : OptionalDouble.empty();
        bound = result.hasDuals() ? OptionalDouble.of(result.bound()) : OptionalDouble.empty();
        values = new double[result.hasPoint() ? model.columnCount() : 0];
        activities = new double[result.hasPoint() ? model.rowCount() : 0];
        if (result.hasPoint()) {
            result.readValues(values);
            result.readActivities(activities);
        }
        duals = new double[bound.isPresent() ? model.rowCount() : 0];
        reducedCosts = new double[bound.isPresent() ? model.columnCount() : 0];
        if (bound.isPresent()) {
            result.readDuals(duals);
            result.readReducedCosts(reducedCosts);
        }
        ray = result.ray();
        basis = result.basis();
    }

    /** Says what the options ask for that this JVM lacks. */
    private static List<String> unmetOptions(Options options, boolean ranShortOfMemory) {
        List<String> warnings = new ArrayList<>();
        if (options.kernels() == KernelMode.SIMD && !KernelChoice.isSimdAvailable()) {
            warnings.add("SIMD kernels need --add-modules jdk.incubator.vector and 256-bit vectors; scalar ones ran");
        }
        if (options.nativeLapack() && NativeLapack.load() == null) {
            warnings.add("no native LAPACK could be loaded (see native-config/README.md); the dense LU ran in Java");
        }
        if (ranShortOfMemory) {
            warnings.add("the heap was too full for the interior start, so the solve went on without it");
        }
        return List.copyOf(warnings);
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Status status() {
        return status;
    }

    @Override
    public Optional<Proof> proof() {
        return proof;
    }

    @Override
    public boolean hasPoint() {
        return objective.isPresent();
    }

    @Override
    public boolean hasDuals() {
        return bound.isPresent();
    }

    @Override
    public double objective() {
        require(hasPoint(), "is no feasible point");
        return objective.getAsDouble();
    }

    @Override
    public OptionalDouble bound() {
        return bound;
    }

    @Override
    public Quality quality() {
        return quality;
    }

    @Override
    public double[] values() {
        require(hasPoint(), "is no feasible point");
        return values.clone();
    }

    @Override
    public double[] activities() {
        require(hasPoint(), "is no feasible point");
        return activities.clone();
    }

    @Override
    public double[] duals() {
        require(hasDuals(), "are no duals");
        return duals.clone();
    }

    @Override
    public double[] reducedCosts() {
        require(hasDuals(), "are no duals");
        return reducedCosts.clone();
    }

    @Override
    public double value(int column) {
        require(hasPoint(), "is no feasible point");
        return values[column];
    }

    @Override
    public double activity(int row) {
        require(hasPoint(), "is no feasible point");
        return activities[row];
    }

    @Override
    public double dual(int row) {
        require(hasDuals(), "are no duals");
        return duals[row];
    }

    @Override
    public double reducedCost(int column) {
        require(hasDuals(), "are no duals");
        return reducedCosts[column];
    }

    @Override
    public Optional<Basis> basis() {
        return basis == null ? Optional.empty() : Optional.of(VariableStatus.decode(basis, model.columnCount()));
    }

    @Override
    public Optional<double[]> infeasibilityRay() {
        return status == Status.INFEASIBLE ? Optional.of(ray.clone()) : Optional.empty();
    }

    @Override
    public Optional<double[]> unboundedRay() {
        return status == Status.UNBOUNDED ? Optional.of(ray.clone()) : Optional.empty();
    }

    @Override
    public long iterations() {
        return iterations;
    }

    @Override
    public Optional<Start> start() {
        return start;
    }

    @Override
    public Optional<InteriorRun> interior() {
        return interior;
    }

    @Override
    public Optional<ExactSolution> exact() {
        return exact;
    }

    @Override
    public boolean ranShortOfMemory() {
        return ranShortOfMemory;
    }

    @Override
    public double seconds() {
        return seconds;
    }

    @Override
    public Map<Phase, Double> timings() {
        return timings;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String message() {
        return message;
    }

    @Override
    public String toString() {
        return status.label() + (hasPoint() ? ", objective " + objective() : "") + ", " + iterations + " iterations";
    }

    private void require(boolean present, String lack) {
        if (!present) {
            throw new IllegalStateException("there " + lack + ": the status is " + status.label());
        }
    }
}
