package org.longstep.internal.exact;

import org.longstep.Solver;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.VariableStatus;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Sense;
import org.longstep.sparse.SparseMatrix;
import org.longstep.testing.ClaimDraft;

/** Floating-point help for exact solves, from the public solver down to none. */
final class FloatingSolvers {
    private FloatingSolvers() {}

    static Claim solve(LinearProgram lp, byte[] basis, long iterationLimit) {
        SparseMatrix matrix = SparseMatrix.ofColumns(lp.rowCount, lp.columnStart, lp.rowIndex, lp.value);
        Model model =
                Model.of(Sense.MINIMIZE, matrix, lp.cost, lp.columnLower, lp.columnUpper, lp.rowLower, lp.rowUpper);
        Solver solver = new Solver(model, Options.defaults().withIterationLimit(iterationLimit));
        solver.startFrom(VariableStatus.decode(basis, lp.columnCount));
        return ClaimDraft.of(solver.solve()).claim();
    }

    /** Gives back the basis that it was given. */
    static FloatingSolver none() {
        return (lp, basis, iterationLimit) -> {
            ClaimDraft answer = new ClaimDraft(lp.rowCount, lp.columnCount);
            System.arraycopy(basis, 0, answer.basis, 0, basis.length);
            return answer.claim();
        };
    }
}
