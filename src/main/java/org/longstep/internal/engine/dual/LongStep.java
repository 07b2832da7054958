package org.longstep.internal.engine.dual;

import org.longstep.internal.engine.state.DualDirection;
import org.longstep.internal.engine.state.ReducedCosts;
import org.longstep.internal.engine.state.ScaledProblem;
import org.longstep.internal.engine.state.Targets;
import org.longstep.internal.kernel.KernelChoice;
import org.longstep.internal.kernel.Kernels;
import org.longstep.internal.lu.WorkVector;

/**
 * The long step (procedure 3.2) with Harris's tolerance. Along the dual direction each reduced cost that reaches zero
 * is a breakpoint; passing it flips that variable's target and uses up part of the slope. The entering variable is a
 * large pivot near the breakpoint where the slope turns, which is found by selection, not by sorting.
 */
final class LongStep {
    static final int NONE = -1;
    private static final double FAR = 1e100;
    private static final int FIRST_STRETCH = 64;
    private static final int LONGEST_STRETCH = 4096;
    private static final int FIRST_TIGHTENING = 24;
    /** A pivot below this share of the largest one passed is given up for a shorter step. */
    private static final double PIVOT_SHARE = 0.001;

    /** The variables whose targets the chosen step flips. */
    final int[] flips;

    int flipCount;

    private final ScaledProblem problem;
    private final Targets targets;
    private final ReducedCosts costs;
    private final DualDirection direction;
    private final KernelChoice kernels;
    // By breakpoint: its variable, its pivot's size, its step σ_j, and the slope that it uses up.
    private final int[] variable;
    private final double[] pivot;
    private final double[] step;
    private final double[] use;
    private final BreakpointSelection selection = new BreakpointSelection();
    private double tolerance;
    private boolean mayFlip;
    private int count;
    /** No step can go beyond this one. */
    private double cap;

    private double totalUse;
    private int nextTightening;
    private double sign;
    private double slope;
    private double smallestPivot;

    LongStep(
            ScaledProblem problem, Targets targets, ReducedCosts costs, DualDirection direction, KernelChoice kernels) {
        this.problem = problem;
        this.targets = targets;
        this.costs = costs;
        this.direction = direction;
        this.kernels = kernels;
        int most = problem.columnCount + 1;
        flips = new int[problem.variableCount + 1];
        variable = new int[most];
        pivot = new double[most];
        step = new double[most];
        use = new double[most];
    }

    /**
     * Sets the rule of the next steps.
     *
     * @param harris how far a step may take a reduced cost to the wrong sign
     * @param withFlips false for the short step
     */
    void configure(double harris, boolean withFlips) {
        tolerance = harris;
        mayFlip = withFlips;
    }

    /**
     * Returns the entering variable, or {@link #NONE} if the slope never turns.
     *
     * @param side 1 if the leaving variable is above its upper bound, -1 if below its lower one
     * @param violation by how much, less the tolerance: the slope's size at the start, |α|
     */
    int choose(double side, double violation, double leastPivot) {
        sign = side;
        slope = violation;
        smallestPivot = leastPivot;
        count = 0;
        flipCount = 0;
        cap = FAR;
        totalUse = 0;
        nextTightening = FIRST_TIGHTENING;
        if (targets.hasNonbasicFree()) {
            collectNonbasicFree();
        }
        if (direction.isListed) {
            collectListed();
        } else {
            collectInFull();
        }
        dropBeyondCap();
        double turn = selection.find(count, step, use, slope);
        return turn == Double.POSITIVE_INFINITY ? NONE : pick(turn);
    }

    /** A nonbasic free variable has a breakpoint at zero whichever way it would move. */
    private void collectNonbasicFree() {
        int length = direction.isListed ? direction.count : problem.variableCount;
        for (int k = 0; k < length; k++) {
            int j = direction.isListed ? direction.listed[k] : k;
            if (targets.isNonbasicFree(j)) {
                consider(j, Math.abs(direction.value[j]), 0);
            }
        }
    }

