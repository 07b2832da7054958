package org.longstep.internal.presolve.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.VariableStatus;
import org.longstep.internal.presolve.state.Effort;
import org.longstep.internal.presolve.state.Postsolve;
import org.longstep.internal.presolve.state.PresolveCosts;
import org.longstep.internal.presolve.state.PresolveTolerances;
import org.longstep.internal.presolve.state.Reduction;
import org.longstep.internal.presolve.state.Rounding;
import org.longstep.internal.presolve.state.UndoStack;

/**
 * Subtracts from each row multiples of the shorter equations that it largely repeats. Running sums, for one, become
 * recurrences. It reads a program's own arrays, so that a matrix which mostly cancels is never copied for the other
 * rules.
 *
 * <p>Rows are taken in order of length, and equations are subtracted as they were given, so the transformation is unit
 * triangular. A row that repeats an equation almost surely has one of its two rarest columns, its <i>anchors</i>; only
 * equations anchored in the row are tried, the longest first.
 */
public final class Sparsification {
    private static final int NONE = -1;

    private final LinearProgram lp;
    /** The matrix as given, and the rows rewritten so far. */
    private final PackedRows given;

    private final PackedRows rewritten;
    /** By column: the place in {@link #byLength} of the longest equation anchored there, and its coefficient. */
    private final int[] anchored;

    private final double[] anchorValue;
    /** The rows, the shortest first. */
    private final int[] byLength;
    /** The row being rewritten, by column; all zero between rows. */
    private final double[] work;
    /** The columns where {@link #work} may be nonzero. */
    private final int[] pattern;

    private int patternSize;
    private final boolean[] isRewritten;
    private final List<Subtraction> subtractions = new ArrayList<>();
    private int saved;

    private Sparsification(LinearProgram lp, PackedRows given) {
        this.lp = lp;
        this.given = given;
        rewritten = new PackedRows(lp.rowCount);
        anchored = new int[lp.columnCount];
        anchorValue = new double[lp.columnCount];
        work = new double[lp.columnCount];
        pattern = new int[lp.columnCount];
        isRewritten = new boolean[lp.rowCount];
        byLength = given.byLength();
        Arrays.fill(anchored, NONE);
    }

    /** Returns a program with at least the given share fewer nonzeros, or else the same one. */
    public static LinearProgram apply(LinearProgram lp, double leastShare, UndoStack undo, Effort effort) {
        Sparsification rule = new Sparsification(lp, PackedRows.of(lp));
        effort.spend(lp.nonzeroCount());
        for (int rank = 0; rank < lp.rowCount && effort.spend(rule.given.length[rule.byLength[rank]]); rank++) {
            rule.reduce(rule.byLength[rank]);
            rule.anchor(rank);
        }
        boolean pays = !effort.isOver() && rule.saved > leastShare * lp.nonzeroCount();
        return pays ? rule.rewrite(undo) : lp;
    }

    private void anchor(int rank) {
        int i = byLength[rank];
        if (lp.rowLower[i] != lp.rowUpper[i]) {
            return;
        }
        int first = NONE;
        int second = NONE;
        int firstLength = Integer.MAX_VALUE;
        int secondLength = Integer.MAX_VALUE;
        for (int k = given.start[i], end = given.end(i); k < end; k++) {
            int length = lp.columnStart[given.index[k] + 1] - lp.columnStart[given.index[k]];
            if (length < secondLength && length > 1) {
                boolean rarest = length < firstLength;
                second = rarest ? first : k;
                secondLength = rarest ? firstLength : length;
                first = rarest ? k : first;
                firstLength = rarest ? length : firstLength;
            }
        }
        if (second != NONE) {
            anchorAt(first, rank);
            anchorAt(second, rank);
        }
    }

    private void anchorAt(int entry, int rank) {
        anchored[given.index[entry]] = rank;
        anchorValue[given.index[entry]] = given.value[entry];
    }

