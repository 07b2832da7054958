package org.longstep.internal.presolve;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.ClaimBuffer;
import org.longstep.internal.lp.Iterate;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.StopReason;
import org.longstep.internal.lp.VariableStatus;
import org.longstep.internal.presolve.state.Box;
import org.longstep.internal.presolve.state.Lines;
import org.longstep.internal.presolve.state.Postsolve;
import org.longstep.internal.presolve.state.Postsolve.Duals;
import org.longstep.internal.presolve.state.PresolveTolerances;
import org.longstep.internal.presolve.state.Problem;
import org.longstep.internal.presolve.state.UndoStack;

/** What presolve made of a program, and the way back. It keeps none of presolve's working storage. */
public final class Presolved {
    /** How presolve ended. */
    public enum Outcome {
        /** Too little could be removed to be worth a second program. */
        UNCHANGED,
        /** There is a smaller program with the same optimum. */
        REDUCED,
        /** The program appears to have no optimum; solving the original gives the certificate. */
        INFEASIBLE_OR_UNBOUNDED
    }

    private final Outcome outcome;
    private final LinearProgram original;
    private final LinearProgram reduced;
    private final UndoStack undo;
    /** By reduced column, then reduced row: the original variable. */
    private final int[] origin;

    private final List<Box> boxes;

    // By original column: bounds that hold for every expanded point.
    private final double[] lastLower;
    private final double[] lastUpper;

    /** An outcome without a reduced program. */
    Presolved(Outcome outcome, LinearProgram original) {
        this.outcome = outcome;
        this.original = original;
        reduced = original;
        undo = new UndoStack();
        origin = new int[0];
        boxes = List.of();
        lastLower = original.columnLower;
        lastUpper = original.columnUpper;
    }

    /** Packs what is left of a problem. */
    Presolved(Problem problem, LinearProgram original) {
        outcome = Outcome.REDUCED;
        this.original = original;
        undo = problem.undo;
        boxes = problem.boxes;
        lastLower = problem.lower;
        lastUpper = problem.upper;
        origin = new int[problem.columns.live + problem.rows.live];
        int entries = problem.columns.entryCount();
        reduced = new LinearProgram(
                problem.rows.live, new int[problem.columns.live + 1], new int[entries], new double[entries]);
        reduced.constant = problem.constant;
        int[] newRow = packRows(problem);
        int count = 0;
        for (int j = 0; j < original.columnCount; j++) {
            if (problem.columns.isLive(j)) {
                packColumn(problem, j, count++, newRow);
            }
        }
    }

    /** Returns the reduction that changes nothing. */
    public static Presolved unchanged(LinearProgram lp) {
        return new Presolved(Outcome.UNCHANGED, lp);
    }

    /** Returns how presolve ended. */
    public Outcome outcome() {
        return outcome;
    }

    /** Returns the program to solve, which may be empty; the original unless the outcome is {@code REDUCED}. */
    public LinearProgram reduced() {
        return reduced;
    }

    /**
     * Expands a claim about {@link #reduced}. A feasible point stays feasible with its objective.
     *
     * <p>A basis is rarely lost. The claim then has none, and an optimum becomes no claim at all, but the buffer's
     * basis is still a good start.
     */
    public Claim undo(Claim claim, ClaimBuffer into) {
        byte[] basis = claim.basis();
        boolean hasBasis = undoWithBasis(claim.iterate(), basis, into) && basis != null;
        if (claim instanceof Claim.Infeasibility infeasibility) {
            undoBySigns(Duals.OF_FARKAS_RAY, infeasibility.ray(), into.infeasibility.ray());
            return new Claim.Infeasibility(into.iterate, hasBasis ? into.basis : null, into.infeasibility.ray());
        }
        if (claim instanceof Claim.Unboundedness unboundedness) {
            undoUnboundedRay(unboundedness.ray(), into.unboundedness.ray());
            return new Claim.Unboundedness(into.iterate, hasBasis ? into.basis : null, into.unboundedness.ray());
        }
        if (claim instanceof Claim.Partial partial) {
            undoBySigns(Duals.OF_BOUND, claim.iterate().duals, into.iterate.duals);
            return into.partial(partial.reason(), hasBasis);
        }
        if (basis == null) {
            undoBySigns(Duals.OF_BOUND, claim.iterate().duals, into.iterate.duals);
            return new Claim.Optimum(into.iterate, null);
        }
        return hasBasis ? into.optimum : into.partial(StopReason.INACCURACY, false);
    }

    /** Returns the original columns' values for a point of {@link #reduced}. */
    public double[] expand(double[] point) {
        Postsolve post = new Postsolve(original.rowCount, original.columnCount, Duals.OF_BASIS);
        for (int j = 0; j < reduced.columnCount; j++) {
            post.value[originOf(j)] = point[j];
        }
        undo.undoAll(post);
        return Arrays.copyOf(post.value, original.columnCount);
    }

    /** Returns a bound of an original column at every expanded point, if no columns were merged. */
    public double boundOf(int column, boolean upper) {
        return upper ? lastUpper[column] : lastLower[column];
    }

