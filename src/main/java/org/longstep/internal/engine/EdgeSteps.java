package org.longstep.internal.engine;

import java.util.Arrays;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.PhaseClock;
import org.longstep.internal.lu.WorkVector;
import org.longstep.model.Phase;

/**
 * Steps from x = κ that move one variable at a time, as the primal simplex method does. They settle what the hybrid
 * steps leave: reduced costs of the wrong sign once the true costs are back, and artificial targets. They are also
 * where an unbounded ray shows.
 */
final class EdgeSteps {
    private static final int NONE = -1;
    private static final double SMALLEST_UPDATED_PIVOT = 1e-8;
    private static final double LARGEST_REFERENCE_WEIGHT = 1e6;

    /** After {@code UNBOUNDED}: the variable that moves along the ray, and the sign of its move. */
    int entering;

    double sense;

    private final Iterate at;
    private final Onlookers onlookers;
    private final Budget budget;
    private final PhaseClock clock;
    /** Devex weights by variable; negative for one that is not among the candidates. */
    private final float[] reference;

    private final int[] candidates;
    private int candidateCount;
    private Tolerances tolerances = Tolerances.at(0);
    private boolean factorsAreSuspect;

    EdgeSteps(Iterate at, Onlookers onlookers, Budget budget, PhaseClock clock) {
        this.at = at;
        this.onlookers = onlookers;
        this.budget = budget;
        this.clock = clock;
        reference = new float[at.problem.variableCount];
        candidates = new int[at.problem.variableCount];
    }

    /** Lists the variables that are not settled, and returns their number. */
    int findCandidates(Tolerances newTolerances) {
        tolerances = newTolerances;
        Arrays.fill(reference, -1);
        candidateCount = 0;
        for (int j = 0; j < reference.length; j++) {
            offer(j);
        }
        return candidateCount;
    }

    /** Returns how many of the candidates could be settled by a flip. */
    int boxedCandidates() {
        int boxed = 0;
        for (int k = 0; k < candidateCount; k++) {
            boxed += at.problem.isBoxed(candidates[k]) ? 1 : 0;
        }
        return boxed;
    }

    /** Steps until the candidates that {@link #findCandidates} listed, and those that follow from them, are settled. */
    Ending run() {
        factorsAreSuspect = false;
        int stepsLeft = 0;
        for (boolean moved = true; ; ) {
            stepsLeft = moved ? 500 + at.problem.rowCount / 4 : stepsLeft - 1;
            if ((factorsAreSuspect || at.isWorn()) && !refresh()) {
                return at.isFactorized() ? Ending.STUCK : Ending.STOPPED;
            }
            clock.enter(Phase.RATIO_TESTS);
            if (!chooseEntering()) {
                return Ending.DONE;
            }
            if (!budget.allowsIteration()) {
                return Ending.STOPPED;
            }
            if (stepsLeft == 0) {
                return Ending.STUCK;
            }
            onlookers.duringEdgeSteps();
            double length = step();
            if (length == Double.POSITIVE_INFINITY) {
                return Ending.UNBOUNDED;
            }
            moved = length > tolerances.primal();
        }
    }

    /** Returns false if the time ran out, or if a repair of the support has cost κ its feasibility. */
    private boolean refresh() {
        factorsAreSuspect = false;
        if (!at.factorize()) {
            return false;
        }
        at.recomputeCosts();
        at.recomputePseudoSolution();
        if (at.wasRepaired) {
            return false;
        }
        for (int j = 0; j < reference.length; j++) {
            offer(j);
        }
        return true;
    }

    /** Returns the rate at which a variable can lower the objective; tiny but positive at an artificial target. */
    private double gain(int j) {
        double move = at.targets.move[j];
        double reduced = at.costs.value[j];
        if (at.targets.isArtificial(j)) {
            return Math.max(Math.abs(reduced), 2 * tolerances.dual());
        }
        return at.problem.isFree(j) && !at.support.contains(j) ? Math.abs(reduced) : -reduced * move;
    }

    private void offer(int j) {
        if (gain(j) > tolerances.dual() && reference[j] < 0) {
            reference[j] = -reference[j];
            candidates[candidateCount++] = j;
        }
    }

