package org.longstep.internal.interior;

import java.util.Arrays;

/** The unknowns of the Newton equations, or their two right-hand sides. */
final class KktVector {
    /** By variable. */
    final double[] x;
    /** By row. */
    final double[] y;

    KktVector(BarrierProblem problem) {
        x = new double[problem.variableCount];
        y = new double[problem.rowCount];
    }

    void clear(Block block) {
        Arrays.fill(x, block.from(), block.to(), 0);
        Arrays.fill(y, block.rowFrom(), block.rowTo(), 0);
    }

    void copy(Block block, double[] newX, double[] newY) {
        System.arraycopy(newX, block.from(), x, block.from(), block.to() - block.from());
        System.arraycopy(newY, block.rowFrom(), y, block.rowFrom(), block.rowTo() - block.rowFrom());
    }

    void add(Block block, double multiple, KktVector term) {
        addRange(x, multiple, term.x, block.from(), block.to());
        addRange(y, multiple, term.y, block.rowFrom(), block.rowTo());
    }

    /** Returns the block's part of the inner product, in which the terms by row have a weight. */
    double dot(Block block, KktVector other, double rowWeight) {
        return dotRange(x, other.x, block.from(), block.to())
                + rowWeight * dotRange(y, other.y, block.rowFrom(), block.rowTo());
    }

    static double largestSize(double[] vector, int from, int to) {
        double largest = 0;
        for (int k = from; k < to; k++) {
            if (Math.abs(vector[k]) > largest) {
                largest = Math.abs(vector[k]);
            }
        }
        return largest;
    }

    static void addRange(double[] sum, double multiple, double[] term, int from, int to) {
        for (int k = from; k < to; k++) {
            sum[k] += multiple * term[k];
        }
    }

    private static double dotRange(double[] one, double[] other, int from, int to) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += one[k] * other[k];
        }
        return sum;
    }
}
