package org.longstep.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.longstep.lu.SingularMatrixException;
import org.longstep.model.Basis;
import org.longstep.model.BasisStatus;
import org.longstep.model.Model;
import org.longstep.model.Solution;
import org.longstep.sparse.SparseMatrix;

/**
 * The simplex tableau {@code B⁻¹[A, -I]} of a basis B, in the model's own units.
 *
 * <ul>
 *   <li>The <em>variables</em> z are the model's n columns x, then its rows' activities {@code r = Ax}: variable {@code
 *       n + i} is the activity of row i and has that row's bounds. There are no slacks and no right-hand side.
 *   <li>Each basic variable b has a row {@code z[b] + Σ t[b][j] z[j] = 0} over the nonbasic variables j. It holds for
 *       every x, feasible or not. No sign depends on the objective's sense or on which bound a variable is at.
 *   <li>The columns of B are those of the basic variables in ascending order. An index in that order is a
 *       <em>position</em>.
 *   <li>A number no larger than its own estimated rounding error is zero, and is left out of lists. None is dropped for
 *       being small beside another.
 * </ul>
 *
 * <p>Each row, column or solve is computed when asked for, a row or column in time that follows its nonzeros.
 * Threads may share an instance. A bad index throws {@link IndexOutOfBoundsException}.
 */
public final class Tableau {
    private final Model model;
    /** {@code [A, -I]}. */
    private final SparseMatrix byVariable;

    private final SparseMatrix byRow;
    private final BasisStatus[] statuses;
    private final int[] basic;
    private final BasisInverse inverse;
    private final double[] values;
    // Work vectors, by position or row and by variable. Whoever uses them or the inverse holds the inverse's lock.
    private final Estimate given;
    private final Estimate sums;

    /**
     * An entry of a row or a column. Lists of them are immutable and ascend by index.
     *
     * @param index a variable; in {@link #inverseRow}, a row of the model
     * @param value never zero
     */
    public record Nonzero(int index, double value) {}

    /** Takes the entries of a row or a column that exceed their estimated errors, in no order. */
    interface Visitor {
        void visit(int index, double value, double error);
    }

    private Tableau(Model model, Basis basis, double[] point) {
        this.model = model;
        byVariable = select(model.matrix(), IntStream.range(0, variableCount()).toArray());
        byRow = byVariable.transpose();
        statuses = new BasisStatus[variableCount()];
        Arrays.setAll(statuses, v -> statusIn(basis, v));
        basic = IntStream.range(0, statuses.length)
                .filter(v -> statuses[v] == BasisStatus.BASIC)
                .toArray();
        if (basic.length != model.rowCount()) {
            throw new IllegalArgumentException(
                    "the basis has " + basic.length + " members for " + model.rowCount() + " rows");
        }
        inverse = new BasisInverse(select(model.matrix(), basic));
        given = new Estimate(basic.length);
        sums = new Estimate(statuses.length);
        values = basicSolution(point);
    }

    /**
     * Factorises a solution's basis, whatever its status.
     *
     * @throws IllegalArgumentException if the solution has no basis
     * @throws SingularMatrixException if the basis is singular to working precision
     */
    public static Tableau of(Solution solution) {
        LinearOnly.require(solution, "a tableau");
        Basis basis = solution.basis()
                .orElseThrow(() -> new IllegalArgumentException("a tableau needs a basis, but the solve ended without"
                        + " one, with the status " + solution.status().label()));
        Model model = solution.model();
        return new Tableau(model, basis, solution.hasPoint() ? solution.values() : new double[model.columnCount()]);
    }

    /**
     * Factorises any basis of a model.
     *
     * @throws IllegalArgumentException if the basis has another shape than the model, or not one member for each row
     * @throws SingularMatrixException if it is singular
     */
    public static Tableau of(Model model, Basis basis) {
        checkLength(basis.columns().size(), "column statuses", model.columnCount(), "columns");
        checkLength(basis.rows().size(), "row statuses", model.rowCount(), "rows");
        return new Tableau(model, basis, new double[model.columnCount()]);
    }

    /** Returns the number of columns and rows together. */
    public int variableCount() {
        return model.columnCount() + model.rowCount();
    }

    /** Returns the variable that is a row's activity. */
    public int activityOf(int row) {
        return model.columnCount() + checked("row", row, model.rowCount());
    }

