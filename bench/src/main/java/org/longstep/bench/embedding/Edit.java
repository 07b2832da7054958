package org.longstep.bench.embedding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.longstep.Solver;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.model.Solution;
import org.longstep.sparse.SparseMatrix;

/** A link of a {@link Chain}. A bound or a cost is that of the first index; a new row or column has the entries. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Edit(Kind kind, String name, double cost, double lower, double upper, int[] indices, double[] values) {
    enum Kind {
        BOUND,
        COST,
        ROW,
        COLUMN
    }

    /** Draws an edit that bears on a point, among the columns of the original model; empty if none is in use. */
    static Optional<Edit> draw(Kind kind, String name, Model model, Solution at, Random random) {
        List<Integer> used = IntStream.range(0, model.columnCount())
                .filter(j -> at.value(j) > 1e-3 && 0.9 * at.value(j) > model.columnLower(j))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        if (used.isEmpty()) {
            return Optional.empty();
        }
        Collections.shuffle(used, random);
        int[] chosen = used.stream().limit(5).mapToInt(j -> j).toArray();
        double[] ones = Arrays.stream(chosen).mapToDouble(j -> 1).toArray();
        int j = chosen[0];
        double cost = model.cost(j);
        double size = cost != 0
                ? Math.abs(cost)
                : Arrays.stream(model.costs()).map(Math::abs).average().orElseThrow();
        double worse = (model.sense() == Sense.MINIMIZE ? 0.05 : -0.05) * size;
        return Optional.of(
                switch (kind) {
                    case BOUND -> new Edit(kind, name, 0, model.columnLower(j), 0.9 * at.value(j), chosen, ones);
                    case COST -> new Edit(kind, name, cost + worse, 0, 0, chosen, ones);
                    case ROW ->
                        new Edit(
                                kind,
                                name,
                                0,
                                -Model.INFINITY,
                                0.98
                                        * Arrays.stream(chosen)
                                                .mapToDouble(at::value)
                                                .sum(),
                                chosen,
                                ones);
                    case COLUMN -> {
                        SparseMatrix a = model.matrix();
                        int from = a.columnStart(j);
                        int to = a.columnStart(j + 1);
                        yield new Edit(
                                kind,
                                name,
                                cost - worse,
                                0,
                                at.value(j) / 2,
                                IntStream.range(from, to).map(a::rowIndex).toArray(),
                                IntStream.range(from, to).mapToDouble(a::value).toArray());
                    }
                });
    }

    void applyTo(Solver solver) {
        switch (kind) {
            case BOUND -> solver.setColumnBounds(indices[0], lower, upper);
            case COST -> solver.setCost(indices[0], cost);
            case ROW -> solver.addRow(name, lower, upper, indices, values);
            case COLUMN -> solver.addColumn(name, cost, lower, upper, indices, values);
        }
    }

    String toJson() {
        return List.of("\"" + kind + "\"", cost, lower, upper, Arrays.toString(indices), Arrays.toString(values))
                .toString();
    }
}
