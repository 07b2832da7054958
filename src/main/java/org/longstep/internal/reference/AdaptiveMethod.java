package org.longstep.internal.reference;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.lu.WorkVector;
import org.longstep.model.Method;
import org.longstep.model.Options;
import org.longstep.model.Phase;
import org.longstep.model.StepRule;

/**
 * Algorithms 3.1 (MADH) and 3.2 (MDHPM) and their common limit, the adaptive method: move x along a {@link Direction}
 * until the support blocks, then change the support by a {@link DualStep}.
 *
 * <p>Safeguards: after {@value #PATIENCE} changes of support with σ = 0, {@link TargetBounds} perturbs the costs. The
 * hybrid direction gives way to its limit case when as many changes with α ≥ 0 leave x where it is, which is how
 * MADH cycles, or when it has been taken {@value #HYBRID_STEPS_PER_VARIABLE} times for each variable, which is how it
 * creeps.
 */
final class AdaptiveMethod implements SupportMethod {
    private static final int PATIENCE = 50;
    private static final int HYBRID_STEPS_PER_VARIABLE = 3;
    private static final double SMALLEST_RAY_ENTRY = 1e-9;

    private final SupportSolution state;
    private final FactoredSupport support;
    private final Supervisor supervisor;
    private final TargetBounds targets;
    private final Direction direction;
    private final PrimalStep primalStep;
    private final DualStep dualStep;
    private final WorkVector raySupport;
    private final boolean longStep;
    private final boolean hybrid;
    private final double firstEta;
    private int stalls;
    private int futileChanges;
    private long hybridStepsLeft;

    AdaptiveMethod(SupportSolution state, Supervisor supervisor, Options options) {
        this.state = state;
        this.supervisor = supervisor;
        support = state.support;
        targets = new TargetBounds(state);
        direction = new Direction(state, targets, options.method());
        primalStep = new PrimalStep(state);
        dualStep = new DualStep(state, targets);
        raySupport = new WorkVector(state.form.rowCount);
        longStep = options.step() == StepRule.LONG || (options.step() == StepRule.DEFAULT && direction.overshoots());
        hybrid = options.method() != Method.ADAPTIVE;
        firstEta = hybrid ? options.eta() : 0;
        hybridStepsLeft = PATIENCE + (long) HYBRID_STEPS_PER_VARIABLE * state.form.size;
    }

    @Override
    public void begin() {
        targets.beginRun();
        direction.setEta(firstEta);
        stalls = 0;
        futileChanges = 0;
    }

    @Override
    public Outcome run() {
        Outcome outcome = null;
        while (outcome == null) {
            if (!supervisor.allowsTurn() || (support.needsRefactorization() && !state.refresh())) {
                return Outcome.STOPPED;
            }
            applySafeguards();
            outcome = supervisor.isPhaseOneDone() ? Outcome.OPTIMAL : iterate();
        }
        return outcome;
    }

    private void applySafeguards() {
        if (stalls > PATIENCE && !targets.isPerturbed()) {
            targets.perturb();
        }
        if (futileChanges > PATIENCE || hybridStepsLeft < 0) {
            direction.dropHybrid();
        }
    }

    /** One iteration; returns null to go on. */
    private @Nullable Outcome iterate() {
        supervisor.enter(Phase.DIRECTION);
        direction.compute();
        if (direction.isMoving && supervisor.isWithinGap()) {
            return Outcome.STOPPED;
        }
        supervisor.enter(Phase.RATIO_TESTS);
        primalStep.find(direction.inside, 1, Math.min(1, direction.overshootStep), 0);
        if (primalStep.position != PrimalStep.NONE) {
            return stepAndChangeSupport();
        }
        if (direction.isCapped && !direction.isHybrid) {
            return examineRay();
        }
        if (direction.isMoving) {
            move();
            supervisor.report(-1, -1);
            if (direction.isHybrid && !direction.overshoots()) {
                direction.dropHybrid();
            }
            return null;
        }
        direction.move(1);
        return conclude();
    }

    private void move() {
        supervisor.begin(direction.hybridGain, primalStep.length, hybrid ? direction.eta() : Double.NaN);
        supervisor.enter(Phase.RATIO_TESTS);
        direction.move(primalStep.length);
        hybridStepsLeft -= direction.isHybrid ? 1 : 0;
    }

