package org.longstep.internal.integer.state;

import org.longstep.internal.integer.program.MixedProgram;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.verify.CheckedPoint;
import org.longstep.internal.verify.Grade;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/**
 * The best point of the caller's program so far. Its integer columns are exactly whole, and it has passed the verifier.
 */
public final class BestPoint {
    /** What became of a point. */
    public enum Reception {
        /** It, or the best point with the same integers, is feasible. */
        FEASIBLE,
        /** No point has these integers. */
        INFEASIBLE,
        /** Neither could be shown. */
        UNDECIDED
    }

    final Completion completion;

    private final MixedProgram program;
    private final SolveContext context;
    private final CheckedPoint checked;
    private final double largestCost;

    private double[] values = {};
    private double objective = Double.POSITIVE_INFINITY;
    private int improvements;

    public BestPoint(MixedProgram program, Completion completion, SolveContext context) {
        this.program = program;
        this.completion = completion;
        this.context = context;
        checked = new CheckedPoint(program.lp);
        double largest = 0;
        for (double cost : program.lp.cost) {
            largest = Math.max(largest, Math.abs(cost));
        }
        largestCost = largest;
    }

    public boolean exists() {
        return objective < Double.POSITIVE_INFINITY;
    }

    /** Returns infinity without a point. */
    public double objective() {
        return objective;
    }

    /** Returns the columns, which are never written again. */
    public double[] values() {
        return values;
    }

    public int improvements() {
        return improvements;
    }

    /** Returns by how little a point may be better than this one, and this one still count as optimal. */
    public double optimalityMargin() {
        double size =
                Math.max(Math.abs(objective - program.lp.constant), largestCost > 0 ? Math.min(1, largestCost) : 1);
        return context.options().optimalityTolerance() * size + 4 * Math.ulp(objective);
    }

    /** Returns the same for the gap that the caller allows. */
    public double allowedGap() {
        Options options = context.options();
        return Math.max(options.gap(), options.relativeGap() * Math.max(1, Math.abs(objective)));
    }

    /**
     * Rounds a point's integer columns in place, and keeps it if it is better. Its other columns are solved for if need
     * be.
     */
    public Reception offer(double[] point) {
        for (int j : program.integers) {
            point[j] = Math.max(program.lp.columnLower[j], Math.min(program.lp.columnUpper[j], Math.rint(point[j])));
        }
        Grade grade = check(point);
        if (grade == Grade.HOLDS_RELATIVELY && !checked.usesTolerance()) {
            keepChecked(0);
            return Reception.FEASIBLE;
        }
        return complete(point, 0);
    }

    /** Follows a stricter tolerance: a point that misses it is solved for again, or else dropped. */
    public void recheck() {
        if (exists() && check(values) == Grade.FAILS) {
            double[] old = values;
            values = new double[0];
            objective = Double.POSITIVE_INFINITY;
            improvements++;
            complete(old, 0);
        }
    }

    /** Keeps a point that has been verified on the same rows and bounds, if it is better. */
    public void adopt(double[] verified) {
        check(verified);
        keepChecked(0);
    }

    /** Gives the best point the best continuous columns for its integers, accurate to the last place. */
    public void polish() {
        if (exists() && program.integers.length < program.columnCount) {
            complete(values, optimalityMargin());
        }
    }

    private Reception complete(double[] point, double allowedLoss) {
        Solution completed = completion.solveWithIntegersOf(program, point);
        if (completed.hasPoint() && check(completed.values()) != Grade.FAILS) {
            keepChecked(allowedLoss);
            return completed.status() == Status.OPTIMAL ? Reception.FEASIBLE : Reception.UNDECIDED;
        }
        return completed.status() == Status.INFEASIBLE ? Reception.INFEASIBLE : Reception.UNDECIDED;
    }

    private Grade check(double[] point) {
        context.budget.spend(4 * program.size());
        return checked.check(point, context.options().feasibilityTolerance());
    }

    private void keepChecked(double allowedLoss) {
        if (checked.objective() < objective + allowedLoss) {
            objective = checked.objective();
            values = checked.values.clone();
            improvements++;
        }
    }
}
