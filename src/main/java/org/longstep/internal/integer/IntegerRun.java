package org.longstep.internal.integer;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.integer.program.MixedProgram;
import org.longstep.internal.integer.state.BestPoint;
import org.longstep.internal.integer.state.Campaign;
import org.longstep.internal.integer.state.KnownOptimum;
import org.longstep.internal.integer.state.Technique;
import org.longstep.internal.integer.tree.Ending;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.verify.Verifier;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/** The way from a model to its verdict, which may take many solves. The best point outlives it. */
final class IntegerRun {
    private final MixedProgram program;
    private final Campaign campaign;
    private final LinearSolves linear;

    private BranchAndCut search;
    private boolean mayRetry;
    private long earlierNodes;

    /** How the search ended; null until it has. */
    private @Nullable Ending ending;

    /** The verified relaxation, where the search has found no optimum. */
    private @Nullable Solution relaxation;

    /** Looks for any point at all, once the relaxation is known to be unbounded. */
    private @Nullable BranchAndCut feasibility;

    private @Nullable BestPoint anyPoint;
    private String message = "";

    IntegerRun(MixedProgram program, Campaign campaign, LinearSolves linear, KnownOptimum.@Nullable Oracle oracle) {
        this.program = program;
        this.campaign = campaign;
        this.linear = linear;
        search = new BranchAndCut(program, campaign, oracle);
        mayRetry = campaign.techniques.contains(Technique.PRESOLVE);
    }

    long nodes() {
        return earlierNodes + search.nodes() + (feasibility == null ? 0 : feasibility.nodes());
    }

    double bound() {
        return Math.min(search.bound(), campaign.best.objective());
    }

    String message() {
        return message;
    }

    /** Returns the relaxation if its ray is the verdict's, and else null. */
    @Nullable
    Solution relaxation() {
        return relaxation;
    }

    /** Goes on; returns the verdict, {@code IMPRECISE}, or null if the budget expired. */
    @Nullable
    Status advance() {
        if (ending == null || ending == Ending.STOPPED || ending == Ending.WITHIN_GAP) {
            ending = Verifier.crossedBound(program.lp) >= 0 ? Ending.EXHAUSTED : search.advance();
        }
        if (ending == Ending.EXHAUSTED && search.isUndecided() && mayRetry) {
            // The reduced program has a point that the caller's lacks: presolve's rounding has met a huge coefficient.
            mayRetry = false;
            earlierNodes = search.nodes();
            search = search.againWithoutPresolve(program);
            ending = search.advance();
        }
        if (ending == Ending.STOPPED) {
            return null;
        }
        if (ending == Ending.WITHIN_GAP) {
            return isOptimal() ? Status.OPTIMAL : Status.WITHIN_GAP;
        }
        if (ending == Ending.ABANDONED) {
            return imprecise(
                    "the search went deeper than the heap allows; bound the integer columns, or give it more memory");
        }
        if (ending == Ending.EXHAUSTED && campaign.best.exists()) {
            return judgePoint();
        }
        if (relaxation == null || !relaxation.status().isVerdict()) {
            relaxation = linear.solveRelaxation();
        }
        return switch (relaxation.status()) {
            case INFEASIBLE -> campaign.best.exists() ? judgeBounded() : Status.INFEASIBLE;
            case UNBOUNDED -> ending == Ending.EXHAUSTED ? judgeEmptiness() : seekAnyPoint();
            case OPTIMAL -> judgeBounded();
            case IMPRECISE -> ending == Ending.EXHAUSTED ? judgeEmptiness() : imprecise(relaxation.message());
            default -> null;
        };
    }

    private Status judgeBounded() {
        if (ending == Ending.UNBOUNDED) {
            return imprecise("rounding made a relaxation with an optimum look unbounded");
        }
        search.noteExhaustion();
        return campaign.best.exists() ? judgePoint() : judgeEmptiness();
    }

    private Status judgePoint() {
        return isOptimal() ? Status.OPTIMAL : undecided();
    }

    private boolean isOptimal() {
        return campaign.best.objective() - search.bound() <= campaign.best.optimalityMargin();
    }

    private Status judgeEmptiness() {
        return search.isUndecided() ? undecided() : Status.INFEASIBLE;
    }

    /** The data are rational, so a multiple of the relaxation's ray is whole, and any point has it. */
    private @Nullable Status seekAnyPoint() {
        if (campaign.best.exists()) {
            return Status.UNBOUNDED;
        }
        if (feasibility == null || anyPoint == null) {
            LinearProgram costless = program.lp.copy();
            Arrays.fill(costless.cost, 0);
            MixedProgram any = new MixedProgram(costless, program.isInteger);
            anyPoint = new BestPoint(any, linear, campaign.context);
            feasibility = new BranchAndCut(any, campaign.seeking(anyPoint), null);
        }
        Ending end = feasibility.advance();
        if (anyPoint.exists()) {
            campaign.best.adopt(anyPoint.values());
            return Status.UNBOUNDED;
        }
        if (end == Ending.STOPPED) {
            return null;
        }
        return end == Ending.ABANDONED || feasibility.isUndecided() ? undecided() : Status.INFEASIBLE;
    }

    private Status undecided() {
        return imprecise("a part of the search could not be settled in floating point");
    }

    private Status imprecise(String why) {
        message = why;
        return Status.IMPRECISE;
    }
}
