package org.longstep.internal.reference;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.longstep.internal.lu.WorkVector;
import org.longstep.model.Phase;

/**
 * Algorithm 2.2: the bounded primal simplex method with Dantzig's rule. A variable that starts outside the support and
 * between its bounds may move either way, as a free one does.
 *
 * <p>Safeguard: after {@value #PATIENCE} steps of length zero, the support's bounds are moved out by small random
 * amounts. They return at the optimum, and phase one repairs what that breaks.
 */
final class PrimalSimplex implements SupportMethod {
    private static final int PATIENCE = 50;
    private static final double FIRST_PERTURBATION = 1e-6;
    private static final double SMALLEST_PIVOT = 1e-9;

    private final SupportSolution state;
    private final FactoredSupport support;
    private final Supervisor supervisor;
    private final PrimalStep step;
    private final SplittableRandom random = new SplittableRandom(1);
    private final double[] posedLower;
    private final double[] posedUpper;
    private double perturbation = FIRST_PERTURBATION;
    private int stalls;

    PrimalSimplex(SupportSolution state, Supervisor supervisor) {
        this.state = state;
        this.supervisor = supervisor;
        support = state.support;
        step = new PrimalStep(state);
        posedLower = new double[state.form.size];
        posedUpper = new double[state.form.size];
    }

    @Override
    public void begin() {
        System.arraycopy(state.lower, 0, posedLower, 0, posedLower.length);
        System.arraycopy(state.upper, 0, posedUpper, 0, posedUpper.length);
        stalls = 0;
    }

    @Override
    public Outcome run() {
        Outcome outcome = iterate();
        if (outcome != Outcome.STOPPED) {
            returnToBounds();
        }
        return outcome;
    }

    private Outcome iterate() {
        while (supervisor.allowsTurn() && (!support.needsRefactorization() || state.refresh())) {
            if (supervisor.isPhaseOneDone()) {
                return Outcome.OPTIMAL;
            }
            int entering = chooseEntering();
            if (entering >= 0 && supervisor.isWithinGap()) {
                return Outcome.STOPPED;
            }
            if (entering >= 0 && findStep(entering)) {
                if (!advance(entering)) {
                    break;
                }
            } else if (!support.isFresh()) {
                if (!state.refresh()) {
                    break;
                }
            } else if (entering < 0) {
                return Outcome.OPTIMAL;
            } else if (isRay(entering)) {
                return Outcome.UNBOUNDED;
            }
        }
        return Outcome.STOPPED;
    }

    /** Step 2.2: the largest |Δ|, in the caller's units, among the variables that can move the way Δ asks. */
    private int chooseEntering() {
        supervisor.enter(Phase.RATIO_TESTS);
        double[] unit = state.form.unit;
        int best = -1;
        double largest = 0;
        for (int j = 0; j < unit.length; j++) {
            double size = Math.abs(state.reducedCost[j]);
            if (size > largest * unit[j] && size > state.tolerance && distanceAhead(j) > 0) {
                best = j;
                largest = size / unit[j];
            }
        }
        return best;
    }

    private double distanceAhead(int j) {
        return state.reducedCost[j] > 0 ? state.point[j] - state.lower[j] : state.upper[j] - state.point[j];
    }

    /** Steps 3 and 4; returns whether θ is finite. */
    private boolean findStep(int entering) {
        support.computeColumn(entering);
        supervisor.enter(Phase.RATIO_TESTS);
        if (stalls > PATIENCE) {
            perturb(support.column);
        }
        step.find(support.column, Math.signum(state.reducedCost[entering]), distanceAhead(entering), SMALLEST_PIVOT);
        return step.length < Double.POSITIVE_INFINITY;
    }

    /** Step 5; returns false at a limit. */
    private boolean advance(int entering) {
        double delta = state.reducedCost[entering];
        int position = step.position;
        if (position == PrimalStep.NONE) {
            beginReport(entering);
            state.moveSupport(Math.signum(delta) * step.length, support.column);
            state.point[entering] = delta > 0 ? state.lower[entering] : state.upper[entering];
            supervisor.report(entering, entering);
            return true;
        }
        if (!supervisor.allowsSupportChange()) {
            return false;
        }
        support.computeDualDirection(position, 1);
        if (!support.isPivotSound(position, entering)) {
            return dismiss(entering);
        }
        beginReport(entering);
        int leaving = support.members[position];
        double pivot = support.column.values[position];
        state.moveSupport(Math.signum(delta) * step.length, support.column);
        state.point[entering] -= Math.signum(delta) * step.length;
        if (step.length > 0) {
            state.point[leaving] = delta * pivot > 0 ? state.upper[leaving] : state.lower[leaving];
        }
        if (step.length * Math.abs(pivot) <= state.tolerance) {
            stalls++;
        }
        state.changeSupport(position, entering, -delta / pivot, 1);
        supervisor.report(leaving, entering);
        return true;
    }

    /** Blames updated factors for an unstable pivot, or else the variable, which is then rejected for this run. */
    private boolean dismiss(int entering) {
        if (!support.isFresh()) {
            return state.refresh();
        }
        state.shiftCost(entering, 0);
        return true;
    }

    private boolean isRay(int entering) {
        double sign = Math.signum(state.reducedCost[entering]);
        Arrays.fill(state.ray, 0);
        state.ray[entering] = -sign;
        if (!UnboundedRay.complete(state, support.column, sign, state.cost)) {
            state.shiftCost(entering, 0);
            return false;
        }
        beginReport(entering);
        supervisor.report(-1, entering);
        return true;
    }

    private void beginReport(int entering) {
        supervisor.begin(Double.NaN, step.length * state.form.unit[entering], Double.NaN);
    }

    private void perturb(WorkVector column) {
        for (int k = 0; k < column.count; k++) {
            int j = support.members[column.indices[k]];
            double value = state.point[j];
            if (value - state.lower[j] <= state.tolerance) {
                state.lower[j] = Math.min(value, state.lower[j]) - randomShift(value);
            }
            if (state.upper[j] - value <= state.tolerance) {
                state.upper[j] = Math.max(value, state.upper[j]) + randomShift(value);
            }
        }
    }

    private double randomShift(double value) {
        return perturbation * (1 + random.nextDouble()) + 16 * Math.ulp(value);
    }

    /** Undoes the perturbation and the ratio test's leeway, either of which could hide a slight infeasibility. */
    private void returnToBounds() {
        System.arraycopy(posedLower, 0, state.lower, 0, posedLower.length);
        System.arraycopy(posedUpper, 0, state.upper, 0, posedUpper.length);
        for (int j = 0; j < posedLower.length; j++) {
            if (!support.contains(j)) {
                state.point[j] = state.clipped(j);
            }
        }
        state.computeSupportValues();
    }

    @Override
    public void noteSetback() {
        perturbation = Math.max(perturbation / 4, state.tolerance);
    }
}
