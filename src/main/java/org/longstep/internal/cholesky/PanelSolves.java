package org.longstep.internal.cholesky;

import org.longstep.internal.kernel.Kernels;

/** One panel's part in the solves with L and with D L'. Vectors are indexed by position. */
final class PanelSolves {
    /** From this width a row is worth a call of a kernel. Narrower panels go by up to four columns at a time. */
    static final int WIDE = 40;

    private final Panels panels;
    private final int[] rows;
    private final double[] values;
    private final double[] inversePivot;

    PanelSolves(Panels panels, double[] values, Pivots pivots) {
        this.panels = panels;
        this.values = values;
        rows = panels.rows;
        inversePivot = pivots.inverse;
    }

    void forward(int panel, double[] x, Kernels kernels) {
        int first = panels.first[panel];
        int width = panels.first[panel + 1] - first;
        int from = panels.rowsFrom[panel];
        int to = panels.rowsTo[panel];
        int at = panels.valueStart[panel];
        if (width >= WIDE) {
            forwardRows(panel, 1, to - from, x, kernels);
            return;
        }
        int j = 0;
        for (; j + 4 <= width; j += 4) {
            forwardFour(first + j, width, from + j, to, at + j * (width + 1), x);
        }
        if (j + 2 <= width) {
            forwardTwo(first + j, width, from + j, to, at + j * (width + 1), x);
            j += 2;
        }
        if (j < width) {
            forwardOne(first + j, width, from + j, to, at + j * (width + 1), x);
        }
    }

    void backward(int panel, double[] x, Kernels kernels) {
        int first = panels.first[panel];
        int width = panels.first[panel + 1] - first;
        int from = panels.rowsFrom[panel];
        int to = panels.rowsTo[panel];
        int at = panels.valueStart[panel];
        if (width >= WIDE) {
            divideByPivots(panel, x);
            backwardRows(panel, width, to - from, x, x, kernels);
            backwardTriangle(panel, x, kernels);
            return;
        }
        int j = width;
        if ((j & 1) != 0) {
            j--;
            backwardOne(first + j, width, from + j, to, at + j * (width + 1), x);
        }
        if ((j & 2) != 0) {
            j -= 2;
            backwardTwo(first + j, width, from + j, to, at + j * (width + 1), x);
        }
        for (j -= 4; j >= 0; j -= 4) {
            backwardFour(first + j, width, from + j, to, at + j * (width + 1), x);
        }
    }

    /** Here and below, column j is {@code rows[from]}, and its diagonal entry is {@code values[diagonal]}. */
    private void forwardOne(int j, int stride, int from, int to, int diagonal, double[] x) {
        double x0 = x[j];
        for (int i = from + 1, at = diagonal + stride; i < to; i++, at += stride) {
            x[rows[i]] -= values[at] * x0;
        }
    }

    private void forwardTwo(int j, int stride, int from, int to, int diagonal, double[] x) {
        double[] l = values;
        double x0 = x[j];
        double x1 = x[j + 1] - l[diagonal + stride] * x0;
        x[j + 1] = x1;
        for (int i = from + 2, at = diagonal + 2 * stride; i < to; i++, at += stride) {
            x[rows[i]] -= l[at] * x0 + l[at + 1] * x1;
        }
    }

    private void forwardFour(int j, int stride, int from, int to, int diagonal, double[] x) {
        double[] l = values;
        int row2 = diagonal + 2 * stride;
        int row3 = row2 + stride;
        double x0 = x[j];
        double x1 = x[j + 1] - l[diagonal + stride] * x0;
        double x2 = x[j + 2] - l[row2] * x0 - l[row2 + 1] * x1;
        double x3 = x[j + 3] - l[row3] * x0 - l[row3 + 1] * x1 - l[row3 + 2] * x2;
        x[j + 1] = x1;
        x[j + 2] = x2;
        x[j + 3] = x3;
        for (int i = from + 4, at = row3 + stride; i < to; i++, at += stride) {
            x[rows[i]] -= (l[at] * x0 + l[at + 1] * x1) + (l[at + 2] * x2 + l[at + 3] * x3);
        }
    }

