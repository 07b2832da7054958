package org.longstep.internal.exact;

import java.util.List;
import org.longstep.internal.exact.linear.RationalVector;
import org.longstep.internal.lp.Claim;
import org.longstep.model.Fraction;
import org.longstep.model.Status;

/**
 * The outcome of an {@link ExactSolve}, for the minimum and with the signs of {@link Claim}. A list that the status
 * does not call for is empty. Making one costs no arithmetic, since a {@link Fraction} is reduced only on demand.
 */
public final class ExactAnswer {
    /** Columns, then the rows' activities; for an optimal or unbounded program. */
    final RationalVector point;
    /**
     * Columns, then rows. Optimal: the reduced costs and the duals. Infeasible: the same for zero costs, so {@code
     * -A'y} and the Farkas ray y. Unbounded: the ray and its activities.
     */
    final RationalVector proof;

    final byte[] basis;

    private final Status status;
    private final int columnCount;
    private final Fraction objective;

    ExactAnswer(
            Status status,
            int columnCount,
            byte[] basis,
            RationalVector point,
            Fraction objective,
            RationalVector proof) {
        this.status = status;
        this.columnCount = columnCount;
        this.basis = basis;
        this.point = point;
        this.objective = objective;
        this.proof = proof;
    }

    static ExactAnswer withoutVerdict(byte[] basis) {
        return new ExactAnswer(Status.IMPRECISE, 0, basis, RationalVector.EMPTY, Fraction.ZERO, RationalVector.EMPTY);
    }

    /** Returns OPTIMAL, INFEASIBLE or UNBOUNDED, or IMPRECISE if the budget or the work ran out. */
    public Status status() {
        return status;
    }

    /** Returns whether there is a feasible point, as for an optimal or unbounded program. */
    public boolean hasPoint() {
        return status == Status.OPTIMAL || status == Status.UNBOUNDED;
    }

    /** Returns the point's objective, with the constant. */
    public Fraction objective() {
        if (!hasPoint()) {
            throw new IllegalStateException("there is no feasible point: the status is " + status.label());
        }
        return objective;
    }

    /** Returns the point, by column. */
    public List<Fraction> values() {
        return byColumn(point, hasPoint());
    }

    /** Returns the point's activities, by row. */
    public List<Fraction> activities() {
        return byRow(point, hasPoint());
    }

    /** Returns the optimum's duals, by row. */
    public List<Fraction> duals() {
        return byRow(proof, status == Status.OPTIMAL);
    }

    /** Returns the optimum's reduced costs, by column. */
    public List<Fraction> reducedCosts() {
        return byColumn(proof, status == Status.OPTIMAL);
    }

    /** Returns the proof of infeasibility, as in {@link Claim.Infeasibility}. Its largest entry has size 1. */
    public List<Fraction> rowRay() {
        return byRow(proof, status == Status.INFEASIBLE);
    }

    /** Returns the direction of endless descent, as in {@link Claim.Unboundedness}, scaled like {@link #rowRay}. */
    public List<Fraction> columnRay() {
        return byColumn(proof, status == Status.UNBOUNDED);
    }

    /** Returns a verdict's basis, which is nonsingular. Without a verdict, it is where another solve should start. */
    public byte[] basis() {
        return basis.clone();
    }

    private List<Fraction> byColumn(RationalVector vector, boolean present) {
        return present ? vector.fractions(0, columnCount) : List.of();
    }

    private List<Fraction> byRow(RationalVector vector, boolean present) {
        return present ? vector.fractions(columnCount, basis.length) : List.of();
    }
}
