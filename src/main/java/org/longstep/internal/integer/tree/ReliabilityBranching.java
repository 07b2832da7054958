package org.longstep.internal.integer.tree;

import org.longstep.internal.integer.program.IntList;
import org.longstep.internal.integer.program.Margins;
import org.longstep.internal.integer.program.Sides;
import org.longstep.internal.integer.state.Pseudocosts;
import org.longstep.internal.integer.state.Relaxation;
import org.longstep.internal.integer.state.Search;
import org.longstep.internal.integer.state.Technique;

/**
 * Chooses the column to branch on by its pseudocosts. While those of a promising column rest on few observations, both
 * its children are tried for some steps (Achterberg, Koch and Martin, 2005). A child that fails there gives a bound.
 */
final class ReliabilityBranching {
    /** The observations after which pseudocosts are trusted. */
    private static final int RELIABLE = 8;

    /** The trials end after so many columns in a row that were no better. */
    private static final int LOOKAHEAD = 6;

    private static final int LEAST_STEPS = 20;
    private static final int MOST_STEPS = 200;

    /** Trials may take this share of the search's other work, and {@link #LEAST_WORK} more. */
    private static final double SHARE = 1;

    private static final long LEAST_WORK = 200_000_000;

    /** That shrinks with the share of the trials that were useful, down to this. */
    private static final double LEAST_USEFUL_SHARE = 0.1;

    /** The chosen column. */
    int column;

    // Proven bounds of its children.
    double downBound;
    double upBound;

    private final Search search;
    private final long workAtStart;
    private final double[] score;
    private final IntList whole = new IntList();
    private long work;
    private long trials;

    /** Those that failed or raised the objective. In a degenerate program few do, and trials tell little. */
    private long usefulTrials;

    private double meanSteps;

    /** The proven bound of the last trial: infinite if it failed, and minus infinity if it proved nothing. */
    private double trialBound;

    ReliabilityBranching(Search search) {
        this.search = search;
        workAtStart = search.budget.work();
        score = new double[search.program.columnCount];
    }

    /** Follows the solve of a node. */
    void noteSteps(long steps) {
        meanSteps += 0.05 * ((double) steps - meanSteps);
    }

    /**
     * Chooses among the fractional columns, which it reorders. The relaxation ends where it was.
     *
     * @return -1, or else a side whose child has failed, so that the node should be solved again with the other
     */
    int choose(IntList fractional) {
        Relaxation relaxation = search.relaxation();
        Pseudocosts pseudocosts = search.pseudocosts;
        for (int k = 0; k < fractional.size(); k++) {
            int j = fractional.get(k);
            score[j] = pseudocosts.score(j, relaxation.values()[j]);
        }
        search.budget.spend(60L * fractional.size());
        fractional.sortByFalling(score);
        double best = -1;
        boolean isSaved = false;
        for (int k = 0, sinceBest = 0; k < fractional.size() && sinceBest < LOOKAHEAD; k++, sinceBest++) {
            int j = fractional.get(k);
            double down = Double.NEGATIVE_INFINITY;
            double up = Double.NEGATIVE_INFINITY;
            if (fractional.size() > 1 && deservesTrial(j)) {
                if (!isSaved) {
                    relaxation.save();
                    isSaved = true;
                }
                double value = relaxation.values()[j];
                double upGain = tryChild(Sides.lower(j), value);
                up = trialBound;
                if (search.isBeyondCutoff(up)) {
                    return Sides.lower(j);
                }
                double downGain = tryChild(Sides.upper(j), value);
                down = trialBound;
                if (search.isBeyondCutoff(down)) {
                    return Sides.upper(j);
                }
                score[j] = pseudocosts.score(j, downGain, upGain);
            }
            if (score[j] > best) {
                best = score[j];
                column = j;
                downBound = down;
                upBound = up;
                sinceBest = 0;
            }
        }
        return -1;
    }

    private boolean deservesTrial(int j) {
        double usefulShare = Math.max(LEAST_USEFUL_SHARE, (1.0 + usefulTrials) / (1.0 + trials));
        double allowed = usefulShare * (LEAST_WORK + SHARE * (double) (search.budget.work() - workAtStart - work));
        int needed = work < allowed ? RELIABLE : work < 2 * allowed ? 1 : 0;
        return search.pseudocosts.observations(j) < needed
                && search.uses(Technique.STRONG_BRANCHING)
                && !search.isWithinGap(search.relaxation().objective())
                && !search.budget.isExpired();
    }

    /** Returns the gain, as far as the steps showed it. */
    private double tryChild(int side, double columnValue) {
        Relaxation relaxation = search.relaxation();
        long before = search.budget.work();
        int level = search.domain.level();
        double objective = relaxation.objective();
        double value = Sides.sign(side) * columnValue;
        long steps = (long) Math.min(MOST_STEPS, LEAST_STEPS + 2 * meanSteps);
        Relaxation.Outcome outcome =
                search.branch(side, Math.ceil(value)) ? search.solve(steps) : Relaxation.Outcome.PRUNED;
        double gain = 0;
        trialBound = Double.NEGATIVE_INFINITY;
        if (outcome == Relaxation.Outcome.PRUNED) {
            trialBound = Double.POSITIVE_INFINITY;
            search.pseudocosts.notePruning(side);
        } else if (outcome == Relaxation.Outcome.OPTIMAL || outcome == Relaxation.Outcome.UNFINISHED) {
            gain = Math.max(0, relaxation.objective() - objective);
            search.pseudocosts.noteGain(side, Math.ceil(value) - value, gain);
        }
        if (outcome == Relaxation.Outcome.OPTIMAL) {
            trialBound = gain > 0 ? relaxation.bound() : trialBound;
            search.listFractional(whole);
            if (whole.size() == 0) {
                search.offer(relaxation.values());
            }
        }
        trials++;
        usefulTrials +=
                outcome == Relaxation.Outcome.PRUNED || gain > Margins.FEASIBILITY * (1 + Math.abs(objective)) ? 1 : 0;
        search.domain.backtrack(level);
        relaxation.restore();
        work += search.budget.work() - before;
        return gain;
    }
}
