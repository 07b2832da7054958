package org.longstep.internal.cholesky;

import java.util.Arrays;
import org.longstep.internal.kernel.ProductKernel;

/**
 * Subtracts {@code L(I, S) D(S) L(J, S)'} from the target panel, where S is a range of a source panel's finished
 * columns, and I and J are ranges of its rows. One thread owns an instance.
 *
 * <p>There are three ways, chosen by the shapes alone: plain loops for a thin or small update; the product kernel
 * straight into the target, with zeros for the columns that J skips; and the kernel into a buffer that is then
 * scattered.
 */
final class PanelUpdate {
    /** The rows of L that one call of the kernel reads: they stay in the first-level cache. */
    private static final int ROW_BLOCK = 24;
    /** A smaller update, in multiply-adds and reads and writes of the target, does not repay packing. */
    private static final int LEAST_PRODUCT = 100;
    /** What it costs to scatter an entry, in the kernel's multiply-adds. */
    private static final int SCATTER_COST = 20;

    /** By the target's column: the sum of the sizes of the terms of its pivot. */
    final double[] magnitude;

    /** Locates the target's rows, as {@link Panels#locateRows} says. */
    final int[] rowAt;

    private final Panels panels;
    private final int[] rows;
    private final double[] values;
    private final double[] pivot;
    private final double[] packed;
    private final double[] buffer;
    private final int[] blockRows = new int[ROW_BLOCK];
    private ProductKernel kernel;

    private int targetFirst;
    private int targetEnd;
    /** The source's row {@code rows[k]} has its part in S at {@code origin + k * stride}, in wrapping arithmetic. */
    private int origin;

    private int stride;
    private int firstPivot;
    private int depth;

    PanelUpdate(Panels panels, double[] values, Pivots pivots, ProductKernel kernel) {
        this.panels = panels;
        this.values = values;
        this.kernel = kernel;
        rows = panels.rows;
        pivot = pivots.value;
        rowAt = new int[pivot.length];
        int widest = ProductKernel.wholeStrips(Math.min(Panels.WIDEST, pivot.length));
        magnitude = new double[widest];
        packed = new double[ProductKernel.packedLength(widest, widest)];
        buffer = new double[ROW_BLOCK * widest];
    }

    void useKernel(ProductKernel product) {
        kernel = product;
    }

    void setTarget(int panel) {
        targetFirst = panels.first[panel];
        targetEnd = panels.first[panel + 1];
        panels.locateRows(panel, rowAt);
    }

    /** Makes S the panel's columns {@code from} up to {@code to}, counted from its first. */
    void setSource(int panel, int from, int to) {
        stride = panels.width(panel);
        origin = panels.valueStart[panel] - panels.rowsFrom[panel] * stride + from;
        firstPivot = panels.first[panel] + from;
        depth = to - from;
    }

    /**
     * J and I are given as ranges of {@link Panels#rows}. I either starts with J, and then the pivots' magnitudes are
     * kept up, or lies wholly after it. Entries above the target's diagonal may be spoiled.
     */
    void subtract(int jFrom, int jTo, int iFrom, int iTo) {
        int columns = jTo - jFrom;
        if (depth == 1) {
            subtractRankOne(jFrom, jTo, iFrom, iTo);
        } else if (columns == 1 || (long) (iTo - iFrom) * columns * (depth + 2) < LEAST_PRODUCT) {
            subtractThin(jFrom, jTo, iFrom, iTo);
        } else {
            subtractProduct(jFrom, jTo, iFrom, iTo);
        }
    }

    /** Applies the source's one column to four of the target's at a time. A missing one is the last, times zero. */
    private void subtractRankOne(int jFrom, int jTo, int iFrom, int iTo) {
        double[] l = values;
        double d = pivot[firstPivot];
        for (int j = jFrom; j < jTo; j += 4) {
            if (j + 1 == jTo) {
                double size = subtractOne(0, j, Math.max(j, iFrom), iTo);
                magnitude[rows[j] - targetFirst] += iFrom == jFrom ? size : 0;
                return;
            }
            int own = origin + j * stride;
            int c0 = rows[j];
            int c1 = rows[j + 1];
            int c2 = rows[Math.min(j + 2, jTo - 1)];
            int c3 = rows[Math.min(j + 3, jTo - 1)];
            double l0 = l[own];
            double l1 = l[own + stride];
            double l2 = j + 2 < jTo ? l[own + 2 * stride] : 0;
            double l3 = j + 3 < jTo ? l[own + 3 * stride] : 0;
            double u0 = l0 * d;
            double u1 = l1 * d;
            double u2 = l2 * d;
            double u3 = l3 * d;
            for (int i = Math.max(j, iFrom), at = origin + i * stride; i < iTo; i++, at += stride) {
                int row = rowAt[rows[i]];
                double x = l[at];
                l[row + c0] -= x * u0;
                l[row + c1] -= x * u1;
                l[row + c2] -= x * u2;
                l[row + c3] -= x * u3;
            }
            if (iFrom == jFrom) {
                magnitude[c0 - targetFirst] += Math.abs(l0 * u0);
                magnitude[c1 - targetFirst] += Math.abs(l1 * u1);
                magnitude[c2 - targetFirst] += Math.abs(l2 * u2);
                magnitude[c3 - targetFirst] += Math.abs(l3 * u3);
            }
        }
    }

