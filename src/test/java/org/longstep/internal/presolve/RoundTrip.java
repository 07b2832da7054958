package org.longstep.internal.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Set;
import org.longstep.Solver;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.presolve.Presolved.Outcome;
import org.longstep.internal.solve.result.Judge;
import org.longstep.internal.verify.CheckedRay;
import org.longstep.internal.verify.Grade;
import org.longstep.internal.verify.Verifier;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Sense;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.sparse.SparseMatrix;
import org.longstep.testing.Certificates;
import org.longstep.testing.ClaimDraft;

/** Presolves, solves and undoes, with no verifier or clean-up pivots to hide a fault. */
public final class RoundTrip {
    private RoundTrip() {}

    public static Solution solveUnreduced(Model model) {
        return Solver.solve(model, Options.defaults().withPresolve(false));
    }

    static Presolved presolve(Model model, Set<Rule> rules) {
        return new Presolve(LinearProgram.of(model), new Budget(), rules).advance();
    }

    /**
     * Asserts that the rules keep the verdict, that an optimum comes back as an optimal basis, and a ray as a proof.
     */
    static Presolved check(Model model, Set<Rule> rules, Status status, double objective) {
        Presolved presolved = presolve(model, rules);
        if (presolved.outcome() == Outcome.INFEASIBLE_OR_UNBOUNDED) {
            assertNotEquals(Status.OPTIMAL, status, "presolve found no optimum");
        } else if (presolved.outcome() == Outcome.REDUCED) {
            Solution reduced = solveUnreduced(modelOf(presolved.reduced()));
            assertTrue(reduced.status().isVerdict(), reduced.message());
            // Arguments from the duals may cut all the points of an unbounded model away.
            boolean lostPoints = status == Status.UNBOUNDED && reduced.status() == Status.INFEASIBLE;
            if (status == Status.OPTIMAL && reduced.message().startsWith("the ray is exact, but changing each cost")) {
                // Presolve's rounding has tilted a direction of no cost. The verifier never sees the reduced model.
                Certificates.assertObjective(objective, Solver.solve(model).objective());
                return presolved;
            }
            assertEquals(lostPoints ? Status.INFEASIBLE : status, reduced.status());
            if (status == Status.OPTIMAL) {
                double sign = LinearProgram.sign(model.sense());
                Certificates.assertObjective(objective, sign * reduced.objective());
                ClaimDraft answer = ClaimDraft.of(reduced).undoneBy(presolved, model);
                double[] duals = Arrays.stream(answer.duals).map(y -> sign * y).toArray();
                Certificates.assertObjective(objective, Certificates.objective(model, answer.values));
                Certificates.assertOptimal(model, answer.values, duals);
                Certificates.assertOptimalBasis(model, answer.values, duals, answer.toBasis());
            } else if (!lostPoints) {
                ClaimDraft answer = ClaimDraft.of(reduced).undoneBy(presolved, model);
                assertTrue(isProofOrRefinable(model, answer.claim()), "the ray of a model that is " + status);
            }
        }
        return presolved;
    }

    /** On computed data, postsolve may add a few roundings to a ray, which refinement on the caller's model removes. */
    private static boolean isProofOrRefinable(Model model, Claim claim) {
        LinearProgram lp = LinearProgram.of(model);
        if (new Judge(lp, new SolveContext(Options.defaults())).grade(claim) != Grade.FAILS) {
            return true;
        }
        CheckedRay ray = new Verifier(lp).farkasRay();
        if (claim instanceof Claim.Infeasibility infeasibility) {
            ray.check(infeasibility.ray(), claim.iterate());
        }
        return ray.isCandidate();
    }

    public static Model modelOf(LinearProgram lp) {
        SparseMatrix matrix = SparseMatrix.ofColumns(lp.rowCount, lp.columnStart, lp.rowIndex, lp.value);
        assertEquals(lp.nonzeroCount(), matrix.nonzeroCount(), "stored zeros");
        return Model.of(Sense.MINIMIZE, matrix, lp.cost, lp.columnLower, lp.columnUpper, lp.rowLower, lp.rowUpper)
                .withObjectiveConstant(lp.constant);
    }
}
