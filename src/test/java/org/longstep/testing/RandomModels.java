package org.longstep.testing;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.sparse.SparseMatrix;

/**
 * Seeded random models. Bounds and costs are built around a planted primal and dual solution, from small integers and
 * powers of two, so that what is planted holds exactly and {@link ExactSolver} sees the same degeneracy as the library.
 */
public final class RandomModels {
    private static final double INFINITY = Model.INFINITY;

    private final Family family;
    private final SplittableRandom random;
    private final int rows;
    private final int columns;
    private final double[][] matrix;
    private final double[] cost;
    /** Columns, then rows. */
    private final double[] lower;

    private final double[] upper;

    private RandomModels(Family family, SplittableRandom random, int rows, int columns) {
        this.family = family;
        this.random = random;
        this.rows = rows;
        this.columns = columns;
        matrix = new double[rows][columns];
        cost = new double[columns];
        lower = new double[columns + rows];
        upper = new double[columns + rows];
    }

    /** Returns a model of up to 12 rows and 14 columns, small enough for {@link ExactSolver}. */
    public static Model of(Family family, long seed) {
        SplittableRandom sizes = new SplittableRandom(~seed);
        return of(family, seed, sizes.nextInt(2, 13), sizes.nextInt(2, 15));
    }

    /** Returns a model of a given size, at least 2 by 2. It is built densely, so keep to some hundreds. */
    public static Model of(Family family, long seed, int rows, int columns) {
        RandomModels draft =
                new RandomModels(family, new SplittableRandom(31 * seed + family.ordinal()), rows, columns);
        draft.fillMatrix();
        draft.plantOptimum();
        switch (family) {
            case INFEASIBLE -> draft.plantConflict();
            case UNBOUNDED -> draft.plantRay();
            case ARBITRARY -> draft.disturb();
            case BADLY_SCALED -> draft.scale();
            default -> {}
        }
        return draft.build();
    }

