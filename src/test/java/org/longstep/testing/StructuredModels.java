package org.longstep.testing;

import java.util.SplittableRandom;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;

/** Models of a known structure, on which the choice of method matters. */
public final class StructuredModels {
    private StructuredModels() {}

    /** Pivoting needs many times its rows in dense iterations here, and the interior method some ten steps. */
    public static Model covering(int rows, int columns) {
        SplittableRandom random = new SplittableRandom(rows);
        ModelBuilder builder = Model.builder();
        for (int i = 0; i < rows; i++) {
            builder.atLeast("r" + i, 1);
        }
        for (int j = 0; j < columns; j++) {
            builder.column("x" + j, 1);
            for (int i : random.ints(0, rows).distinct().limit(12).toArray()) {
                builder.coefficient(i, j, 1);
            }
        }
        return builder.build();
    }

    /** Moves goods between two clouds of n points. Arcs have a capacity, which may be infinite. */
    public static Model transport(int n, double capacity) {
        SplittableRandom random = new SplittableRandom(n);
        ModelBuilder builder = Model.builder();
        double[] x = random.doubles(2L * n).toArray();
        double[] y = random.doubles(2L * n).toArray();
        for (int i = 0; i < 2 * n; i++) {
            builder.equalTo("point" + i, 1 + i % n % 7);
        }
        for (int j = 0; j < n * n; j++) {
            int from = j / n;
            int to = n + j % n;
            builder.column("arc" + j, Math.pow(Math.hypot(x[from] - x[to], y[from] - y[to]), 2), 0, capacity);
            builder.coefficient(from, j, 1).coefficient(to, j, 1);
        }
        return builder.build();
    }

    /** Chains of equal flows, which presolve reduces to one column each and pivoting takes one by one. */
    public static Model pipes(int pipes, int sections) {
        SplittableRandom random = new SplittableRandom(pipes);
        ModelBuilder builder = Model.builder();
        for (int j = 0; j < pipes * sections; j++) {
            builder.column("f" + j, 1 + random.nextInt(9), 0, 20 + random.nextInt(80));
            if (j % sections > 0) {
                builder.equalTo("joint" + j, 0).term("f" + j, 1).term("f" + (j - 1), -1);
            }
        }
        for (int k = 0; k < pipes / 2; k++) {
            builder.atLeast("need" + k, 10 + random.nextInt(20));
            for (int pipe : random.ints(0, pipes).distinct().limit(5).toArray()) {
                builder.term("f" + (pipe * sections + random.nextInt(sections)), 1 + random.nextInt(3));
            }
        }
        return builder.build();
    }

    /** Each pair of class, teacher and hour meets once. Its vertices are so degenerate that a basis helps little. */
    public static Model timetable(int n) {
        SplittableRandom random = new SplittableRandom(n);
        ModelBuilder builder = Model.builder();
        for (int i = 0; i < 3 * n * n; i++) {
            builder.equalTo("once" + i, 1);
        }
        for (int j = 0; j < n * n * n; j++) {
            builder.column("x" + j, 1 + random.nextInt(100));
            builder.coefficient(j / n, j, 1)
                    .coefficient(n * n + j / (n * n) * n + j % n, j, 1)
                    .coefficient(2 * n * n + j % (n * n), j, 1);
        }
        return builder.build();
    }
}
