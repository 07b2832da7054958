package org.longstep.internal.integer;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.integer.heuristic.Heuristics;
import org.longstep.internal.integer.heuristic.SubSearch;
import org.longstep.internal.integer.presolve.Handover;
import org.longstep.internal.integer.presolve.ImpliedIntegers;
import org.longstep.internal.integer.presolve.Probing;
import org.longstep.internal.integer.program.MixedProgram;
import org.longstep.internal.integer.program.Row;
import org.longstep.internal.integer.state.Campaign;
import org.longstep.internal.integer.state.KnownOptimum;
import org.longstep.internal.integer.state.Search;
import org.longstep.internal.integer.state.Technique;
import org.longstep.internal.integer.tree.Ending;
import org.longstep.internal.integer.tree.Root;
import org.longstep.internal.integer.tree.Tree;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.Standing;
import org.longstep.internal.presolve.Presolve;
import org.longstep.internal.presolve.Presolved;
import org.longstep.internal.solve.start.ColdRun;
import org.longstep.model.Phase;

/** The way of one program through presolve, probing, the root and the tree. A stop leaves it where it can go on. */
final class BranchAndCut implements SubSearch {
    /** Presolve runs again after probing if that has fixed, tied or bounded this share of the columns. */
    private static final double PROBED_SHARE = 0.02;

    private static final int MOST_PROBING_ROUNDS = 4;
    private static final int MOST_NODES_OF_SUB_SEARCH = 300;

    private final Campaign campaign;
    private final KnownOptimum.@Nullable Oracle oracle;

    /** The value of the budget's work at which the search of a neighbourhood gives up. */
    private final long workEnd;

    private final long workAtStart;

    // Each part is made when the one before it is done, and all are dropped at a restart.
    private Handover handover;
    private @Nullable Presolve presolve;
    private @Nullable Presolved presolved;
    private @Nullable Search search;
    private @Nullable Probing probing;
    private @Nullable ColdRun firstSolve;
    private @Nullable Root root;
    private @Nullable Tree tree;

    private KnownOptimum known = KnownOptimum.NONE;

    private int probingRounds;
    private long earlierNodes;

    /** Holds for every point that is better than the best one. */
    private double bound = Double.NEGATIVE_INFINITY;

    /** Prepares for the caller's program. The oracle is for the test mode. */
    BranchAndCut(MixedProgram program, Campaign campaign, KnownOptimum.@Nullable Oracle oracle) {
        this(Handover.of(program), campaign, oracle, Long.MAX_VALUE);
        if (oracle != null) {
            known = KnownOptimum.of(
                    program, oracle, () -> search == null ? campaign.best.objective() : search.cutoff());
        }
    }

    private BranchAndCut(Handover handover, Campaign campaign, KnownOptimum.@Nullable Oracle oracle, long workEnd) {
        this.handover = handover;
        this.campaign = campaign;
        this.oracle = oracle;
        this.workEnd = workEnd;
        workAtStart = campaign.budget.work();
    }

    /** Returns a new search of the caller's program, with this one's bound. */
    BranchAndCut againWithoutPresolve(MixedProgram program) {
        BranchAndCut again = new BranchAndCut(program, campaign.without(Technique.PRESOLVE), oracle);
        again.bound = bound;
        return again;
    }

    long nodes() {
        return earlierNodes + (tree == null ? 0 : tree.nodes());
    }

    /** Returns a bound on the objective of any point that is better than the best one. It never falls. */
    double bound() {
        if (search != null) {
            raiseBound(tree != null ? tree.bound() : root != null ? root.bound() : Double.NEGATIVE_INFINITY);
        }
        return bound;
    }

    /** Goes on until a stop, or an ending other than {@code DONE} and {@code RESTART}. */
    Ending advance() {
        Ending ending = Ending.DONE;
        while (ending == Ending.DONE) {
            ending = campaign.budget.work() > workEnd ? Ending.ABANDONED : takeStep();
            if (ending == Ending.RESTART) {
                restart(List.of());
                ending = Ending.DONE;
            }
        }
        if (ending == Ending.EXHAUSTED) {
            noteExhaustion();
        }
        return ending;
    }

    /** Records that no point below the cutoff is left, but for any that are undecided. */
    void noteExhaustion() {
        raiseBound(tree == null ? Double.POSITIVE_INFINITY : tree.undecidedBound());
    }

    /** Returns whether rounding has left a node unsettled that may hold a point below the cutoff. */
    boolean isUndecided() {
        return tree != null && search != null && !search.isBeyondCutoff(tree.undecidedBound());
    }

