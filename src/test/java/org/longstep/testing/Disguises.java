package org.longstep.testing;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;
import org.longstep.sparse.SparseMatrix;

/** Restatements of a model to minimise that keep its optimum. */
public final class Disguises {
    private Disguises() {}

    /** Multiplies each row and column by a power of ten up to the given one, which changes no decimal digit. */
    public static Model inOtherUnits(Model model, int largestPower, SplittableRandom random) {
        int[] rowPower =
                random.ints(model.rowCount(), -largestPower, largestPower + 1).toArray();
        int[] columnPower = random.ints(model.columnCount(), -largestPower, largestPower + 1)
                .toArray();
        return rescaled(model, i -> times(rowPower[i]), j -> times(columnPower[j]), j -> times(-columnPower[j]));
    }

    /** Multiplies each row and column by a factor with 17 digits, whose rounding breaks every exact dependence. */
    public static Model asComputed(Model model, SplittableRandom random) {
        double[] row = random.doubles(model.rowCount(), 0.5, 2).toArray();
        double[] column = random.doubles(model.columnCount(), 0.5, 2).toArray();
        return rescaled(model, i -> x -> x * row[i], j -> x -> x * column[j], j -> x -> x / column[j]);
    }

    /** Returns the dual, to minimise, whose optimum is minus the model's. Each finite bound has a column of its own. */
    public static Model dualOf(Model model) {
        ModelBuilder builder = Model.builder();
        for (int j = 0; j < model.columnCount(); j++) {
            builder.equalTo("c" + j, model.cost(j));
        }
        SparseMatrix byRows = model.matrix().transpose();
        int made = 0;
        for (int v = 0; v < model.columnCount() + model.rowCount(); v++) {
            int i = v - model.columnCount();
            double lower = i < 0 ? model.columnLower(v) : model.rowLower(i);
            double upper = i < 0 ? model.columnUpper(v) : model.rowUpper(i);
            for (int sign : lower == upper ? new int[] {1} : new int[] {1, -1}) {
                double bound = sign > 0 ? lower : upper;
                if (Double.isFinite(bound)) {
                    builder.column("y" + made, -sign * bound, lower == upper ? -Model.INFINITY : 0, Model.INFINITY);
                    for (int e = i < 0 ? 0 : byRows.columnStart(i); i >= 0 && e < byRows.columnStart(i + 1); e++) {
                        builder.coefficient(byRows.rowIndex(e), made, sign * byRows.value(e));
                    }
                    if (i < 0) {
                        builder.coefficient(v, made, sign);
                    }
                    made++;
                }
            }
        }
        return builder.build();
    }

    private static DoubleUnaryOperator times(int power) {
        return x -> Double.isFinite(x)
                ? BigDecimal.valueOf(x).scaleByPowerOfTen(power).doubleValue()
                : x;
    }

    private static Model rescaled(
            Model model,
            IntFunction<DoubleUnaryOperator> ofRow,
            IntFunction<DoubleUnaryOperator> ofColumn,
            IntFunction<DoubleUnaryOperator> ofValue) {
        ModelBuilder builder = Model.builder();
        for (int i = 0; i < model.rowCount(); i++) {
            DoubleUnaryOperator row = ofRow.apply(i);
            builder.row("r" + i, row.applyAsDouble(model.rowLower(i)), row.applyAsDouble(model.rowUpper(i)));
        }
        SparseMatrix matrix = model.matrix();
        for (int j = 0; j < model.columnCount(); j++) {
            DoubleUnaryOperator column = ofColumn.apply(j);
            DoubleUnaryOperator value = ofValue.apply(j);
            builder.column(
                    "c" + j,
                    column.applyAsDouble(model.cost(j)),
                    value.applyAsDouble(model.columnLower(j)),
                    value.applyAsDouble(model.columnUpper(j)));
            for (int e = matrix.columnStart(j); e < matrix.columnStart(j + 1); e++) {
                int i = matrix.rowIndex(e);
                builder.coefficient(i, j, ofRow.apply(i).andThen(column).applyAsDouble(matrix.value(e)));
            }
        }
        return builder.build();
    }
}
