package org.longstep.internal.integer.state;

import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.SolveContext;

/** What all searches of one solve share, through restarts and into the neighbourhoods that heuristics search. */
public final class Campaign {
    public final SolveContext context;
    public final Budget budget;
    public final BestPoint best;
    public final Set<Technique> techniques;

    /** Seeded, so that every run takes the same path. */
    public final SplittableRandom random = new SplittableRandom(1);

    /** The memory that the open nodes may take before the search goes depth first. */
    public final long bytesForNodes;

    private final Runnable reporter;

    public Campaign(
            SolveContext context, BestPoint best, Set<Technique> techniques, long bytesForNodes, Runnable reporter) {
        this.context = context;
        this.best = best;
        this.techniques = techniques;
        this.bytesForNodes = bytesForNodes;
        this.reporter = reporter;
        budget = context.budget;
    }

    /** Returns a campaign on the same budget for another objective. */
    public Campaign seeking(BestPoint other) {
        return new Campaign(context, other, techniques, bytesForNodes, reporter);
    }

    public Campaign without(Technique technique) {
        Set<Technique> others = EnumSet.noneOf(Technique.class);
        others.addAll(techniques);
        others.remove(technique);
        return new Campaign(context, best, others, bytesForNodes, reporter);
    }

    /** Reports progress if that is due, and returns whether the search may go on. */
    public boolean goesOn() {
        reporter.run();
        return !budget.isExpired();
    }
}