    private boolean chooseEntering() {
        entering = NONE;
        double best = 0;
        int kept = 0;
        for (int k = 0; k < candidateCount; k++) {
            int j = candidates[k];
            double gain = gain(j);
            if (gain <= tolerances.dual()) {
                reference[j] = -reference[j];
                continue;
            }
            candidates[kept++] = j;
            if (gain * gain > best * reference[j]) {
                best = gain * gain / reference[j];
                entering = j;
            }
        }
        candidateCount = kept;
        return entering != NONE;
    }

    /** Returns the length of the step: zero if it has to be tried again, infinite if nothing ends it. */
    private double step() {
        double reduced = at.costs.value[entering];
        boolean improves = Math.abs(reduced) > tolerances.dual();
        // A variable with nothing to gain only returns from its artificial target, to its bound or else to zero.
        sense = improves ? -Math.signum(reduced) : at.targets.move[entering];
        double end = sense > 0 ? at.problem.upper[entering] : at.problem.lower[entering];
        double range = Math.abs((improves || Double.isFinite(end) ? end : 0) - at.targets.value[entering]);
        at.solveColumn(entering);

        clock.enter(Phase.RATIO_TESTS);
        boolean fresh = at.factor.updateCount() == 0;
        int position = chooseLeaving(range, fresh ? tolerances.pivot() : SMALLEST_UPDATED_PIVOT);
        if (position != NONE) {
            return pivot(position, fresh);
        }
        if (range == Double.POSITIVE_INFINITY) {
            factorsAreSuspect = !fresh;
            return fresh ? range : 0;
        }
        at.pseudo.subtract(sense * range, at.column);
        at.targets.place(entering, sense > 0);
        return range;
    }

    /** Harris's two passes; returns no position if the entering variable reaches its own bound first. */
    private int chooseLeaving(double range, double leastPivot) {
        WorkVector column = at.column;
        double reach = Double.POSITIVE_INFINITY;
        for (int k = 0; k < column.count; k++) {
            int p = column.indices[k];
            double size = Math.abs(column.values[p]);
            if (size > leastPivot) {
                reach = Math.min(reach, (Math.max(0, room(p)) + tolerances.primal() / 10) / size);
            }
        }
        int best = NONE;
        double largest = leastPivot;
        for (int k = 0; k < column.count && reach < range; k++) {
            int p = column.indices[k];
            double size = Math.abs(column.values[p]);
            if (size > largest && room(p) <= reach * size * (1 + 1e-15)) {
                largest = size;
                best = p;
            }
        }
        return best;
    }

    private boolean rises(int position) {
        return sense * at.column.values[position] < 0;
    }

    private double room(int p) {
        return rises(p) ? at.pseudo.upper[p] - at.pseudo.value[p] : at.pseudo.value[p] - at.pseudo.lower[p];
    }

    private double pivot(int position, boolean fresh) {
        clock.enter(Phase.DUAL_DIRECTION);
        at.direction.solveInverseRow(position);
        at.weights.correct(position, at.direction.inverseRow);
        at.direction.multiply();
        at.solveForPivot(entering, candidates, 0);
        if (!at.isPivotAccurate(position, entering, fresh ? 1e5 : 1)) {
            factorsAreSuspect = true;
            return 0;
        }
        int leaving = at.support.variableAt[position];
        double pivot = at.column.values[position];
        double length = Math.max(0, room(position)) / Math.abs(pivot);
        double weight = Math.min(LARGEST_REFERENCE_WEIGHT, reference[entering] / (pivot * pivot));
        onlookers.beforePivot(position, entering, Double.NaN);
        clock.enter(Phase.DIRECTION);
        at.pivot(position, entering, rises(position), sense * length);

        clock.enter(Phase.RATIO_TESTS);
        at.direction.ensureListed();
        for (int k = 0; k < at.direction.count; k++) {
            int j = at.direction.listed[k];
            double entry = at.direction.value[j];
            raiseReference(j, weight * entry * entry);
            offer(j);
        }
        reference[leaving] = Math.copySign((float) Math.max(1, weight), reference[leaving]);
        offer(leaving);
        if (weight >= LARGEST_REFERENCE_WEIGHT) {
            // The estimates only grow, so they start afresh.
            for (int j = 0; j < reference.length; j++) {
                reference[j] = Math.copySign(1, reference[j]);
            }
        }
        return length;
    }

    private void raiseReference(int j, double weight) {
        if (weight > Math.abs(reference[j])) {
            reference[j] = Math.copySign((float) Math.min(LARGEST_REFERENCE_WEIGHT, weight), reference[j]);
        }
    }
}
