package org.longstep.internal.integer.state;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.integer.program.IntList;
import org.longstep.internal.integer.program.Margins;
import org.longstep.internal.integer.program.MixedProgram;
import org.longstep.internal.integer.program.ObjectiveSteps;
import org.longstep.internal.integer.program.Row;
import org.longstep.internal.integer.program.Sides;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.Seed;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/** The state of the search on one program, from its presolve to its end or the next restart. */
public final class Search {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    public final MixedProgram program;
    public final Ancestry ancestry;
    public final Campaign campaign;
    public final Budget budget;
    public final KnownOptimum known;
    public final Domain domain;
    public final Cliques cliques;
    public final VariableBounds variableBounds;
    public final Pseudocosts pseudocosts;
    public final ObjectiveSteps steps;

    /** The budget's work when this search began. */
    public final long workAtStart;

    private final Inequality objectiveRow;

    private @Nullable Relaxation relaxation;
    private double cutoff = INFINITY;
    private int improvementsSeen;
    private double @Nullable [] guide;

    /** Prepares for a program. The oracle is for the test mode. */
    public Search(MixedProgram program, Ancestry ancestry, Campaign campaign, KnownOptimum.@Nullable Oracle oracle) {
        this.program = program;
        this.ancestry = ancestry;
        this.campaign = campaign;
        budget = campaign.budget;
        workAtStart = budget.work();
        steps = uses(Technique.WHOLE_OBJECTIVE) ? ObjectiveSteps.of(program) : ObjectiveSteps.NONE;
        known = oracle == null ? KnownOptimum.NONE : KnownOptimum.of(program, oracle, this::cutoff);
        domain = new Domain(program, budget, known);
        cliques = new Cliques(program.columnCount, known);
        variableBounds = new VariableBounds(program.columnCount, known);
        pseudocosts = new Pseudocosts(program.columnCount);
        int[] columns = new int[program.columnCount];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = j;
        }
        objectiveRow = domain.add(columns, program.lp.cost, 1, INFINITY);
    }

    public boolean uses(Technique technique) {
        return campaign.techniques.contains(technique);
    }

    /** Returns whether the budget's work is below a value, and it has not expired. */
    public boolean mayWorkUntil(long workEnd) {
        return budget.work() < workEnd && !budget.isExpired();
    }

    /** Builds the relaxation, with some cuts and from a seed that includes them. */
    public void relax(List<Row> cuts, Seed seed) {
        relaxation = new Relaxation(program, domain, known, campaign.context.child(), cuts, seed);
    }

    public boolean isRelaxed() {
        return relaxation != null;
    }

    public Relaxation relaxation() {
        return Objects.requireNonNull(relaxation);
    }

    /** Returns the objective above which no point is worth finding. It only falls. */
    public double cutoff() {
        followBestPoint();
        return cutoff;
    }

    /** Returns whether a bound, which is infinite where no point is feasible, leaves none worth finding. */
    public boolean isBeyondCutoff(double bound) {
        return bound > cutoff() || bound == INFINITY;
    }

    /** Returns whether a bound below the cutoff leaves no point that beats the best by more than the caller's gap. */
    public boolean isWithinGap(double bound) {
        BestPoint best = campaign.best;
        return best.exists() && bound <= cutoff() && best.objective() - steps.roundUp(bound) <= best.allowedGap();
    }

    /** Returns the best point in this program's columns, where it need not be feasible; null without one. */
    public double @Nullable [] guide() {
        followBestPoint();
        if (guide == null && campaign.best.exists()) {
            guide = ancestry.project(campaign.best.values());
        }
        return guide;
    }

    /** Propagates the bounds with the present cutoff; returns false if no point worth finding is left. */
    public boolean propagate() {
        objectiveRow.limit = cutoff() - program.lp.constant;
        if (cutoff < INFINITY) {
            domain.wake(objectiveRow);
        }
        return domain.propagate();
    }

    /** Opens a level with a higher bound and propagates it; returns false if that leaves no point. */
    public boolean branch(int side, double value) {
        int before = domain.trail.size();
        boolean holds = domain.decide(side, value) && propagate();
        pseudocosts.noteInferences(side, domain.trail.size() - before);
        return holds;
    }

    /** Fixes a column in a new level and propagates. If that leaves no point, it undoes the level and returns false. */
    public boolean fix(int column, double value) {
        int level = domain.level();
        boolean holds =
                domain.decide(Sides.lower(column), value) && domain.decide(Sides.upper(column), -value) && propagate();
        if (!holds) {
            domain.backtrack(level);
        }
        return holds;
    }

    /** Solves the relaxation against the cutoff. */
    public Relaxation.Outcome solve(long mostSteps) {
        return relaxation().solve(cutoff(), mostSteps);
    }

    /** Lists the integer columns that are not whole at the relaxation's optimum. */
    public void listFractional(IntList into) {
        double[] point = relaxation().values();
        into.clear();
        for (int j : program.integers) {
            if (Margins.isFractional(point[j]) && point[j] > domain.lower(j) && point[j] < domain.upper(j)) {
                into.add(j);
            }
        }
    }

    /** Offers a point of this program whose integer columns are nearly whole. */
    public void offer(double[] point) {
        campaign.best.offer(ancestry.expand(rounded(point)));
    }

    /**
     * Settles a node whose integer columns are all fixed, at a point's values, by a verified solve of this program.
     *
     * @return false if that fails, or finds a point below the cutoff which the caller's program does not bear out
     */
    public boolean settle(double[] point) {
        Solution leaf = campaign.best.completion.solveWithIntegersOf(program, point);
        if (leaf.status() == Status.OPTIMAL) {
            offer(leaf.values());
            return leaf.objective() > cutoff();
        }
        return leaf.status() == Status.INFEASIBLE;
    }

    private double[] rounded(double[] point) {
        double[] rounded = point.clone();
        for (int j : program.integers) {
            rounded[j] = Math.rint(rounded[j]);
        }
        return rounded;
    }

    private void followBestPoint() {
        BestPoint best = campaign.best;
        if (improvementsSeen != best.improvements() && best.exists()) {
            improvementsSeen = best.improvements();
            guide = null;
            cutoff = Math.min(cutoff, steps.cutoffBelow(best.objective(), best.optimalityMargin()));
        }
    }
}
