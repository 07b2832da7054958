package org.longstep.internal.cholesky;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.cholesky.order.CostModel;
import org.longstep.internal.kernel.KernelChoice;

/** A seeded system K with a right-hand side that it can meet, and the residuals of its solutions. */
final class RandomSystem {
    final int m;
    final int n;
    final int[] columnStart;
    final int[] rowIndex;
    final double[] values;
    final boolean[] weakColumn;
    final boolean[] weakRow;
    final double[] c;
    final double[] r;
    private final Random random;

    /** Takes A by dense columns, and lists each one's rows out of order. */
    RandomSystem(int m, double[][] columns, Random random) {
        this(
                m,
                new int[columns.length + 1],
                Arrays.stream(columns)
                        .flatMapToDouble(Arrays::stream)
                        .filter(a -> a != 0)
                        .count(),
                random);
        for (int j = 0, e = 0; j < n; j++) {
            for (int k = 0, shift = random.nextInt(m + 1); k < m; k++) {
                int i = (m - k + shift) % m;
                if (columns[j][i] != 0) {
                    rowIndex[e] = i;
                    values[e++] = columns[j][i];
                }
            }
            columnStart[j + 1] = e;
        }
    }

    /** The diagonals lie between 0.1 and 10. */
    private RandomSystem(int m, int[] columnStart, long entries, Random random) {
        this.m = m;
        this.columnStart = columnStart;
        this.random = random;
        n = columnStart.length - 1;
        rowIndex = new int[(int) entries];
        values = new double[(int) entries];
        weakColumn = new boolean[n];
        weakRow = new boolean[m];
        c = random.doubles(n, -1, 1).map(power -> Math.pow(10, power)).toArray();
        r = random.doubles(m, -1, 1).map(power -> Math.pow(10, power)).toArray();
    }

    /** Returns columns of up to {@code longest} entries, some of them empty. */
    static double[][] sparse(int m, int n, int longest, Random random) {
        double[][] columns = new double[n][m];
        for (double[] column : columns) {
            for (int k = m == 0 ? 0 : random.nextInt(longest + 1); k > 0; k--) {
                column[random.nextInt(m)] = random.nextGaussian();
            }
        }
        return columns;
    }

    /** Returns the incidence matrix of a cubic grid: a row for each point and a column for each edge. */
    static RandomSystem grid(int side, Random random) {
        int m = side * side * side;
        int[] columnStart = new int[3 * side * side * (side - 1) + 1];
        Arrays.setAll(columnStart, j -> 2 * j);
        RandomSystem system = new RandomSystem(m, columnStart, 2L * (columnStart.length - 1), random);
        int e = 0;
        for (int step = 1; step < m; step *= side) {
            for (int i = 0; i < m; i++) {
                if (i / step % side < side - 1) {
                    system.rowIndex[e] = i;
                    system.values[e++] = 1;
                    system.rowIndex[e] = i + step;
                    system.values[e++] = -1;
                }
            }
        }
        return system;
    }

    @Nullable
    KktAnalysis analysis(long workLimit) {
        KktAnalyzer analyzer = analyzer();
        return analyzer.advance(work -> false, workLimit) ? analyzer.result() : null;
    }

    KktAnalyzer analyzer() {
        return analyzer(Long.MAX_VALUE);
    }

    KktAnalyzer analyzer(long mostBytes) {
        return new KktAnalyzer(m, columnStart, rowIndex, weakColumn, weakRow, mostBytes, CostModel.FACTORIZATIONS);
    }

    KktAnalysis analysis() {
        return Objects.requireNonNull(analysis(Long.MAX_VALUE));
    }

    KktFactor factor(KernelChoice choice, ThreadTeam team) {
        return new KktFactor(analysis(), values, choice, () -> false, team);
    }

    /** Returns C and then R. */
    double[] diagonal() {
        double[] diagonal = Arrays.copyOf(c, n + m);
        System.arraycopy(r, 0, diagonal, n, m);
        return diagonal;
    }

    /** Returns K times a random vector, the columns' part first. */
    double[] rightHandSide() {
        return times(random.doubles(n + m, -1, 1).toArray());
    }

    double[] solve(KktFactor factor, double[] b) {
        double[] x = b.clone();
        factor.solve(x);
        return x;
    }

    /** Returns the largest residual after so many refinements, each relative to one plus its right-hand side. */
    double residual(KktFactor factor, int refinements) {
        double[] b = rightHandSide();
        double[] x = new double[n + m];
        double[] residual = b.clone();
        for (int pass = 0; pass <= refinements; pass++) {
            double[] correction = solve(factor, residual);
            Arrays.setAll(x, k -> x[k] + correction[k]);
            double[] product = times(x);
            Arrays.setAll(residual, k -> b[k] - product[k]);
        }
        double largest = 0;
        for (int k = 0; k < n + m; k++) {
            largest = Math.max(largest, Math.abs(residual[k]) / (1 + Math.abs(b[k])));
        }
        return largest;
    }

    private double[] times(double[] x) {
        double[] product = new double[n + m];
        Arrays.setAll(product, k -> (k < n ? -c[k] : r[k - n]) * x[k]);
        for (int j = 0; j < n; j++) {
            for (int e = columnStart[j]; e < columnStart[j + 1]; e++) {
                product[j] += values[e] * x[n + rowIndex[e]];
                product[n + rowIndex[e]] += values[e] * x[j];
            }
        }
        return product;
    }
}