    private void collectListed() {
        double[] row = direction.value;
        double[] move = targets.move;
        double[] reduced = costs.value;
        int[] crossing = flips;
        for (int from = 0, stretch = 8; from < direction.count; from += stretch, stretch *= 4) {
            double trial = sign * cap;
            int crossings = 0;
            for (int k = from, end = Math.min(direction.count, from + stretch); k < end; k++) {
                int j = direction.listed[k];
                crossing[crossings] = j;
                crossings += WorkVector.oneIfGreater(trial * row[j] * move[j], reduced[j] * move[j] + 0.0);
            }
            considerAll(crossings);
        }
    }

    /** Scans in growing stretches: each lowers the cap, so that few of the next one cross. */
    private void collectInFull() {
        int size = problem.variableCount;
        Kernels loops = kernels.forWork(2L * size);
        int from = 0;
        while (from < size) {
            int end = Math.min(size, from + Math.min(LONGEST_STRETCH, from + FIRST_STRETCH));
            considerAll(loops.listCrossings(from, end, costs.value, direction.value, targets.move, sign * cap, flips));
            from = end;
        }
    }

    /** Until the step is chosen, the list of flips holds the variables that cross within the cap. */
    private void considerAll(int crossings) {
        for (int k = 0; k < crossings; k++) {
            int j = flips[k];
            consider(j, sign * direction.value[j] * targets.move[j], costs.value[j] * targets.move[j]);
        }
        if (count > nextTightening && totalUse >= slope) {
            tightenCap();
        }
    }

    /** The slope turns within the breakpoints so far, and more of them can only make it turn sooner. */
    private void tightenCap() {
        dropBeyondCap();
        cap = harrisReach(selection.find(count, step, use, slope));
        dropBeyondCap();
        nextTightening = 2 * count + FIRST_TIGHTENING;
    }

    /** Returns how far the step may go if no breakpoint from the turn on is passed by more than the tolerance. */
    private double harrisReach(double turn) {
        double reach = cap;
        for (int k = 0; k < count; k++) {
            if (step[k] >= turn && step[k] < reach) {
                reach = Math.min(reach, harrisBound(step[k] * pivot[k]) / pivot[k]);
            }
        }
        return Math.min(cap, Math.max(reach, turn));
    }

    private void consider(int j, double size, double slack) {
        if (size > smallestPivot && slack < cap * size && slack > -FAR && size < FAR) {
            double inverse = 1 / size;
            double used = mayFlip ? size * targets.range[j] : slope;
            if (used >= slope) {
                used = slope;
                cap = Math.min(cap, harrisBound(slack) * inverse);
            }
            variable[count] = j;
            pivot[count] = size;
            step[count] = slack * inverse;
            use[count++] = used;
            totalUse += used;
        }
    }

    private double harrisBound(double slack) {
        return slack > -tolerance / 2 ? slack + tolerance : tolerance / 2;
    }

    private void dropBeyondCap() {
        if (cap == FAR) {
            return;
        }
        int kept = 0;
        for (int k = 0; k < count; k++) {
            variable[kept] = variable[k];
            pivot[kept] = pivot[k];
            use[kept] = use[k];
            step[kept] = step[k];
            kept += 1 - WorkVector.oneIfGreater(step[k], cap);
        }
        count = kept;
    }

    private int pick(double turn) {
        double reach = Math.max(turn, harrisReach(turn));
        double largestPassed = 0;
        int best = NONE;
        for (int k = 0; k < count; k++) {
            if (step[k] <= reach) {
                if (step[k] < turn) {
                    largestPassed = Math.max(largestPassed, pivot[k]);
                } else if (best == NONE || pivot[k] > pivot[best]) {
                    best = k;
                }
            }
        }
        double leastGood = Math.min(1, PIVOT_SHARE * largestPassed);
        if (pivot[best] < leastGood) {
            best = lastPassed(turn, leastGood);
        }
        double flipBefore = Math.min(turn, step[best]);
        for (int k = 0; k < count; k++) {
            flips[flipCount] = variable[k];
            flipCount += WorkVector.oneIfGreater(flipBefore + 0.0, step[k] + 0.0);
        }
        return variable[best];
    }

    private int lastPassed(double turn, double leastPivot) {
        int last = NONE;
        for (int k = 0; k < count; k++) {
            if (step[k] < turn && pivot[k] >= leastPivot && (last == NONE || step[k] > step[last])) {
                last = k;
            }
        }
        return last;
    }
}
