package org.longstep.internal.exact;

import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.LinearProgram;

/** The floating-point solver that {@link ExactSolve} refines with. Nothing that it claims is trusted. */
@FunctionalInterface
public interface FloatingSolver {
    /**
     * Solves a program from a basis. The kind of claim, its basis and its ray are read, before the next call.
     * Iterations should be counted on the exact solve's {@link Budget}, from which their work is charged.
     *
     * @param lp the model's matrix with a slack column added for each row. Within one exact solve this is always the
     *     same object, with new costs and column bounds, which never cross.
     * @param basis a nonsingular basis, as in {@link Claim#basis}
     * @param iterationLimit the most iterations that this call may take
     */
    Claim solve(LinearProgram lp, byte[] basis, long iterationLimit);
}
