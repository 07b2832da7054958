package org.longstep.internal.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.exact.linear.ExactWork;
import org.longstep.internal.exact.linear.RationalVector;
import org.longstep.internal.lp.Answer;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.model.Status;

/** Turns a floating-point answer into an exact verdict: by its own basis, by refinement, or else by exact pivots. */
public final class ExactSolve {
    /** Refinement ends after this many rounds in a row with neither fewer nor smaller violations than ever before. */
    private static final int IDLE_ROUNDS = 3;

    private final IntegerProgram program;
    private final ExactWork work;
    private final BasisRefinement refinement;
    private final RayRecovery rays;
    private final Verdicts verdicts;
    /** Once there is one the costs no longer matter: any feasible point makes the program unbounded. */
    private @Nullable RationalVector descentRay;

    private ExactSolve(LinearProgram lp, FloatingSolver floating, Budget budget, ExactWork work) {
        this.work = work;
        program = new IntegerProgram(lp, work);
        refinement = new BasisRefinement(lp, program, floating, budget, work);
        rays = new RayRecovery(lp, program, work);
        verdicts = new Verdicts(program, work);
    }

    /**
     * Solves a program exactly. A verdict has passed {@link ExactCheck}; without limits there always is one.
     *
     * @param lp a program whose bounds do not cross
     * @param start any status, basis and rays; the better they are, the sooner this ends. It is not changed.
     * @param budget polled throughout; an exact pivot counts as an iteration
     * @param workLimit in counted units of about a nanosecond, so the same call always stops at the same place; {@link
     *     Long#MAX_VALUE} for none
     */
    public static ExactAnswer run(
            LinearProgram lp, Answer start, FloatingSolver floating, Budget budget, long workLimit) {
        ExactWork work = new ExactWork(budget, workLimit);
        try {
            ExactAnswer answer = new ExactSolve(lp, floating, budget, work).refine(start);
            return new ExactCheck(lp, work).proves(answer) ? answer : ExactAnswer.withoutVerdict(Status.IMPRECISE);
        } catch (ExactWork.Exhausted e) {
            return ExactAnswer.withoutVerdict(budget.stopStatus());
        }
    }

    private ExactAnswer refine(Answer start) {
        Answer claim = start;
        ExactBasis basis = ExactBasis.repaired(program, claim.basis, work);
        ExactBasis best = basis;
        int fewest = Integer.MAX_VALUE;
        int smallest = Integer.MAX_VALUE;
        boolean moved = true;
        for (int idle = 0; ; idle++) {
            if (claim.status == Status.INFEASIBLE) {
                RationalVector row = rays.farkasRow(basis, claim.rowRay);
                if (row != null) {
                    return verdicts.infeasible(basis, row);
                }
            } else if (claim.status == Status.UNBOUNDED && descentRay == null) {
                descentRay = rays.descentRay(basis, claim.columnRay);
                moved |= descentRay != null;
            }
            Violations violations = Violations.of(program, basis, descentRay == null);
            if (violations.count() == 0) {
                return feasibleVerdict(basis);
            }
            if (violations.count() < fewest || violations.largestExponent() < smallest) {
                idle = 0;
                best = violations.count() <= fewest ? basis : best;
                fewest = Math.min(fewest, violations.count());
                smallest = Math.min(smallest, violations.largestExponent());
            } else if (idle >= IDLE_ROUNDS || !moved) {
                return pivotFrom(best);
            }
            claim = refinement.refine(basis, violations, descentRay == null);
            moved = !Arrays.equals(claim.basis, basis.statuses());
            if (moved) {
                basis = ExactBasis.repaired(program, claim.basis, work);
            }
        }
    }

    private ExactAnswer pivotFrom(ExactBasis start) {
        ExactSimplex simplex = new ExactSimplex(program, start, ExactSimplex.PATIENCE, work);
        RationalVector row = simplex.reachFeasibility();
        if (row != null) {
            return verdicts.infeasible(simplex.basis(), row);
        }
        if (descentRay == null) {
            descentRay = simplex.reachOptimality();
        }
        return feasibleVerdict(simplex.basis());
    }

    private ExactAnswer feasibleVerdict(ExactBasis basis) {
        return descentRay == null ? verdicts.optimal(basis) : verdicts.unbounded(basis, descentRay);
    }
}