    private void reduce(int i) {
        patternSize = given.length[i];
        System.arraycopy(given.index, given.start[i], pattern, 0, patternSize);
        for (int k = given.start[i], end = given.end(i); k < end; k++) {
            work[given.index[k]] = given.value[k];
        }
        int savedBefore = saved;
        int below = lp.rowCount;
        for (int tries = 0; tries < PresolveCosts.EQUATIONS_TRIED_PER_ROW; tries++) {
            int j = longestAnchored(below);
            if (j == NONE) {
                break;
            }
            below = anchored[j];
            trySubtracting(i, byLength[below], work[j] / anchorValue[j]);
        }
        for (int p = 0; p < patternSize; p++) {
            int j = pattern[p];
            if (saved > savedBefore && work[j] != 0) {
                rewritten.append(i, j, work[j]);
            }
            work[j] = 0;
        }
        isRewritten[i] = saved > savedBefore;
    }

    /** Returns the column of the working row that anchors the longest equation below a rank. */
    private int longestAnchored(int below) {
        int best = NONE;
        int bestRank = NONE;
        for (int p = 0; p < patternSize; p++) {
            int rank = anchored[pattern[p]];
            if (rank > bestRank && rank < below) {
                best = pattern[p];
                bestRank = rank;
            }
        }
        return best;
    }

    private void trySubtracting(int i, int equation, double multiple) {
        int gain = Math.abs(multiple) <= PresolveTolerances.LARGEST_ROW_MULTIPLE ? gain(equation, multiple) : 0;
        if (gain == 0) {
            return;
        }
        for (int k = given.start[equation], end = given.end(equation); k < end; k++) {
            int j = given.index[k];
            if (work[j] == 0) {
                pattern[patternSize++] = j;
            }
            work[j] = Rounding.sum(work[j], -multiple * given.value[k]);
        }
        int kept = 0;
        for (int p = 0; p < patternSize; p++) {
            if (work[pattern[p]] != 0) {
                pattern[kept++] = pattern[p];
            }
        }
        patternSize = kept;
        saved += gain;
        subtractions.add(new Subtraction(i, equation, multiple));
    }

    /** Returns the entries that cancel less those that fill, or zero as soon as that cannot be half of the equation. */
    private int gain(int equation, double multiple) {
        int length = given.length[equation];
        int gain = length;
        for (int k = given.start[equation], end = given.end(equation); k < end; k++) {
            double entry = work[given.index[k]];
            if (Rounding.sum(entry, -multiple * given.value[k]) != 0) {
                gain -= entry == 0 ? 2 : 1;
                if (2 * gain < length) {
                    return 0;
                }
            }
        }
        return gain;
    }

    private LinearProgram rewrite(UndoStack undo) {
        for (int i = 0; i < lp.rowCount; i++) {
            for (int k = given.start[i]; k < given.end(i) && !isRewritten[i]; k++) {
                rewritten.append(i, given.index[k], given.value[k]);
            }
        }
        LinearProgram sparser = rewritten.withCostsAndBoundsOf(lp);
        // From the longest row down, each subtraction is of an equation that is still as it was given.
        for (int s = subtractions.size() - 1; s >= 0; s--) {
            Subtraction step = subtractions.get(s);
            double shift = -step.multiple() * lp.rowLower[step.equation()];
            sparser.rowLower[step.i()] = Rounding.sum(sparser.rowLower[step.i()], shift);
            sparser.rowUpper[step.i()] = Rounding.sum(sparser.rowUpper[step.i()], shift);
            undo.push(step);
        }
        return sparser;
    }

    /**
     * If the equation is basic and the other row is not, the basis has no counterpart among the original rows: the
     * duals are still optimal, but the solver must finish from the basis.
     */
    private record Subtraction(int i, int equation, double multiple) implements Reduction {
        @Override
        public void undo(Postsolve post) {
            int row = post.variableOfRow(i);
            int equationRow = post.variableOfRow(equation);
            post.dual[equationRow] -= multiple * post.dual[row];
            if (post.status[equationRow] == VariableStatus.BASIC && post.status[row] != VariableStatus.BASIC) {
                post.keepsBasis = false;
            }
        }
    }
}
