package org.longstep.modelling;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.sparse.SparseMatrix;

/** The program that a formulation now stands for. */
final class Sheet {
    final Lifetimes lifetimes = new Lifetimes();
    final LineTable columns = new LineTable("variable", lifetimes);
    final LineTable rows = new LineTable("constraint", lifetimes);
    Sense sense = Sense.MINIMIZE;
    Terms objective = new Terms(new Line[0], new double[0], 0);

    static Terms termsOf(Line row) {
        return Objects.requireNonNull(row.terms);
    }

    double[] costs() {
        return objective.toDense(columns.lines().size());
    }

    boolean hasIntegers() {
        return columns.lines().stream().anyMatch(line -> line.isInteger);
    }

    Model toModel() {
        Model model = Model.of(
                        sense,
                        matrix(),
                        costs(),
                        numbers(columns, line -> line.lower),
                        numbers(columns, line -> line.upper),
                        numbers(rows, line -> line.lower),
                        numbers(rows, line -> line.upper))
                .withObjectiveConstant(objective.constant)
                .withNames(names(columns), names(rows))
                .withIntegers(columns.lines().stream()
                        .filter(line -> line.isInteger)
                        .mapToInt(line -> line.place)
                        .toArray());
        lifetimes.record(model, lifetimes.now());
        return model;
    }

    /** Deals the rows' entries out to their columns, which so come out sorted. */
    private SparseMatrix matrix() {
        int n = columns.lines().size();
        int[] starts = new int[n + 1];
        for (Line row : rows.lines()) {
            termsOf(row).forEach((column, value) -> starts[column.place + 1]++);
        }
        for (int j = 0; j < n; j++) {
            starts[j + 1] = Math.addExact(starts[j + 1], starts[j]);
        }
        int[] next = starts.clone();
        int[] rowIndices = new int[starts[n]];
        double[] values = new double[starts[n]];
        for (Line row : rows.lines()) {
            termsOf(row).forEach((column, value) -> {
                int entry = next[column.place]++;
                rowIndices[entry] = row.place;
                values[entry] = value;
            });
        }
        return SparseMatrix.ofColumns(rows.lines().size(), starts, rowIndices, values);
    }

    private static double[] numbers(LineTable table, ToDoubleFunction<Line> number) {
        return table.lines().stream().mapToDouble(number).toArray();
    }

    private static List<String> names(LineTable table) {
        return table.lines().stream().map(line -> line.name).toList();
    }
}