    /** Subtracts the panel's columns from a range of its rows, counted from its first. */
    void forwardRows(int panel, int from, int to, double[] x, Kernels kernels) {
        int width = panels.width(panel);
        int list = panels.rowsFrom[panel];
        int origin = panels.valueStart[panel];
        int j = panels.first[panel];
        for (int i = from; i < to; i++) {
            x[rows[list + i]] -= kernels.dot(Math.min(i, width), values, origin + i * width, x, j);
        }
    }

    private void backwardOne(int j, int stride, int from, int to, int diagonal, double[] x) {
        double x0 = x[j] * inversePivot[j];
        for (int i = to - 1, at = diagonal + (i - from) * stride; i > from; i--, at -= stride) {
            x0 -= values[at] * x[rows[i]];
        }
        x[j] = x0;
    }

    private void backwardTwo(int j, int stride, int from, int to, int diagonal, double[] x) {
        double[] l = values;
        double x0 = x[j] * inversePivot[j];
        double x1 = x[j + 1] * inversePivot[j + 1];
        for (int i = to - 1, at = diagonal + (i - from) * stride; i > from + 1; i--, at -= stride) {
            double known = x[rows[i]];
            x0 -= l[at] * known;
            x1 -= l[at + 1] * known;
        }
        x[j + 1] = x1;
        x[j] = x0 - l[diagonal + stride] * x1;
    }

    private void backwardFour(int j, int stride, int from, int to, int diagonal, double[] x) {
        double[] l = values;
        double x0 = x[j] * inversePivot[j];
        double x1 = x[j + 1] * inversePivot[j + 1];
        double x2 = x[j + 2] * inversePivot[j + 2];
        double x3 = x[j + 3] * inversePivot[j + 3];
        for (int i = to - 1, at = diagonal + (i - from) * stride; i > from + 3; i--, at -= stride) {
            double known = x[rows[i]];
            x0 -= l[at] * known;
            x1 -= l[at + 1] * known;
            x2 -= l[at + 2] * known;
            x3 -= l[at + 3] * known;
        }
        int row2 = diagonal + 2 * stride;
        int row3 = row2 + stride;
        x2 -= l[row3 + 2] * x3;
        x1 = x1 - l[row3 + 1] * x3 - l[row2 + 1] * x2;
        x[j + 3] = x3;
        x[j + 2] = x2;
        x[j + 1] = x1;
        x[j] = x0 - l[row3] * x3 - l[row2] * x2 - l[diagonal + stride] * x1;
    }

    void divideByPivots(int panel, double[] x) {
        for (int k = panels.first[panel]; k < panels.first[panel + 1]; k++) {
            x[k] *= inversePivot[k];
        }
    }

    /** Subtracts a range of the rows below the panel's own, each times its x, from the panel's part of a sum. */
    void backwardRows(int panel, int from, int to, double[] x, double[] sum, Kernels kernels) {
        int width = panels.width(panel);
        int list = panels.rowsFrom[panel];
        int origin = panels.valueStart[panel];
        int j = panels.first[panel];
        int i = from;
        for (; i + 4 <= to; i += 4) {
            int k = list + i;
            kernels.axpy4(
                    width,
                    -x[rows[k]],
                    -x[rows[k + 1]],
                    -x[rows[k + 2]],
                    -x[rows[k + 3]],
                    values,
                    origin + i * width,
                    width,
                    sum,
                    j);
        }
        for (; i < to; i++) {
            kernels.axpy(width, -x[rows[list + i]], values, origin + i * width, sum, j);
        }
    }

    void backwardTriangle(int panel, double[] x, Kernels kernels) {
        int width = panels.width(panel);
        int j = panels.first[panel];
        for (int i = width - 1; i > 0; i--) {
            kernels.axpy(i, -x[j + i], values, panels.valueStart[panel] + i * width, x, j);
        }
    }
}