    @Override
    public boolean searchWithinBounds(Search outer, long endOfWork) {
        return new BranchAndCut(Handover.of(outer, List.of()), campaign, null, endOfWork).advance() != Ending.ABANDONED;
    }

    private boolean isSubSearch() {
        return workEnd < Long.MAX_VALUE;
    }

    private Ending takeStep() {
        if (search == null) {
            return presolve();
        }
        if (tree != null) {
            return tree.advance(workEnd, isSubSearch() ? MOST_NODES_OF_SUB_SEARCH : Long.MAX_VALUE);
        }
        if (root == null) {
            return firstSolve != null ? solveFirstRelaxation(search, firstSolve) : probe(search);
        }
        Ending ending = root.advance(workEnd);
        tree = ending == Ending.DONE ? new Tree(root) : null;
        return ending;
    }

    private Ending presolve() {
        campaign.context.clock.enter(Phase.PRESOLVE);
        if (campaign.techniques.contains(Technique.PRESOLVE)) {
            presolve = presolve == null
                    ? Presolve.withIntegers(handover.lp, handover.isInteger, campaign.budget)
                    : presolve;
            presolved = presolve.advance();
        } else {
            presolved = Presolved.unchanged(handover.lp);
        }
        if (presolved == null) {
            return Ending.STOPPED;
        }
        presolve = null;
        if (presolved.outcome() == Presolved.Outcome.INFEASIBLE_OR_UNBOUNDED) {
            // A program whose relaxation has had an optimum cannot be unbounded.
            return handover.hasBasis() ? Ending.EXHAUSTED : Ending.EXHAUSTED_OR_UNBOUNDED;
        }
        MixedProgram program = reducedProgram(presolved);
        if (program == null) {
            return Ending.EXHAUSTED;
        }
        search = new Search(program, handover.ancestry.then(presolved), campaign, oracle);
        assert known.allowsReductionTo(search.known);
        known = search.known;
        handover.passPseudocosts(presolved, search);
        return Ending.DONE;
    }

    private @Nullable MixedProgram reducedProgram(Presolved reduction) {
        boolean[] isInteger = new boolean[reduction.reduced().columnCount];
        for (int j = 0; j < isInteger.length; j++) {
            isInteger[j] = handover.isInteger[reduction.originOf(j)];
        }
        MixedProgram program = new MixedProgram(reduction.reduced(), isInteger);
        campaign.budget.spend(60 * program.size());
        return campaign.techniques.contains(Technique.PRESOLVE) ? ImpliedIntegers.mark(program) : program;
    }

    private Ending probe(Search probed) {
        if (probing == null && !probed.propagate()) {
            return Ending.EXHAUSTED;
        }
        probing = probing == null ? new Probing(probed) : probing;
        if (!probing.advance()) {
            return Ending.EXHAUSTED;
        }
        if (!campaign.goesOn()) {
            return Ending.STOPPED;
        }
        if (handover.hasBasis()) {
            handover.passRelaxation(Objects.requireNonNull(presolved), probed);
            root = rootOf(probed);
        } else if (probingRounds++ < MOST_PROBING_ROUNDS
                && probed.uses(Technique.PRESOLVE)
                && probing.changedColumns() > PROBED_SHARE * probed.program.columnCount) {
            restart(probing.equations());
        } else {
            heuristicsOf(probed).runBeforeRelaxation();
            firstSolve = new ColdRun(Handover.of(probed, List.of()).lp, campaign.context).begin(0, true);
        }
        return Ending.DONE;
    }

    /** The first relaxation may be hard, so it gets all the starts of a linear program. */
    private Ending solveFirstRelaxation(Search relaxed, ColdRun run) {
        Standing standing = run.advance(Monitor.NONE);
        if (standing == Standing.PAUSED || standing == Standing.STOPPED) {
            return standing == Standing.PAUSED ? Ending.DONE : Ending.STOPPED;
        }
        relaxed.relax(List.of(), new Seed(run.seed().basis, null, null));
        firstSolve = null;
        root = rootOf(relaxed);
        return Ending.DONE;
    }

    private Heuristics heuristicsOf(Search of) {
        return new Heuristics(of, isSubSearch() ? null : this, workAtStart);
    }

    private Root rootOf(Search of) {
        return new Root(of, heuristicsOf(of), isSubSearch());
    }

    private void restart(List<Row> equations) {
        bound();
        earlierNodes = nodes();
        handover = Handover.of(Objects.requireNonNull(search), equations);
        search = null;
        probing = null;
        root = null;
        tree = null;
    }

    private void raiseBound(double belowCutoff) {
        bound = Math.max(bound, search == null ? belowCutoff : search.steps.roundUp(belowCutoff));
    }
}