    /** β = 0, which counts only on fresh factors and with the costs as posed. */
    private @Nullable Outcome conclude() {
        if (!support.isFresh()) {
            return refresh();
        }
        if (targets.mustRemovePerturbation()) {
            return removePerturbation();
        }
        return Outcome.OPTIMAL;
    }

    private @Nullable Outcome stepAndChangeSupport() {
        int position = primalStep.position;
        int leaving = support.members[position];
        double rate = direction.inside.values[position];
        double sign = -Math.signum(rate);
        double bound = rate > 0 ? state.upper[leaving] : state.lower[leaving];
        support.computeDualDirection(position, sign);
        supervisor.enter(Phase.RATIO_TESTS);
        dualStep.prepare(direction, sign * (bound - state.point[leaving] - rate));
        boolean uphill = dualStep.isUphill() && direction.isHybrid;
        int entering = uphill && direction.overshoots() ? dualStep.chooseAmongZeros() : dualStep.choose(longStep);
        if (entering == DualStep.NONE && uphill && direction.overshoots()) {
            move();
            supervisor.reportDual(leaving, dualStep.slope, Double.NaN, -1);
            direction.raiseEta();
            return null;
        }
        if (entering != DualStep.NONE) {
            support.computeColumn(entering);
        }
        if (entering == DualStep.NONE || !support.isPivotSound(position, entering)) {
            return support.isFresh() ? release(leaving, rate) : refresh();
        }
        if (!supervisor.allowsSupportChange()) {
            return Outcome.STOPPED;
        }
        move();
        if (primalStep.length > 0) {
            state.point[leaving] = bound;
            if (supervisor.isWithinGap()) {
                supervisor.report(-1, -1);
                return Outcome.STOPPED;
            }
        }
        dualStep.flipPassed();
        targets.side[leaving] = rate > 0 ? TargetBounds.UPPER : TargetBounds.LOWER;
        state.changeSupport(position, entering, dualStep.length, sign);
        supervisor.reportDual(leaving, dualStep.slope, dualStep.length, entering);
        stalls += dualStep.length == 0 ? 1 : 0;
        if (primalStep.length * Math.abs(rate) > state.tolerance) {
            futileChanges = 0;
        } else if (direction.isHybrid && dualStep.slope > -state.tolerance) {
            futileChanges++;
        }
        return null;
    }

    /** No pivot can stop this variable, so its movement is rounding: its bound gives way, and is checked afterwards. */
    private @Nullable Outcome release(int variable, double rate) {
        double end = state.point[variable] + 2 * rate;
        state.lower[variable] = Math.min(state.lower[variable], end);
        state.upper[variable] = Math.max(state.upper[variable], end);
        return null;
    }

    /** Nothing blocks the way to M: either the variables with no bound ahead form a ray, or M is too small. */
    private @Nullable Outcome examineRay() {
        if (!support.isFresh()) {
            return refresh();
        }
        Arrays.fill(state.ray, 0);
        boolean endless = false;
        for (int j = 0; j < state.ray.length; j++) {
            if (!support.contains(j) && targets.side[j] != TargetBounds.STAY && Double.isInfinite(targets.bound(j))) {
                state.ray[j] = -targets.side[j];
                endless = true;
            }
        }
        state.balance(state.ray, raySupport);
        primalStep.find(raySupport, 1, Double.POSITIVE_INFINITY, SMALLEST_RAY_ENTRY);
        if (!endless || primalStep.position != PrimalStep.NONE) {
            return targets.extendReach() ? null : Outcome.STOPPED;
        }
        if (UnboundedRay.complete(state, raySupport, 1, targets.posedCost())) {
            supervisor.begin(0, Double.POSITIVE_INFINITY, hybrid ? direction.eta() : Double.NaN);
            supervisor.report(-1, -1);
            return Outcome.UNBOUNDED;
        }
        if (targets.isPerturbed()) {
            return removePerturbation();
        }
        for (int j = 0; j < state.ray.length; j++) {
            if (state.ray[j] != 0 && !support.contains(j)) {
                targets.dismiss(j);
            }
        }
        return null;
    }

    private @Nullable Outcome removePerturbation() {
        targets.removePerturbation();
        stalls = 0;
        return null;
    }

    private @Nullable Outcome refresh() {
        return state.refresh() ? null : Outcome.STOPPED;
    }
}
