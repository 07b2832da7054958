package org.longstep.internal.integer.tree;

import org.longstep.internal.integer.cut.CutRounds;
import org.longstep.internal.integer.heuristic.Heuristics;
import org.longstep.internal.integer.program.IntList;
import org.longstep.internal.integer.program.Margins;
import org.longstep.internal.integer.program.Row;
import org.longstep.internal.integer.state.Relaxation;
import org.longstep.internal.integer.state.Search;
import org.longstep.internal.integer.state.Technique;

/** The root node: rounds of cuts while they raise the bound, and then the heuristics. */
public final class Root {
    /** A round stalls if it adds less than this share to what the cuts have gained. */
    private static final double LEAST_GAIN_SHARE = 0.04;

    private static final int MOST_STALLED_ROUNDS = 3;
    private static final int MOST_ROUNDS = 50;
    private static final int MOST_ROUNDS_OF_SUB_SEARCH = 5;

    /** Presolve runs again once this share of the integer columns is fixed, or twice that while cuts still gain. */
    private static final double RESTART_SHARE = 0.15;

    /** A longer cut seldom implies a bound. */
    private static final int LONGEST_PROPAGATED_CUT = 50;

    final Search search;
    final Heuristics heuristics;
    final CutRounds cuts;
    final ReducedCostFixing fixing;

    private final IntList fractional = new IntList();
    private final int mostRounds;

    private Stage stage;
    private double firstObjective;
    private double lastObjective = Double.NEGATIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;
    private int rounds;
    private int stalledRounds;

    private enum Stage {
        /** A first good point lets reduced costs fix columns before any cut is paid for. */
        FIRST_POINT,
        CUTS,
        HEURISTICS,
        LAST_CHECK
    }

    /** Prepares for a search whose relaxation is built. */
    public Root(Search search, Heuristics heuristics, boolean isSubSearch) {
        this.search = search;
        this.heuristics = heuristics;
        cuts = new CutRounds(search);
        fixing = new ReducedCostFixing(search);
        stage = search.relaxation().cuts().isEmpty() ? Stage.FIRST_POINT : Stage.CUTS;
        mostRounds = isSubSearch ? MOST_ROUNDS_OF_SUB_SEARCH : MOST_ROUNDS;
    }

    /** Returns the best bound of its relaxations. */
    public double bound() {
        return bound;
    }

    /** Goes on. Where the relaxation fails or is whole it leaves the rest to the tree. */
    public Ending advance(long workEnd) {
        while (search.campaign.goesOn()) {
            if (search.budget.work() > workEnd) {
                return Ending.ABANDONED;
            }
            Relaxation.Outcome outcome = search.propagate() ? search.solve(Long.MAX_VALUE) : Relaxation.Outcome.PRUNED;
            if (outcome != Relaxation.Outcome.OPTIMAL) {
                return switch (outcome) {
                    case PRUNED -> Ending.EXHAUSTED;
                    case STOPPED -> Ending.STOPPED;
                    case UNBOUNDED -> Ending.UNBOUNDED;
                    default -> Ending.DONE;
                };
            }
            Relaxation relaxation = search.relaxation();
            bound = Math.max(bound, relaxation.bound());
            search.listFractional(fractional);
            if (fractional.size() == 0) {
                return Ending.DONE;
            }
            heuristics.round(fractional);
            if (bound > search.cutoff() || !fixing.applyAtNode() || !search.propagate()) {
                return Ending.EXHAUSTED;
            }
            if (search.isWithinGap(bound)) {
                return Ending.WITHIN_GAP;
            }
            if (relaxation.isCurrent()) {
                if (stage != Stage.HEURISTICS && hasFixedMuch(RESTART_SHARE * (stage == Stage.LAST_CHECK ? 1 : 2))) {
                    return Ending.RESTART;
                }
                if (stage == Stage.LAST_CHECK) {
                    return Ending.DONE;
                }
                takeStep();
            }
        }
        return Ending.STOPPED;
    }

    /** Lets the cuts that stay in the relaxation propagate too. */
    void propagateCuts() {
        for (Row cut : search.relaxation().cuts()) {
            if (cut.length() <= LONGEST_PROPAGATED_CUT) {
                search.domain.add(cut);
            }
        }
    }

    boolean hasFixedMuch(double share) {
        int fixed = 0;
        for (int j : search.program.integers) {
            fixed += search.domain.globalLower(j) == search.domain.globalUpper(j) ? 1 : 0;
        }
        return search.uses(Technique.RESTARTS)
                && search.uses(Technique.PRESOLVE)
                && fixed > share * search.program.integers.length;
    }

    private void takeStep() {
        if (stage == Stage.FIRST_POINT) {
            heuristics.runAtRoot(false);
            stage = Stage.CUTS;
        } else if (stage == Stage.HEURISTICS) {
            heuristics.runAtRoot(true);
            stage = Stage.LAST_CHECK;
        } else if (!isWorthAnotherRound() || !cuts.addAtRoot()) {
            cuts.removeSlackCuts();
            stage = Stage.HEURISTICS;
        }
    }

    private boolean isWorthAnotherRound() {
        firstObjective = rounds == 0 ? bound : firstObjective;
        double least = LEAST_GAIN_SHARE * (bound - firstObjective) + Margins.FEASIBILITY * (1 + Math.abs(bound));
        stalledRounds = bound - lastObjective > least ? 0 : stalledRounds + 1;
        lastObjective = stalledRounds == 0 ? bound : lastObjective;
        return rounds++ < mostRounds && stalledRounds < MOST_STALLED_ROUNDS;
    }
}
