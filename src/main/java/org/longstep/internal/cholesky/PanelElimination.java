package org.longstep.internal.cholesky;

import org.longstep.internal.kernel.ProductKernel;

/**
 * Turns a panel that has had all its updates into columns of L. It goes by strips of four columns, each updated from
 * the columns before it, so that most of the work falls to the product kernel. One thread owns an instance.
 */
final class PanelElimination {
    private static final int STRIP = ProductKernel.STRIP;
    /** So many columns take their updates from those before them together, as one pack of the kernel. */
    private static final int TILE = ProductKernel.PACK;
    /** So many rows are finished together: they stay in the second-level cache. At least a panel's width. */
    private static final int ROW_BLOCK = 288;

    private final Panels panels;
    private final double[] values;
    private final Pivots pivots;
    private final PanelUpdate update;

    private int panel;
    private int width;
    private int first;
    private int origin;
    private int replaced;

    PanelElimination(Panels panels, double[] values, Pivots pivots, PanelUpdate update) {
        this.panels = panels;
        this.values = values;
        this.pivots = pivots;
        this.update = update;
    }

    /** The panel must be the update's target. Returns the number of pivots that were replaced. */
    int eliminate(int target) {
        panel = target;
        width = panels.width(panel);
        first = panels.first[panel];
        origin = panels.valueStart[panel];
        replaced = 0;
        int height = panels.height(panel);
        for (int from = 0; from < height; from += ROW_BLOCK) {
            eliminateRows(from, Math.min(height, from + ROW_BLOCK));
        }
        return replaced;
    }

    /** Rows and columns count from the panel's first. The first block of rows holds the pivots. */
    private void eliminateRows(int from, int to) {
        int odd = width % STRIP;
        for (int j = 0; j < odd; j++) {
            if (from == 0) {
                settlePivot(j, odd);
            }
            eliminateColumn(j, odd, Math.max(from, odd), to);
        }
        for (int tile = odd; tile < width; tile += TILE) {
            int tileEnd = Math.min(width, tile + TILE);
            applyColumns(0, tile, tileEnd, from, to);
            for (int j = tile; j < tileEnd; j += STRIP) {
                applyColumns(tile, j, j + STRIP, from, to);
                for (int k = j; from == 0 && k < j + STRIP; k++) {
                    settlePivot(k, j + STRIP);
                }
                eliminateStrip(j, Math.max(from, j + STRIP), to);
            }
        }
    }

    /** Updates the columns from j up to {@code end} by those from {@code source} up to j. */
    private void applyColumns(int source, int j, int end, int from, int to) {
        if (source < j) {
            int list = panels.rowsFrom[panel];
            update.setSource(panel, source, j);
            update.subtract(list + j, list + end, list + Math.max(from, j), list + to);
        }
    }

    /** Settles pivot j, and eliminates it from the triangle of the rows and columns up to {@code end}. */
    private void settlePivot(int j, int end) {
        double[] magnitude = update.magnitude;
        if (!pivots.accept(first + j, values[origin + j * width + j], magnitude[j])) {
            pivots.replace(first + j, magnitude[j], panels.rows, panels.rowsFrom[panel] + j, panels.rowsTo[panel]);
            replaced++;
        }
        double inverse = pivots.inverse[first + j];
        for (int i = j + 1; i < end; i++) {
            int row = origin + i * width;
            double u = values[row + j];
            values[row + j] = u * inverse;
            magnitude[i] += Math.abs(u * values[row + j]);
            for (int k = j + 1; k <= i; k++) {
                values[row + k] -= u * values[origin + k * width + j];
            }
        }
    }

    /** Eliminates column j from the rows given, in the columns up to {@code end}, of which at most two follow it. */
    private void eliminateColumn(int j, int end, int from, int to) {
        double[] l = values;
        double inverse = pivots.inverse[first + j];
        int following = end - j - 1;
        double l1 = following > 0 ? l[origin + (j + 1) * width + j] : 0;
        double l2 = following > 1 ? l[origin + (j + 2) * width + j] : 0;
        for (int i = from, at = origin + from * width + j; i < to; i++, at += width) {
            double u = l[at];
            l[at] = u * inverse;
            if (following > 0) {
                l[at + 1] -= u * l1;
            }
            if (following > 1) {
                l[at + 2] -= u * l2;
            }
        }
    }

    private void eliminateStrip(int j, int from, int to) {
        double[] l = values;
        int row1 = origin + (j + 1) * width + j;
        int row2 = row1 + width;
        int row3 = row2 + width;
        double l10 = l[row1];
        double l20 = l[row2];
        double l21 = l[row2 + 1];
        double l30 = l[row3];
        double l31 = l[row3 + 1];
        double l32 = l[row3 + 2];
        double inverse0 = pivots.inverse[first + j];
        double inverse1 = pivots.inverse[first + j + 1];
        double inverse2 = pivots.inverse[first + j + 2];
        double inverse3 = pivots.inverse[first + j + 3];
        for (int i = from, at = origin + from * width + j; i < to; i++, at += width) {
            double u0 = l[at];
            double u1 = l[at + 1] - u0 * l10;
            double u2 = l[at + 2] - u0 * l20 - u1 * l21;
            double u3 = l[at + 3] - u0 * l30 - u1 * l31 - u2 * l32;
            l[at] = u0 * inverse0;
            l[at + 1] = u1 * inverse1;
            l[at + 2] = u2 * inverse2;
            l[at + 3] = u3 * inverse3;
        }
    }
}
