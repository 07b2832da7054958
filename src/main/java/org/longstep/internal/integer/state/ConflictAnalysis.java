package org.longstep.internal.integer.state;

import java.util.BitSet;
import org.longstep.internal.integer.program.IntList;
import org.longstep.internal.integer.program.Margins;
import org.longstep.internal.integer.program.MixedProgram;
import org.longstep.internal.integer.program.Sides;
import org.longstep.internal.lp.Budget;

/**
 * Learns a nogood from bounds that violate an inequality. It keeps as few of the local bounds as the violation needs,
 * and replaces each by its reason until only one is left of those that follow from one decision: the first unique
 * implication point of each level (Achterberg, 2007, chapter 11). Continuous bounds are always replaced.
 */
final class ConflictAnalysis {
    /** A nogood longer than this, plus a share of the integer columns, would seldom imply anything. */
    private static final int SHORT_NOGOOD = 12;

    private static final double LONGEST_SHARE = 0.05;
    private static final int WORK_PER_VISIT = 6;

    private final Domain domain;
    private final Trail trail;
    private final boolean[] isInteger;
    private final Pseudocosts pseudocosts;
    private final Budget budget;
    private final KnownOptimum known;
    private final int longest;
    private final long mostVisits;

    /** The positions on the trail that the conflict needs. */
    private final BitSet needed = new BitSet();

    private final IntList kept = new IntList();
    private final IntList optional = new IntList();
    private final boolean[] isKept;

    /** By position: what its bound adds to the activity, negated. */
    private double[] loss = {};

    private long visits;

    ConflictAnalysis(MixedProgram program, Domain domain, Pseudocosts pseudocosts, Budget budget, KnownOptimum known) {
        this.domain = domain;
        this.pseudocosts = pseudocosts;
        this.budget = budget;
        this.known = known;
        trail = domain.trail;
        isInteger = program.isInteger;
        isKept = new boolean[2 * program.columnCount];
        longest = SHORT_NOGOOD + (int) (LONGEST_SHARE * program.integers.length);
        mostVisits = 1000 + program.size();
    }

    /** Learns from the propagation that has just failed. */
    void learnFromPropagation() {
        Reason violated = domain.violated();
        if (violated instanceof Inequality inequality) {
            learn(inequality.side, inequality.weight, inequality.side.length, -inequality.slack());
        } else if (violated instanceof Nogood nogood) {
            begin();
            need(nogood, -1, trail.size);
            resolve();
        }
    }

    /** Learns from terms whose present bounds take a valid inequality beyond its limit by a surplus. */
    void learn(int[] sides, double[] weights, int count, double surplus) {
        begin();
        need(sides, weights, count, -1, trail.size, surplus);
        resolve();
    }

    private void begin() {
        needed.clear();
        visits = 0;
        loss = loss.length < trail.size ? new double[2 * trail.size] : loss;
    }

    private void resolve() {
        kept.clear();
        int decision = trail.size;
        int p = needed.previousSetBit(trail.size);
        for (; p >= 0 && kept.size() <= longest && visits < mostVisits; p = needed.previousSetBit(p - 1)) {
            while (decision > p || (decision > 0 && trail.reason[decision] != null)) {
                decision--;
            }
            Reason reason = trail.reason[p];
            boolean isWhole = isInteger[Sides.column(trail.side[p])];
            if (isKept[trail.side[p]] && isWhole && reason == null) {
                continue;
            }
            if (reason != null && (!isWhole || needed.previousSetBit(p - 1) >= decision)) {
                explain(p, reason);
            } else if (!isWhole) {
                break;
            } else if (!isKept[trail.side[p]]) {
                isKept[trail.side[p]] = true;
                kept.add(p);
            }
        }
        int[] sides = new int[kept.size()];
        double[] values = new double[kept.size()];
        for (int k = 0; k < sides.length; k++) {
            sides[k] = trail.side[kept.get(k)];
            values[k] = trail.value[kept.get(k)];
            isKept[sides[k]] = false;
        }
        if (p < 0 && sides.length <= longest) {
            assert known.allowsNogood(sides, values);
            domain.nogoods.add(new Nogood(sides, values));
            pseudocosts.noteConflict(sides);
        }
        budget.spend(WORK_PER_VISIT * visits);
    }

    private void explain(int position, Reason reason) {
        int capped = Sides.opposite(trail.side[position]);
        if (reason instanceof Nogood nogood) {
            need(nogood, capped, position);
            return;
        }
        Inequality inequality = (Inequality) reason;
        double surplus = 0;
        if (isInteger[Sides.column(capped)]) {
            // The next whole value beyond the bound must still violate the inequality.
            double size = 0;
            surplus = -inequality.limit;
            for (int k = 0; k < inequality.side.length; k++) {
                int side = inequality.side[k];
                double term =
                        inequality.weight[k] * (side == capped ? 1 - trail.value[position] : boundAt(side, position));
                surplus += term;
                size += Math.abs(term);
            }
            surplus -= Margins.FEASIBILITY + Margins.ROUNDING * size;
        }
        need(inequality.side, inequality.weight, inequality.side.length, capped, position, surplus);
    }

    private double boundAt(int side, int position) {
        int change = trail.before(side, position);
        return change == Trail.NONE ? domain.global[side] : trail.value[change];
    }

    private void need(Nogood nogood, int exceptSide, int position) {
        for (int k = 0; k < nogood.side.length; k++) {
            int change = nogood.side[k] == exceptSide ? Trail.NONE : trail.before(nogood.side[k], position);
            while (change != Trail.NONE && trail.oldValue[change] >= nogood.value[k]) {
                change = trail.earlier[change];
            }
            if (change != Trail.NONE) {
                needed.set(change);
            }
        }
        visits += nogood.side.length;
    }

    /** Gives up the local bounds that add least, while the surplus lasts, and needs the others. */
    private void need(int[] sides, double[] weights, int count, int exceptSide, int position, double surplus) {
        optional.clear();
        for (int k = 0; k < count; k++) {
            int change = sides[k] == exceptSide ? Trail.NONE : trail.before(sides[k], position);
            if (change != Trail.NONE && !needed.get(change)) {
                loss[change] = weights[k] * (domain.global[sides[k]] - trail.value[change]);
                if (-loss[change] < surplus) {
                    optional.add(change);
                } else {
                    needed.set(change);
                }
            }
        }
        optional.sortByFalling(loss);
        double left = surplus;
        for (int k = 0; k < optional.size(); k++) {
            int change = optional.get(k);
            if (left + loss[change] > 0) {
                left += loss[change];
            } else {
                needed.set(change);
            }
        }
        visits += count + 4L * optional.size();
    }
}