    private void subtractThin(int jFrom, int jTo, int iFrom, int iTo) {
        for (int j = jFrom; j < jTo; j++) {
            int from = Math.max(j, iFrom);
            double size = 0;
            int k = 0;
            for (; k + 4 <= depth; k += 4) {
                size += subtractFour(k, j, from, iTo);
            }
            if (k + 2 <= depth) {
                size += subtractTwo(k, j, from, iTo);
                k += 2;
            }
            if (k < depth) {
                size += subtractOne(k, j, from, iTo);
            }
            if (from == j) {
                magnitude[rows[j] - targetFirst] += size;
            }
        }
    }

    /**
     * Applies the source's column k to the target's column {@code rows[j]}, and returns the size of its pivot's term.
     */
    private double subtractOne(int k, int j, int from, int to) {
        double[] l = values;
        int column = rows[j];
        double l0 = l[origin + j * stride + k];
        double u0 = l0 * pivot[firstPivot + k];
        for (int i = from, at = origin + from * stride + k; i < to; i++, at += stride) {
            l[rowAt[rows[i]] + column] -= l[at] * u0;
        }
        return Math.abs(l0 * u0);
    }

    private double subtractTwo(int k, int j, int from, int to) {
        double[] l = values;
        int column = rows[j];
        int own = origin + j * stride + k;
        double u0 = l[own] * pivot[firstPivot + k];
        double u1 = l[own + 1] * pivot[firstPivot + k + 1];
        for (int i = from, at = origin + from * stride + k; i < to; i++, at += stride) {
            l[rowAt[rows[i]] + column] -= l[at] * u0 + l[at + 1] * u1;
        }
        return Math.abs(l[own] * u0) + Math.abs(l[own + 1] * u1);
    }

    private double subtractFour(int k, int j, int from, int to) {
        double[] l = values;
        int column = rows[j];
        int own = origin + j * stride + k;
        double u0 = l[own] * pivot[firstPivot + k];
        double u1 = l[own + 1] * pivot[firstPivot + k + 1];
        double u2 = l[own + 2] * pivot[firstPivot + k + 2];
        double u3 = l[own + 3] * pivot[firstPivot + k + 3];
        for (int i = from, at = origin + from * stride + k; i < to; i++, at += stride) {
            l[rowAt[rows[i]] + column] -= (l[at] * u0 + l[at + 1] * u1) + (l[at + 2] * u2 + l[at + 3] * u3);
        }
        return (Math.abs(l[own] * u0) + Math.abs(l[own + 1] * u1))
                + (Math.abs(l[own + 2] * u2) + Math.abs(l[own + 3] * u3));
    }

    private void subtractProduct(int jFrom, int jTo, int iFrom, int iTo) {
        int columns = jTo - jFrom;
        int compact = ProductKernel.wholeStrips(columns);
        int span = ProductKernel.wholeStrips(rows[jTo - 1] - rows[jFrom] + 1);
        int spanFirst = Math.min(rows[jFrom], targetEnd - span);
        boolean direct = spanFirst >= targetFirst && (span - compact) * (depth + 4) <= SCATTER_COST * columns;
        int width = direct ? span : compact;
        int next = 0;
        for (int j = jFrom; j < jTo; j++) {
            int column = direct ? rows[j] - spanFirst : j - jFrom;
            packZeros(next, column);
            next = column + 1;
            double size = pack(j, column);
            if (iFrom == jFrom) {
                magnitude[rows[j] - targetFirst] += size;
            }
        }
        packZeros(next, width);
        for (int i = iFrom; i < iTo; i += ROW_BLOCK) {
            int height = Math.min(ROW_BLOCK, iTo - i);
            int jEnd = Math.min(jTo, i + height);
            if (direct) {
                addDirectly(i, height, spanFirst, rows[jEnd - 1] + 1);
            } else {
                addThroughBuffer(i, height, jFrom, jEnd);
            }
        }
    }

    /** Packs {@code -D L(j, S)'} as a column, and returns the sum of the sizes of its pivot's terms. */
    private double pack(int j, int column) {
        int from = origin + j * stride;
        int into = ProductKernel.packedColumn(column, depth);
        double size = 0;
        for (int k = 0; k < depth; k++) {
            double l = values[from + k];
            double u = l * pivot[firstPivot + k];
            packed[into + ProductKernel.PACK * k] = -u;
            size += Math.abs(l * u);
        }
        return size;
    }

    private void packZeros(int fromColumn, int toColumn) {
        for (int column = fromColumn; column < toColumn; column++) {
            int into = ProductKernel.packedColumn(column, depth);
            for (int k = 0; k < depth; k++) {
                packed[into + ProductKernel.PACK * k] = 0;
            }
        }
    }

    private void addDirectly(int i, int height, int firstColumn, int endColumn) {
        for (int k = 0; k < height; k++) {
            blockRows[k] = rowAt[rows[i + k]];
        }
        int width = ProductKernel.wholeStrips(endColumn - firstColumn);
        kernel.addProduct(
                height, width, depth, values, origin + i * stride, stride, packed, values, firstColumn, blockRows);
    }

    private void addThroughBuffer(int i, int height, int jFrom, int jTo) {
        int width = ProductKernel.wholeStrips(jTo - jFrom);
        for (int k = 0; k < height; k++) {
            blockRows[k] = k * width;
        }
        Arrays.fill(buffer, 0, height * width, 0);
        kernel.addProduct(height, width, depth, values, origin + i * stride, stride, packed, buffer, 0, blockRows);
        for (int k = 0; k < height; k++) {
            int row = rowAt[rows[i + k]];
            int from = k * width - jFrom;
            for (int j = jFrom; j < jTo; j++) {
                values[row + rows[j]] += buffer[from + j];
            }
        }
    }
}
