package org.longstep.internal.integer;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.integer.program.MixedProgram;
import org.longstep.internal.integer.state.BestPoint;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.verify.CheckedPoint;
import org.longstep.model.Basis;
import org.longstep.model.Model;
import org.longstep.model.Phase;
import org.longstep.model.Proof;
import org.longstep.model.Quality;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/** A copy of an integer solve's result, in the model's sense. */
final class IntegerSolution implements Solution {
    private final Model model;
    private final Summary summary;
    private final OptionalDouble objective;
    private final double[] values;
    private final double[] activities;
    private final double primalViolation;

    /** The linear program whose duals or ray it shows, if any. */
    private final @Nullable Solution linear;

    /** All that does not depend on the point. The bound is for the minimum. */
    private record Summary(
            Status status,
            double bound,
            long nodes,
            long iterations,
            double seconds,
            Map<Phase, Double> timings,
            List<String> warnings,
            String message) {}

    private IntegerSolution(
            Model model, MixedProgram program, Summary summary, double @Nullable [] point, @Nullable Solution linear) {
        this.model = model;
        this.summary = summary;
        this.linear = linear;
        values = point == null ? new double[0] : point;
        activities = new double[point == null ? 0 : model.rowCount()];
        if (point == null) {
            objective = OptionalDouble.empty();
            primalViolation = Double.NaN;
            return;
        }
        CheckedPoint checked = new CheckedPoint(program.lp);
        checked.check(point, 0);
        objective = OptionalDouble.of(LinearProgram.sign(model.sense()) * checked.objective() + 0.0);
        primalViolation = checked.worstViolation();
        Arrays.setAll(activities, checked.activities::value);
    }

    static IntegerSolution of(
            Model model,
            MixedProgram program,
            Status status,
            BestPoint best,
            IntegerRun run,
            List<String> warnings,
            SolveContext context) {
        Solution relaxation = run.relaxation();
        boolean hasRay =
                relaxation != null && relaxation.status() == status && status != Status.OPTIMAL && status.isVerdict();
        String message = run.message();
        if (status == Status.INFEASIBLE) {
            message = relaxation != null && hasRay
                    ? relaxation.message()
                    : "the relaxation is feasible, but no point has whole values for all integer columns";
        }
        double bound =
                status == Status.INFEASIBLE || status == Status.UNBOUNDED ? Double.NEGATIVE_INFINITY : run.bound();
        Summary summary = new Summary(
                status,
                status == Status.OPTIMAL ? best.objective() : bound,
                run.nodes(),
                context.budget.iterations(),
                context.budget.signal.seconds(),
                context.clock.seconds(),
                warnings,
                message);
        return new IntegerSolution(
                model, program, summary, best.exists() ? best.values() : null, hasRay ? relaxation : null);
    }

    /** Takes the point and the duals of the linear program with the same integers, if that has an optimum. */
    Solution withDualsOf(Solution fixed, MixedProgram program) {
        return fixed.status() == Status.OPTIMAL && status() != Status.UNBOUNDED
                ? new IntegerSolution(model, program, summary, fixed.values(), fixed)
                : this;
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Status status() {
        return summary.status;
    }

    @Override
    public Optional<Proof> proof() {
        if (linear != null && !hasDuals()) {
            return linear.proof();
        }
        return status().isVerdict() ? Optional.of(Proof.SEARCH) : Optional.empty();
    }

    @Override
    public boolean hasPoint() {
        return objective.isPresent();
    }

    @Override
    public boolean hasDuals() {
        return linear != null && linear.status() == Status.OPTIMAL;
    }

    @Override
    public double objective() {
        requirePoint();
        return objective.getAsDouble();
    }

    @Override
    public OptionalDouble bound() {
        double sign = LinearProgram.sign(model.sense());
        double bound = hasPoint() ? Math.min(summary.bound, sign * objective()) : summary.bound;
        return Double.isFinite(bound) ? OptionalDouble.of(sign * bound + 0.0) : OptionalDouble.empty();
    }

    @Override
    public Quality quality() {
        return new Quality(
                primalViolation,
                hasDuals() ? fixed().quality().dualViolation() : Double.NaN,
                Math.abs(objective.orElse(Double.NaN) - bound().orElse(Double.NaN)));
    }

    @Override
    public double[] values() {
        requirePoint();
        return values.clone();
    }

    @Override
    public double[] activities() {
        requirePoint();
        return activities.clone();
    }

    @Override
    public double[] duals() {
        return fixed().duals();
    }

    @Override
    public double[] reducedCosts() {
        return fixed().reducedCosts();
    }

    @Override
    public double value(int column) {
        requirePoint();
        return values[column];
    }

    @Override
    public double activity(int row) {
        requirePoint();
        return activities[row];
    }

    @Override
    public double dual(int row) {
        return fixed().dual(row);
    }

    @Override
    public double reducedCost(int column) {
        return fixed().reducedCost(column);
    }

    @Override
    public Optional<Basis> basis() {
        return Optional.empty();
    }

    @Override
    public Optional<double[]> infeasibilityRay() {
        return linear == null ? Optional.empty() : linear.infeasibilityRay();
    }

    @Override
    public Optional<double[]> unboundedRay() {
        return linear == null ? Optional.empty() : linear.unboundedRay();
    }

    @Override
    public long iterations() {
        return summary.iterations;
    }

    @Override
    public OptionalLong nodes() {
        return OptionalLong.of(summary.nodes);
    }

    @Override
    public double seconds() {
        return summary.seconds;
    }

    @Override
    public Map<Phase, Double> timings() {
        return summary.timings;
    }

    @Override
    public List<String> warnings() {
        return summary.warnings;
    }

    @Override
    public String message() {
        return summary.message;
    }

    @Override
    public String toString() {
        return status().label() + (hasPoint() ? ", objective " + objective() : "") + ", " + summary.nodes + " nodes";
    }

    private void requirePoint() {
        if (!hasPoint()) {
            throw new IllegalStateException("there is no feasible point: the status is " + status().label());
        }
    }

    private Solution fixed() {
        if (linear == null || !hasDuals()) {
            throw new IllegalStateException("there are no duals: an integer solve has them only on request");
        }
        return linear;
    }
}
