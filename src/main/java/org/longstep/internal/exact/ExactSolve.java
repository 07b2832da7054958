package org.longstep.internal.exact;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.exact.linear.ExactWork;
import org.longstep.internal.exact.linear.RationalVector;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.LinearProgram;

/** Turns a floating-point answer into an exact verdict: by its own basis, by refinement, or else by exact pivots. */
public final class ExactSolve {
    /** Refinement ends after this many rounds in a row with neither fewer nor smaller violations than ever before. */
    private static final int IDLE_ROUNDS = 3;

    private final IntegerProgram program;
    private final ExactWork work;
    private final BasisRefinement refinement;
    private final RayRecovery rays;
    private final Verdicts verdicts;
    /** The latest basis, which outlives a stop. */
    private final byte[] reached;
    /** Once there is one the costs no longer matter: any feasible point makes the program unbounded. */
    private @Nullable RationalVector descentRay;

    private ExactSolve(LinearProgram lp, FloatingSolver floating, Budget budget, ExactWork work, byte[] reached) {
        this.reached = reached;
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
     * @param start any claim with a basis; the better it is, the sooner this ends. It is not changed.
     * @param budget polled throughout; an exact pivot counts as an iteration
     * @param workLimit in counted units of about a nanosecond, so the same call always stops at the same place; {@link
     *     Long#MAX_VALUE} for none
     */
    public static ExactAnswer run(
            LinearProgram lp, Claim start, FloatingSolver floating, Budget budget, long workLimit) {
        ExactWork work = new ExactWork(budget, workLimit);
        byte[] reached = Objects.requireNonNull(start.basis()).clone();
        try {
            ExactAnswer answer = new ExactSolve(lp, floating, budget, work, reached).refine(start);
            return new ExactCheck(lp, work).proves(answer) ? answer : ExactAnswer.withoutVerdict(reached);
        } catch (ExactWork.Exhausted e) {
            return ExactAnswer.withoutVerdict(reached);
        }
    }

    private ExactAnswer refine(Claim start) {
        Claim claim = start;
        ExactBasis basis = ExactBasis.repaired(program, reached, work);
        ExactBasis best = basis;
        int fewest = Integer.MAX_VALUE;
        int smallest = Integer.MAX_VALUE;
        boolean moved = true;
        for (int idle = 0; ; idle++) {
            if (claim instanceof Claim.Infeasibility infeasibility) {
                RationalVector row = rays.farkasRow(basis, infeasibility.ray());
                if (row != null) {
                    return verdicts.infeasible(basis, row);
                }
            } else if (claim instanceof Claim.Unboundedness unboundedness && descentRay == null) {
                descentRay = rays.descentRay(basis, unboundedness.ray());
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
            reach(Objects.requireNonNull(claim.basis()));
            moved = !Arrays.equals(reached, basis.statuses());
            if (moved) {
                basis = ExactBasis.repaired(program, reached, work);
            }
        }
    }

    private ExactAnswer pivotFrom(ExactBasis start) {
        ExactSimplex simplex = new ExactSimplex(program, start, ExactSimplex.PATIENCE, work);
        try {
            RationalVector row = simplex.reachFeasibility();
            if (row != null) {
                return verdicts.infeasible(simplex.basis(), row);
            }
            if (descentRay == null) {
                descentRay = simplex.reachOptimality();
            }
            return feasibleVerdict(simplex.basis());
        } finally {
            reach(simplex.basis().statuses());
        }
    }

    private void reach(byte[] basis) {
        System.arraycopy(basis, 0, reached, 0, reached.length);
    }

    private ExactAnswer feasibleVerdict(ExactBasis basis) {
        return descentRay == null ? verdicts.optimal(basis) : verdicts.unbounded(basis, descentRay);
    }
}
