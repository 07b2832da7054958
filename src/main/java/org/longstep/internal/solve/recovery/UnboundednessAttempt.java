package org.longstep.internal.solve.recovery;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.Standing;
import org.longstep.internal.lp.StopReason;
import org.longstep.internal.solve.start.Attempt;
import org.longstep.internal.solve.start.EngineEntrant;

/**
 * Follows a claim of unboundedness that did not hold well. On the way to a ray the engine can take tiny pivots to a
 * far, ill-conditioned vertex. The two halves of the proof are each the optimum of a program with no such way: any
 * feasible point, and the best direction within the unit box.
 */
final class UnboundednessAttempt implements Attempt {
    private final Attempt point;
    private final Attempt direction;
    private boolean hasPoint;
    private boolean hasDirection;

    UnboundednessAttempt(LinearProgram lp, SolveContext context) {
        point = EngineEntrant.from(Seed.NONE, withoutCosts(lp), context).begin(Accuracy.TIGHT, false);
        direction = EngineEntrant.from(Seed.NONE, recessionCone(lp), context).begin(Accuracy.TIGHT, false);
    }

    /** The iterates belong to other programs, so the monitor sees none. */
    @Override
    public Standing advance(Monitor monitor) {
        if (!hasPoint) {
            Standing standing = point.advance(Monitor.NONE);
            hasPoint = standing == Standing.FINISHED && point.claim() instanceof Claim.Optimum;
            if (!hasPoint) {
                return standing;
            }
        }
        Standing standing = direction.advance(Monitor.NONE);
        hasDirection = standing == Standing.FINISHED;
        return standing;
    }

    @Override
    public @Nullable Claim claim() {
        Claim first = point.claim();
        Claim second = hasDirection ? direction.claim() : null;
        if (first == null || !hasPoint) {
            return first;
        }
        return second == null
                ? new Claim.Partial(first.iterate(), first.basis(), StopReason.INACCURACY)
                : new Claim.Unboundedness(first.iterate(), first.basis(), second.iterate().values);
    }

    @Override
    public Seed seed() {
        return point.seed();
    }

    @Override
    public @Nullable Engine engine() {
        return null;
    }

    private static LinearProgram withoutCosts(LinearProgram lp) {
        LinearProgram copy = lp.copy();
        Arrays.fill(copy.cost, 0);
        return copy;
    }

    private static LinearProgram recessionCone(LinearProgram lp) {
        LinearProgram cone = lp.copy();
        Arrays.setAll(cone.columnLower, j -> Double.isFinite(lp.columnLower[j]) ? 0 : -1);
        Arrays.setAll(cone.columnUpper, j -> Double.isFinite(lp.columnUpper[j]) ? 0 : 1);
        Arrays.setAll(cone.rowLower, i -> Double.isFinite(lp.rowLower[i]) ? 0 : lp.rowLower[i]);
        Arrays.setAll(cone.rowUpper, i -> Double.isFinite(lp.rowUpper[i]) ? 0 : lp.rowUpper[i]);
        return cone;
    }
}