    /** Returns whether a variable is a row's activity, or else a column. */
    public boolean isActivity(int variable) {
        return checked(variable) >= model.columnCount();
    }

    /** Returns the name of a variable's column or row. */
    public String name(int variable) {
        return isActivity(variable) ? model.rowName(variable - model.columnCount()) : model.columnName(variable);
    }

    /** Returns a variable's lower bound. */
    public double lower(int variable) {
        return isActivity(variable) ? model.rowLower(variable - model.columnCount()) : model.columnLower(variable);
    }

    /** Returns a variable's upper bound. */
    public double upper(int variable) {
        return isActivity(variable) ? model.rowUpper(variable - model.columnCount()) : model.columnUpper(variable);
    }

    /** Returns a variable's status. A bound that it names is finite, and is exactly the variable's {@link #value}. */
    public BasisStatus status(int variable) {
        return statuses[checked(variable)];
    }

    /**
     * Returns a variable's value in the basic solution, which at an optimum is the solution's point within the solver's
     * tolerance, and otherwise need not be feasible. A {@link BasisStatus#FREE} variable has its value in the
     * solution's point, or without a point the value nearest to zero within its bounds.
     */
    public double value(int variable) {
        return values[checked(variable)];
    }

    /** Returns the basic variables by position, which is in ascending order. */
    public int[] basicVariables() {
        return basic.clone();
    }

    /**
     * Returns {@code t[b][j]} for the nonbasic variables j. The basic variable's own 1 is not listed.
     *
     * @throws IllegalArgumentException if the variable is not basic
     */
    public List<Nonzero> row(int basicVariable) {
        return nonzeros(visitor -> visitRow(basicVariable, visitor));
    }

    /** Returns {@code t[b][variable]} for the basic variables b: how far each falls per unit that this one rises. */
    public List<Nonzero> column(int variable) {
        if (status(variable) == BasisStatus.BASIC) {
            return List.of(new Nonzero(variable, 1));
        }
        return nonzeros(visitor -> visitColumn(variable, visitor));
    }

    /**
     * Returns a basic variable's row of {@code B⁻¹}, by the model's rows: the multiples of the equations {@code Ax - r
     * = 0} that sum to its row of the tableau.
     *
     * @throws IllegalArgumentException if the variable is not basic
     */
    public List<Nonzero> inverseRow(int basicVariable) {
        return nonzeros(visitor -> {
            synchronized (inverse) {
                visitEntries(multipliers(basicVariable), visitor);
            }
        });
    }

    /** Returns the column of {@code B⁻¹} for a row of the model, by basic variable. */
    public List<Nonzero> inverseColumn(int row) {
        return column(activityOf(row)).stream()
                .map(entry -> new Nonzero(entry.index, -entry.value))
                .toList();
    }

    /** Returns the z, by position, with {@code Bz = b} for b by the model's rows. */
    public double[] solve(double[] b) {
        checkLength(b.length, "right-hand sides", basic.length, "rows");
        synchronized (inverse) {
            return inverse.times(Estimate.of(b)).significant();
        }
    }

    /** Returns the y, by the model's rows, with {@code B'y = c} for c by position. The basic costs give the duals. */
    public double[] solveTransposed(double[] c) {
        checkLength(c.length, "right-hand sides", basic.length, "rows");
        synchronized (inverse) {
            return inverse.transposeTimes(Estimate.of(c)).significant();
        }
    }

    /**
     * Rewrites a linear function of all variables as one of the columns alone, by putting {@code Ax} for the
     * activities. This turns a cut into a row that a solver can take.
     */
    public double[] inColumns(double[] coefficients) {
        checkLength(coefficients.length, "coefficients", variableCount(), "variables");
        Estimate function = Estimate.of(coefficients);
        for (int variable = 0; variable < coefficients.length; variable++) {
            if (!Double.isFinite(coefficients[variable])) {
                throw new IllegalArgumentException(
                        "'" + name(variable) + "' cannot have the coefficient " + coefficients[variable]);
            }
            if (isActivity(variable)) {
                function.addColumn(coefficients[variable], 0, byRow, variable - model.columnCount());
            }
        }
        return Arrays.copyOf(function.significant(), model.columnCount());
    }

