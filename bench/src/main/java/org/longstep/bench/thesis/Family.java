package org.longstep.bench.thesis;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.longstep.control.PlanningProblem;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.sparse.SparseMatrix;

/**
 * The models of one table. The thesis gives shapes and densities but no ranges of values; these are the ranges of
 * families.py. Each model is minimised and has no constant, so that every MPS reader takes it alike.
 */
enum Family {
    SQUARE("Table 5.1: random, m by m", List.of(200, 400, 600, 800, 1000)),
    WIDE("Table 5.2: random, m by 2m", List.of(200, 400, 600, 800, 1000)),
    PLANNING("Table 5.3: production planning, m periods", List.of(50, 200, 400, 600, 800, 1000));

    private static final double DENSITY = 0.05;

    final String title;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<Integer> sizes;

    Family(String title, List<Integer> sizes) {
        this.title = title;
        this.sizes = sizes;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    Model generate(int size, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return this == PLANNING ? planning(size, random) : random(size, this == WIDE ? 2 * size : size, random);
    }

    /** Ax ≤ b, with b between 0 and 4 spreads above the activity at the middle of the box. */
    private static Model random(int m, int n, SplittableRandom random) {
        double[] lower = random.doubles(n, -100, 0).toArray();
        double[] width = random.doubles(n, 1, 100).toArray();
        double[] upper = new double[n];
        for (int j = 0; j < n; j++) {
            upper[j] = lower[j] + width[j];
        }
        double[][] rows = new double[m][n];
        double[] rowLower = new double[m];
        double[] rowUpper = new double[m];
        for (int i = 0; i < m; i++) {
            double squares = 0;
            for (int j = 0; j < n; j++) {
                rows[i][j] = random.nextDouble() < DENSITY ? random.nextDouble(-100, 100) : 0;
                rowUpper[i] += rows[i][j] * (lower[j] + width[j] / 2);
                squares += Math.pow(rows[i][j] * width[j] / 2, 2);
            }
            rowLower[i] = -Model.INFINITY;
            rowUpper[i] += random.nextDouble(4) * Math.sqrt(squares);
        }
        double[] costs = random.doubles(n, -100, 100).toArray();
        return Model.of(Sense.MINIMIZE, SparseMatrix.ofDense(rows), costs, lower, upper, rowLower, rowUpper);
    }

    private static Model planning(int periods, SplittableRandom random) {
        return PlanningProblem.builder(20, random.doubles(periods, 50, 150).toArray())
                .holdingCost(random.nextDouble(1, 5))
                .productionCost(random.nextDouble(5, 10))
                .capacity(140)
                .storage(200)
                .initialStock(20)
                .finalStock(10)
                .build()
                .cumulativeModel()
                .withObjectiveConstant(0);
    }
}