    /** Scales rows and columns by factors inexact in binary: the same optimum, with rounding in every tie. */
    public static Model inexactlyScaled(Model model, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] rowFactor = random.doubles(model.rowCount(), 0.1, 3).toArray();
        double[] columnFactor = random.doubles(model.columnCount(), 0.1, 3).toArray();
        SparseMatrix matrix = model.matrix();
        double[] values = matrix.values();
        for (int j = 0; j < model.columnCount(); j++) {
            for (int k = matrix.columnStart(j); k < matrix.columnStart(j + 1); k++) {
                values[k] *= rowFactor[matrix.rowIndex(k)] / columnFactor[j];
            }
        }
        double[] costs = model.costs();
        Arrays.setAll(costs, j -> costs[j] / columnFactor[j]);
        return Model.of(
                        model.sense(),
                        SparseMatrix.ofColumns(model.rowCount(), matrix.columnStarts(), matrix.rowIndices(), values),
                        costs,
                        times(model.columnLowerBounds(), columnFactor),
                        times(model.columnUpperBounds(), columnFactor),
                        times(model.rowLowerBounds(), rowFactor),
                        times(model.rowUpperBounds(), rowFactor))
                .withObjectiveConstant(model.objectiveConstant());
    }

    private static double[] times(double[] values, double[] factors) {
        Arrays.setAll(values, k -> values[k] * factors[k]);
        return values;
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private int nonzero(int largest) {
        return random.nextInt(1, largest + 1) * (random.nextBoolean() ? 1 : -1);
    }

    private void fillMatrix() {
        boolean reducible = family == Family.REDUCIBLE;
        double perLine = reducible ? random.nextDouble(1.2, 2.8) : random.nextDouble(1.5, 6);
        double density = perLine / Math.min(Math.max(rows, columns), 2 * Math.min(rows, columns));
        int largest = reducible || family == Family.DEGENERATE ? 2 : 9;
        for (double[] row : matrix) {
            Arrays.setAll(row, j -> chance(density) ? nonzero(largest) : 0);
        }
        if (reducible || family == Family.RANK_DEFICIENT) {
            for (int copies = random.nextInt(1, 2 + Math.min(rows, columns) / 3); copies > 0; copies--) {
                addDependence(nonzero(2), reducible ? 0 : nonzero(2));
            }
        }
    }

    private void addDependence(int firstWeight, int secondWeight) {
        int[] i = random.ints(3, 0, rows).toArray();
        Arrays.setAll(matrix[i[0]], j -> firstWeight * matrix[i[1]][j] + secondWeight * matrix[i[2]][j]);
        int[] j = random.ints(3, 0, columns).toArray();
        for (double[] row : matrix) {
            row[j[0]] = firstWeight * row[j[1]] + secondWeight * row[j[2]];
        }
    }

    private void plantOptimum() {
        double[] point = new double[columns];
        for (int j = 0; j < columns; j++) {
            point[j] = chance(0.4) ? 0 : nonzero(5);
            cost[j] = surround(j, point[j]);
        }
        for (int i = 0; i < rows; i++) {
            double dual = surround(columns + i, product(matrix[i], point));
            for (int j = 0; j < columns; j++) {
                cost[j] += dual * matrix[i][j];
            }
        }
    }

    /** Gives a variable bounds around its value, and returns a reduced cost that is complementary to them. */
    private double surround(int variable, double value) {
        boolean isColumn = variable < columns;
        boolean degenerate = family == Family.DEGENERATE;
        double open = family == Family.BOXED && isColumn ? 0 : 0.4;
        double tight = degenerate ? 0.8 : 0.45;
        double below = chance(tight) ? 0 : random.nextInt(1, 7);
        double above = below > 0 && chance(tight) ? 0 : random.nextInt(1, 7);
        if (chance(isColumn ? 0.05 : 0.35)) {
            below = 0;
            above = 0;
        } else if (family == Family.FREE && isColumn && chance(0.7)) {
            below = INFINITY;
            above = INFINITY;
        }
        lower[variable] = below > 0 && chance(open) ? -INFINITY : value - below;
        upper[variable] = above > 0 && chance(open) ? INFINITY : value + above;
        int price = chance(degenerate ? 0.6 : 0.2) ? 0 : nonzero(4);
        if (below == 0) {
            return above == 0 ? price : Math.abs(price);
        }
        return above == 0 ? -Math.abs(price) : 0;
    }

    /** Makes the last row a combination of bounded variables, and asks more of it than their bounds allow. */
    private void plantConflict() {
        double[] last = matrix[rows - 1];
        Arrays.fill(last, 0);
        double most = 0;
        for (int variable = 0; variable < columns + rows - 1; variable++) {
            int weight = nonzero(3);
            double bound = weight > 0 ? upper[variable] : lower[variable];
            if (Double.isFinite(bound) && chance(variable < columns ? 0.3 : 0.7)) {
                most += weight * bound;
                if (variable < columns) {
                    last[variable] += weight;
                } else {
                    double[] row = matrix[variable - columns];
                    Arrays.setAll(last, j -> last[j] + weight * row[j]);
                }
            }
        }
        lower[columns + rows - 1] = most + random.nextInt(1, 9) / 4.0;
        upper[columns + rows - 1] = chance(0.5) ? INFINITY : lower[columns + rows - 1];
    }

    /** Opens every bound in the way of a direction, and makes the direction pay. */
    private void plantRay() {
        double[] ray = new double[columns];
        Arrays.setAll(ray, j -> chance(0.4) ? nonzero(2) : 0);
        int paying = random.nextInt(columns);
        ray[paying] = 1;
        cost[paying] -= product(cost, ray) + random.nextInt(1, 4);
        for (int variable = 0; variable < columns + rows; variable++) {
            double speed = variable < columns ? ray[variable] : product(matrix[variable - columns], ray);
            upper[variable] = speed > 0 ? INFINITY : upper[variable];
            lower[variable] = speed < 0 ? -INFINITY : lower[variable];
        }
    }

    private void disturb() {
        Arrays.setAll(cost, j -> chance(0.3) ? 0 : nonzero(6));
        for (int variable = columns; variable < columns + rows; variable++) {
            int shift = chance(0.3) ? nonzero(6) : 0;
            lower[variable] += shift;
            upper[variable] += shift;
        }
    }

    private void scale() {
        for (int i = 0; i < rows; i++) {
            double factor = Math.scalb(random.nextInt(1, 8) / 4.0, random.nextInt(-10, 11));
            double[] row = matrix[i];
            Arrays.setAll(row, j -> row[j] * factor);
            lower[columns + i] *= factor;
            upper[columns + i] *= factor;
        }
        for (int j = 0; j < columns; j++) {
            double factor = Math.scalb(1.0, random.nextInt(-10, 11));
            for (double[] row : matrix) {
                row[j] *= factor;
            }
            cost[j] *= factor;
            lower[j] /= factor;
            upper[j] /= factor;
        }
    }

    private static double product(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < first.length; k++) {
            sum += first[k] * second[k];
        }
        return sum;
    }

    private Model build() {
        boolean maximize = random.nextBoolean();
        Arrays.setAll(cost, j -> maximize ? 0 - cost[j] : cost[j]);
        return Model.of(
                        maximize ? Sense.MAXIMIZE : Sense.MINIMIZE,
                        SparseMatrix.ofDense(matrix),
                        cost,
                        Arrays.copyOf(lower, columns),
                        Arrays.copyOf(upper, columns),
                        Arrays.copyOfRange(lower, columns, columns + rows),
                        Arrays.copyOfRange(upper, columns, columns + rows))
                .withObjectiveConstant(random.nextInt(-3, 4));
    }
}
