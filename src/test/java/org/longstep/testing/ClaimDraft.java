package org.longstep.testing;

import java.util.Arrays;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.ClaimBuffer;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.StopReason;
import org.longstep.internal.lp.VariableStatus;
import org.longstep.internal.presolve.Presolved;
import org.longstep.model.Basis;
import org.longstep.model.Model;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/** The parts of any claim, for a test to fill in or spoil before it makes one of them. */
public final class ClaimDraft {
    public final double[] values;
    public final double[] duals;
    public final byte[] basis;
    public final double[] rowRay;
    public final double[] columnRay;
    public Status status = Status.IMPRECISE;

    private final ClaimBuffer buffer;

    public ClaimDraft(int rowCount, int columnCount) {
        buffer = new ClaimBuffer(rowCount, columnCount);
        values = buffer.iterate.values;
        duals = buffer.iterate.duals;
        basis = buffer.basis;
        rowRay = buffer.infeasibility.ray();
        columnRay = buffer.unboundedness.ray();
    }

    /** Takes all that a solution has, for the minimum. Without a basis of its own it gets the slack basis. */
    public static ClaimDraft of(Solution solution) {
        Model model = solution.model();
        ClaimDraft draft = slackBasis(model.rowCount(), model.columnCount());
        double sign = LinearProgram.sign(model.sense());
        draft.status = solution.status();
        Arrays.setAll(draft.values, j -> solution.hasPoint() ? solution.value(j) : 0);
        Arrays.setAll(draft.duals, i -> solution.hasDuals() ? sign * solution.dual(i) : 0);
        solution.infeasibilityRay().ifPresent(ray -> Arrays.setAll(draft.rowRay, i -> ray[i]));
        solution.unboundedRay().ifPresent(ray -> Arrays.setAll(draft.columnRay, j -> ray[j]));
        solution.basis()
                .ifPresent(
                        given -> System.arraycopy(VariableStatus.encode(given), 0, draft.basis, 0, draft.basis.length));
        return draft;
    }

    public static ClaimDraft slackBasis(int rowCount, int columnCount) {
        ClaimDraft draft = new ClaimDraft(rowCount, columnCount);
        Arrays.fill(draft.basis, 0, columnCount, VariableStatus.AT_LOWER);
        return draft;
    }

    public Claim claim() {
        return switch (status) {
            case OPTIMAL -> buffer.optimum;
            case INFEASIBLE -> buffer.infeasibility;
            case UNBOUNDED -> buffer.unboundedness;
            default -> buffer.partial(StopReason.INACCURACY, true);
        };
    }

    /** Returns what postsolve makes of this claim. */
    public ClaimDraft undoneBy(Presolved presolved, Model original) {
        ClaimDraft undone = new ClaimDraft(original.rowCount(), original.columnCount());
        undone.status = presolved.undo(claim(), undone.buffer) instanceof Claim.Partial ? Status.IMPRECISE : status;
        return undone;
    }

    public Basis toBasis() {
        return VariableStatus.decode(basis, values.length);
    }
}
