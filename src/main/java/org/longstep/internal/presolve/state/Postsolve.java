package org.longstep.internal.presolve.state;

import static org.longstep.internal.lp.VariableStatus.AT_LOWER;
import static org.longstep.internal.lp.VariableStatus.AT_UPPER;
import static org.longstep.internal.lp.VariableStatus.BASIC;
import static org.longstep.internal.lp.VariableStatus.FREE;

/**
 * A solution on its way back through the {@link UndoStack}.
 *
 * <p>Variables are the columns, then the rows. Values follow from values alone, so a feasible point that is no vertex
 * stays feasible. Every record restores as many basic variables as rows.
 */
public final class Postsolve {
    /** A row's place is scratch: activities are not kept. */
    public final double[] value;
    /** Reduced costs, then duals. */
    public final double[] dual;

    public final byte[] status;
    /** Cleared by the one undo that cannot always give an optimal basis back. */
    public boolean keepsBasis = true;

    private final int columnCount;
    private final Duals kind;

    /** What the duals stand for. Unless they are a basis's, a dual's sign and not a status says which bound it uses. */
    public enum Duals {
        OF_BASIS,
        /** Any that give a Lagrangian bound, as those of an interior point do. */
        OF_BOUND,
        /** Those of the program without its costs. */
        OF_FARKAS_RAY
    }

    /** Starts with every variable basic at zero. */
    public Postsolve(int rowCount, int columnCount, Duals kind) {
        this.kind = kind;
        this.columnCount = columnCount;
        value = new double[columnCount + rowCount];
        dual = new double[columnCount + rowCount];
        status = new byte[columnCount + rowCount];
    }

    /** Returns the variable of row i. */
    public int variableOfRow(int i) {
        return columnCount + i;
    }

    /** Returns a row's product with the values. */
    public double activity(SavedLine row) {
        return product(row, value, 0);
    }

    /** Returns what a cost counts for in the duals. */
    public double cost(double cost) {
        return kind == Duals.OF_FARKAS_RAY ? 0 : cost;
    }

    /** Returns a column's cost less its product with the duals. */
    public double reducedCost(double cost, SavedLine column) {
        return cost(cost) - product(column, dual, columnCount);
    }

    private static double product(SavedLine line, double[] vector, int first) {
        double sum = 0;
        for (int k = line.index.length - 1; k >= 0; k--) {
            sum += line.value[k] * vector[first + line.index[k]];
        }
        return sum;
    }

    public void makeBasic(int variable) {
        status[variable] = BASIC;
        dual[variable] = 0;
    }

    /** Puts a nonbasic variable with equal bounds on the side that its reduced cost asks for. */
    public void chooseSide(int variable) {
        if (status[variable] != BASIC) {
            status[variable] = dual[variable] < 0 ? AT_UPPER : AT_LOWER;
        }
    }

    /**
     * Undoes a tightening of one variable's bounds by those of a source, a basic variable that moves {@code ratio}
     * times as fast. If the first is nonbasic at a bound that came from the source, it enters and the source leaves.
     *
     * @return whether they changed places
     */
    public boolean undoTightening(int tightened, int source, double ratio, int flags) {
        if (kind != Duals.OF_BASIS) {
            status[tightened] = dual[tightened] < 0 ? AT_UPPER : AT_LOWER;
        } else if ((flags & Problem.BOUNDS_MEET) != 0) {
            chooseSide(tightened);
        }
        boolean atLower = status[tightened] == AT_LOWER && (flags & Problem.NEW_LOWER) != 0;
        boolean atUpper = status[tightened] == AT_UPPER && (flags & Problem.NEW_UPPER) != 0;
        if (atLower || atUpper) {
            dual[source] = dual[tightened] / ratio;
            status[source] = atLower == (ratio > 0) ? AT_LOWER : AT_UPPER;
            makeBasic(tightened);
        }
        return atLower || atUpper;
    }

    /** Puts a variable exactly on a bound that it misses only by the rounding of numbers of the given size. */
    public void snapToBound(int variable, double bound, double size) {
        if (Math.abs(value[variable] - bound) < PresolveTolerances.HARMLESS * (1 + size + Math.abs(bound))) {
            value[variable] = bound;
        }
    }

    /** Returns the finite bound nearest to zero, or zero if there is none. */
    public static double anchor(double lower, double upper) {
        double nearest = Math.abs(lower) <= Math.abs(upper) ? lower : upper;
        return Double.isInfinite(nearest) ? 0 : nearest;
    }

    /** Divides the value and status of {@code kept + ratio * other}, held by {@code kept}, between the two. */
    public void split(
            int kept, double keptLower, double keptUpper, int other, double lower, double upper, double ratio) {
        double total = value[kept];
        byte merged = status[kept];
        boolean atBound = merged == AT_LOWER || merged == AT_UPPER;
        boolean otherAtLower = (merged == AT_LOWER) == (ratio > 0);
        double otherBound = otherAtLower ? lower : upper;
        value[other] = atBound && Double.isFinite(otherBound) ? otherBound : anchor(lower, upper);
        double rest = total - ratio * value[other];
        value[kept] = Math.max(keptLower, Math.min(keptUpper, rest));
        boolean spills = value[kept] != rest;
        if (spills) {
            value[other] = (total - value[kept]) / ratio;
        }
        if (atBound) {
            status[other] = otherAtLower ? AT_LOWER : AT_UPPER;
            snapToBound(kept, merged == AT_LOWER ? keptLower : keptUpper, Math.abs(total));
            snapToBound(other, otherBound, Math.abs(total / ratio));
        } else {
            status[kept] = merged == BASIC && !spills ? BASIC : sideOf(value[kept], keptLower, keptUpper);
            status[other] = merged == BASIC && spills ? BASIC : sideOf(value[other], lower, upper);
        }
    }

    /** Gives the movement of {@code kept + ratio * other} along an unbounded ray to one that no bound stops. */
    public void splitRay(
            int kept, double keptLower, double keptUpper, int other, double lower, double upper, double ratio) {
        double speed = value[kept] / ratio;
        if (Double.isFinite(value[kept] > 0 ? keptUpper : keptLower) && Double.isInfinite(speed > 0 ? upper : lower)) {
            value[other] = speed;
            value[kept] = 0;
        }
    }

    private static byte sideOf(double value, double lower, double upper) {
        if (value == lower) {
            return AT_LOWER;
        }
        return value == upper ? AT_UPPER : FREE;
    }
}
