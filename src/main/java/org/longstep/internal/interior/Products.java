package org.longstep.internal.interior;

import java.util.function.Consumer;
import org.longstep.internal.cholesky.LaneSums;

/** The products with [A I] and with its transpose, made together so that A is read once. */
final class Products {
    private final BarrierProblem problem;
    private final Blocks blocks;
    private final LaneSums activities;

    Products(BarrierProblem problem, Blocks blocks) {
        this.problem = problem;
        this.blocks = blocks;
        activities = new LaneSums(blocks.lanes, problem.rowCount);
    }

    /**
     * Sets the product to -[A I]'y by variable and -[A I] x by row, the signs with which they enter residuals.
     *
     * @param afterVariables is given each block once its part of the first is known
     * @param afterRows the same for the second
     */
    void multiplyNegated(
            double[] x, double[] y, KktVector product, Consumer<Block> afterVariables, Consumer<Block> afterRows) {
        int n = problem.columnCount;
        blocks.forEach(block -> {
            multiplyColumns(block, x, y, product.x);
            for (int i = block.rowFrom(); i < block.rowTo(); i++) {
                product.x[n + i] = -y[i];
                product.y[i] = -x[n + i];
            }
            afterVariables.accept(block);
        });
        blocks.forEach(block -> {
            activities.moveTo(product.y, block.rowFrom(), block.rowTo());
            afterRows.accept(block);
        });
    }

    /** The inner loop is written so that the JIT cannot count its trips, and does not unroll it. */
    private void multiplyColumns(Block block, double[] x, double[] y, double[] byVariable) {
        int[] start = problem.matrix.start;
        int[] row = problem.matrix.row;
        double[] value = problem.matrix.value;
        double[] byRow = activities.of(block.lane());
        for (int j = block.from(); j < block.columnEnd(); j++) {
            double multiple = x[j];
            double sum = 0;
            int e = start[j];
            int end = start[j + 1];
            if (((end - e) & 1) != 0) {
                sum = value[e] * y[row[e]];
                byRow[row[e]] -= value[e] * multiple;
                e++;
            }
            for (; e != end; e += 2) {
                sum += value[e] * y[row[e]] + value[e + 1] * y[row[e + 1]];
                byRow[row[e]] -= value[e] * multiple;
                byRow[row[e + 1]] -= value[e + 1] * multiple;
            }
            byVariable[j] = -sum;
        }
    }
}