    /** Expands the values, and the duals and statuses as a basis implies them; returns whether a basis stays one. */
    private boolean undoWithBasis(Iterate iterate, byte @Nullable [] basis, ClaimBuffer into) {
        int columnCount = original.columnCount;
        Postsolve post = new Postsolve(original.rowCount, columnCount, Duals.OF_BASIS);
        for (int i = 0; i < reduced.rowCount; i++) {
            int row = originOf(reduced.columnCount + i);
            post.dual[row] = iterate.duals[i];
            post.status[row] = basis == null ? VariableStatus.BASIC : basis[reduced.columnCount + i];
        }
        for (int j = 0; j < reduced.columnCount; j++) {
            int column = originOf(j);
            post.value[column] = iterate.values[j];
            post.status[column] = basis == null ? VariableStatus.BASIC : basis[j];
            post.dual[column] = post.status[column] == VariableStatus.BASIC ? 0 : reducedCost(j, iterate.duals);
        }
        undo.undoAll(post);
        for (int j = 0; j < columnCount; j++) {
            if (original.columnLower[j] == original.columnUpper[j]) {
                post.chooseSide(j);
            }
        }
        for (int i = 0; i < original.rowCount; i++) {
            if (original.rowLower[i] == original.rowUpper[i]) {
                post.chooseSide(columnCount + i);
            }
        }
        System.arraycopy(post.value, 0, into.iterate.values, 0, columnCount);
        System.arraycopy(post.dual, columnCount, into.iterate.duals, 0, original.rowCount);
        System.arraycopy(post.status, 0, into.basis, 0, post.status.length);
        return post.keepsBasis;
    }

    /** Expands multipliers that belong to no optimal basis, and loses nothing of what they prove. */
    private void undoBySigns(Duals kind, double[] multipliers, double[] into) {
        Postsolve post = new Postsolve(original.rowCount, original.columnCount, kind);
        for (int i = 0; i < reduced.rowCount; i++) {
            post.dual[originOf(reduced.columnCount + i)] = multipliers[i];
        }
        weighColumns(post);
        for (Box box : boxes) {
            if (post.dual[box.column()] * box.direction() < 0) {
                post.dual[post.variableOfRow(box.row())] += post.dual[box.column()] / box.coefficient();
            }
        }
        weighColumns(post);
        undo.undoAll(post);
        System.arraycopy(post.dual, original.columnCount, into, 0, original.rowCount);
    }

    /** Gives each column that is left its reduced cost. */
    private void weighColumns(Postsolve post) {
        for (int j = 0; j < reduced.columnCount; j++) {
            double weight = post.cost(reduced.cost[j]);
            double size = Math.abs(weight);
            for (int k = reduced.columnStart[j]; k < reduced.columnStart[j + 1]; k++) {
                double term = reduced.value[k] * post.dual[originOf(reduced.columnCount + reduced.rowIndex[k])];
                weight -= term;
                size += Math.abs(term);
            }
            post.dual[originOf(j)] = Math.abs(weight) > PresolveTolerances.NOISE * size ? weight : 0;
        }
    }

    private void undoUnboundedRay(double[] ray, double[] into) {
        Postsolve post = new Postsolve(original.rowCount, original.columnCount, Duals.OF_BASIS);
        for (int j = 0; j < reduced.columnCount; j++) {
            post.value[originOf(j)] = ray[j];
        }
        undo.undoUnboundedRay(post);
        System.arraycopy(post.value, 0, into, 0, original.columnCount);
    }

    /** Returns the original of a reduced variable, counting columns and then rows. */
    public int originOf(int variable) {
        return outcome == Outcome.REDUCED ? origin[variable] : variable;
    }

    private double reducedCost(int j, double[] duals) {
        double reducedCost = reduced.cost[j];
        for (int k = reduced.columnStart[j]; k < reduced.columnStart[j + 1]; k++) {
            reducedCost -= reduced.value[k] * duals[reduced.rowIndex[k]];
        }
        return reducedCost;
    }

    /** Returns the new number of each row that is left. */
    private int[] packRows(Problem problem) {
        int[] newRow = new int[original.rowCount];
        int count = 0;
        for (int i = 0; i < original.rowCount; i++) {
            if (problem.rows.isLive(i)) {
                origin[reduced.columnCount + count] = original.columnCount + i;
                reduced.rowLower[count] = problem.rowLower[i];
                reduced.rowUpper[count] = problem.rowUpper[i];
                newRow[i] = count++;
            }
        }
        return newRow;
    }

    private void packColumn(Problem problem, int j, int newColumn, int[] newRow) {
        Lines columns = problem.columns;
        origin[newColumn] = j;
        reduced.cost[newColumn] = problem.cost[j];
        reduced.columnLower[newColumn] = problem.lower[j];
        reduced.columnUpper[newColumn] = problem.upper[j];
        int place = reduced.columnStart[newColumn];
        for (int k = columns.start[j], end = columns.end(j); k < end; k++) {
            reduced.rowIndex[place] = newRow[columns.index[k]];
            reduced.value[place++] = columns.value[k];
        }
        reduced.columnStart[newColumn + 1] = place;
    }
}