    /** Visits the entries of {@link #row}. */
    void visitRow(int basicVariable, Visitor visitor) {
        synchronized (inverse) {
            Estimate multipliers = multipliers(basicVariable);
            sums.clear();
            for (int k = 0; k < multipliers.count; k++) {
                int i = multipliers.indices[k];
                if (multipliers.significant(i) != 0) {
                    sums.addColumn(multipliers.values[i], multipliers.errors[i], byRow, i);
                }
            }
            for (int k = 0; k < sums.count; k++) {
                if (statuses[sums.indices[k]] == BasisStatus.BASIC) {
                    sums.values[sums.indices[k]] = 0;
                }
            }
            visitEntries(sums, visitor);
        }
    }

    /** Visits the entries of a nonbasic variable's {@link #column}. */
    void visitColumn(int variable, Visitor visitor) {
        synchronized (inverse) {
            given.clear();
            for (int k = byVariable.columnStart(variable); k < byVariable.columnStart(variable + 1); k++) {
                given.add(byVariable.rowIndex(k), byVariable.value(k), 0);
            }
            visitEntries(
                    inverse.times(given), (position, value, error) -> visitor.visit(basic[position], value, error));
        }
    }

    private BasisStatus statusIn(Basis basis, int variable) {
        BasisStatus status = isActivity(variable)
                ? basis.rows().get(variable - model.columnCount())
                : basis.columns().get(variable);
        boolean lacksBound = (status == BasisStatus.AT_LOWER && Double.isInfinite(lower(variable)))
                || (status == BasisStatus.AT_UPPER && Double.isInfinite(upper(variable)));
        return lacksBound ? BasisStatus.FREE : status;
    }

    private double[] basicSolution(double[] point) {
        double[] all = Arrays.copyOf(point, variableCount());
        System.arraycopy(model.matrix().times(point), 0, all, point.length, basic.length);
        Estimate rightHandSide = new Estimate(basic.length);
        for (int v = 0; v < all.length; v++) {
            all[v] = switch (statuses[v]) {
                case BASIC -> 0;
                case AT_LOWER -> lower(v);
                case AT_UPPER -> upper(v);
                case FREE -> Math.max(lower(v), Math.min(upper(v), all[v]));
            };
            rightHandSide.addColumn(-all[v], 0, byVariable, v);
        }
        Estimate solved = inverse.times(rightHandSide);
        for (int position = 0; position < basic.length; position++) {
            all[basic[position]] = solved.significant(position);
        }
        return all;
    }

    private Estimate multipliers(int basicVariable) {
        if (status(basicVariable) != BasisStatus.BASIC) {
            throw new IllegalArgumentException((isActivity(basicVariable) ? "row '" : "column '") + name(basicVariable)
                    + "' is not basic, so the tableau has no row for it");
        }
        given.clear();
        given.add(Arrays.binarySearch(basic, basicVariable), 1, 0);
        return inverse.transposeTimes(given);
    }

    private int checked(int variable) {
        return checked("variable", variable, variableCount());
    }

    static int checked(String kind, int index, int count) {
        if (index < 0 || index >= count) {
            throw new IndexOutOfBoundsException("there is no " + kind + " " + index + " among " + count);
        }
        return index;
    }

    private static void checkLength(int length, String what, int expected, String owners) {
        if (length != expected) {
            throw new IllegalArgumentException(length + " " + what + " for " + expected + " " + owners);
        }
    }

    private static void visitEntries(Estimate vector, Visitor visitor) {
        for (int k = 0; k < vector.count; k++) {
            int index = vector.indices[k];
            if (vector.significant(index) != 0) {
                visitor.visit(index, vector.values[index], vector.errors[index]);
            }
        }
    }

    private static List<Nonzero> nonzeros(Consumer<Visitor> source) {
        List<Nonzero> entries = new ArrayList<>();
        source.accept((index, value, error) -> entries.add(new Nonzero(index, value)));
        entries.sort(Comparator.comparingInt(Nonzero::index));
        return Collections.unmodifiableList(entries);
    }

    private static SparseMatrix select(SparseMatrix matrix, int[] variables) {
        ColumnSelection columns = new ColumnSelection(matrix);
        for (int variable : variables) {
            columns.add(variable, 1);
        }
        return columns.toMatrix();
    }
}
