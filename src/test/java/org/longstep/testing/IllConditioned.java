package org.longstep.testing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;

/** Ordinary kinds of model on which small numbers meet infinite bounds. Each has an optimum. */
public enum IllConditioned {
    /**
     * The average cost of a queue whose service rate is chosen in each state. The variables are free, the duals fall
     * geometrically, and adding a constant to all relative values is a direction of no cost.
     */
    AVERAGE_COST_QUEUE {
        @Override
        public Model of(int size, SplittableRandom random) {
            int arrival = random.nextInt(10, 35);
            ModelBuilder builder = Model.builder().column("gain", -1, -INFINITY, INFINITY);
            for (int s = 0; s < size; s++) {
                builder.column("h" + s, 0, -INFINITY, INFINITY);
            }
            for (int action = 0; action < 3; action++) {
                int service = arrival + random.nextInt(-5, 10) + 10 * action;
                int effort = action * action * random.nextInt(1, 6);
                for (int s = 0; s < size; s++) {
                    int up = s + 1 < size ? arrival : 0;
                    int down = s > 0 ? service : 0;
                    builder.atMost("s" + s + "a" + action, s + effort)
                            .term("gain", 1)
                            .term("h" + s, (up + down) / 100.0);
                    if (up > 0) {
                        builder.term("h" + (s + 1), -up / 100.0);
                    }
                    if (down > 0) {
                        builder.term("h" + (s - 1), -down / 100.0);
                    }
                }
            }
            return builder.build();
        }
    },
    /** The least largest error of a polynomial in monomials. Its free columns are nearly dependent. */
    POLYNOMIAL_FIT {
        @Override
        public Model of(int size, SplittableRandom random) {
            int degree = random.nextInt(6, 15);
            double kink = random.nextDouble(0.2, 0.8);
            ModelBuilder builder = Model.builder().column("error", 1);
            for (int k = 0; k <= degree; k++) {
                builder.column("a" + k, 0, -INFINITY, INFINITY);
            }
            for (int i = 0; i <= 2 * size + 1; i++) {
                double t = (double) (i / 2) / size;
                int side = i % 2 == 0 ? 1 : -1;
                builder.atLeast("r" + i, side * Math.abs(t - kink)).term("error", 1);
                for (int k = 0; k <= degree; k++) {
                    builder.coefficient(i, 1 + k, side * StrictMath.pow(t, k));
                }
            }
            return builder.build();
        }
    },
    /**
     * Balances of a network with shares in tenths, some of which are sums of others, as decimals but not as doubles.
     */
    DEPENDENT_EQUALITIES {
        @Override
        public Model of(int size, SplittableRandom random) {
            int columns = 2 * size;
            long[][] tenths = new long[size + size / 3][columns];
            for (int i = 0; i < tenths.length; i++) {
                for (int k = 0; k < 3; k++) {
                    long[] row = tenths[i];
                    if (i < size) {
                        row[random.nextInt(columns)] += random.nextInt(-19, 20);
                    } else {
                        long[] source = tenths[random.nextInt(size)];
                        int multiple = random.nextInt(-3, 4);
                        Arrays.setAll(row, j -> row[j] + multiple * source[j]);
                    }
                }
            }
            int[] point = random.ints(columns, -3, 5).map(x -> Math.max(0, x)).toArray();
            ModelBuilder builder = Model.builder();
            for (int j = 0; j < columns; j++) {
                builder.column("x" + j, random.nextInt(30) / 10.0);
            }
            for (int i = 0; i < tenths.length; i++) {
                long[] row = tenths[i];
                builder.equalTo(
                        "r" + i,
                        IntStream.range(0, columns)
                                        .mapToLong(j -> row[j] * point[j])
                                        .sum()
                                / 10.0);
                for (int j = 0; j < columns; j++) {
                    builder.coefficient(i, j, row[j] / 10.0);
                }
            }
            return builder.build();
        }
    };

    private static final double INFINITY = Model.INFINITY;

    /** Returns a model to minimise. */
    public abstract Model of(int size, SplittableRandom random);
}
