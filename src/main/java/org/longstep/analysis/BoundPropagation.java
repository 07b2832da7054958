package org.longstep.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longstep.analysis.InfeasibleSubset.Member;
import org.longstep.model.Model;
import org.longstep.sparse.SparseMatrix;

/**
 * Guesses at a conflict in linear time: it tightens the columns' bounds row by row until some row cannot hold, and
 * traces that back to the model's own bounds. Along a chain of n rows this replaces n pivots of n entries each. Its
 * arithmetic is unchecked, so a solve must confirm the guess.
 *
 * <p>Bound 2k is the lower one of column or row k, and 2k + 1 the upper.
 */
final class BoundPropagation {
    /** The work allowed, in passes over the matrix. Rows that tighten each other in a cycle would never end. */
    private static final int MOST_PASSES = 10;
    /** A conflict or a tightening must be at least this share of the numbers' sizes. */
    private static final double MARGIN = 1e-9;

    private static final int NO_COLUMN = -1;
    private static final int SEVERAL_COLUMNS = -2;

    private final Model model;
    private final SparseMatrix byRow;
    private final double[] bounds;
    /** By bound: what gave it its present value; null for the model's own. */
    private final @Nullable Tightening[] latest;

    private final List<Visit> visits = new ArrayList<>();
    private final Deque<Integer> waiting = new ArrayDeque<>();
    private final boolean[] isWaiting;
    private long workLeft;

    /** One use of a row's bound, which {@code time} numbers. */
    private static final class Visit {
        final int rowBound;
        final int time;
        /** The column whose tightening here the conflict rests on. */
        int neededFor = NO_COLUMN;

        Visit(int rowBound, int time) {
            this.rowBound = rowBound;
            this.time = time;
        }
    }

    private record Tightening(Visit visit, @Nullable Tightening previous) {}

    private BoundPropagation(Model model) {
        this.model = model;
        byRow = model.matrix().transpose();
        bounds = new double[2 * model.columnCount()];
        Arrays.setAll(bounds, b -> b % 2 == 0 ? model.columnLower(b / 2) : model.columnUpper(b / 2));
        latest = new Tightening[bounds.length];
        isWaiting = new boolean[model.rowCount()];
        workLeft = MOST_PASSES * ((long) byRow.nonzeroCount() + model.rowCount());
    }

    /** Returns those of a model's finite bounds that seem to conflict, or none. */
    static List<Member> suspects(Model model, List<Member> finiteBounds) {
        BoundPropagation propagation = new BoundPropagation(model);
        if (!propagation.meetsConflict()) {
            return List.of();
        }
        BitSet ofRows = new BitSet();
        BitSet ofColumns = new BitSet();
        propagation.traceBack(ofRows, ofColumns);
        return finiteBounds.stream()
                .filter(bound ->
                        (bound.isRow() ? ofRows : ofColumns).get(2 * bound.index() + (bound.isUpper() ? 1 : 0)))
                .toList();
    }

    /** If so, the last visit is that of the row which cannot hold. */
    private boolean meetsConflict() {
        for (int i = 0; i < model.rowCount(); i++) {
            enqueue(i);
        }
        while (!waiting.isEmpty() && workLeft > 0) {
            int i = waiting.remove();
            isWaiting[i] = false;
            if (!holds(2 * i, -model.rowLower(i)) || !holds(2 * i + 1, model.rowUpper(i))) {
                return true;
            }
            workLeft -= 1 + byRow.columnStart(i + 1) - byRow.columnStart(i);
        }
        return false;
    }

    /** Visits a row's bound, written as {@code c'x <= limit}, and tightens what it can unless it cannot hold. */
    private boolean holds(int rowBound, double limit) {
        if (Double.isInfinite(limit)) {
            return true;
        }
        int row = rowBound / 2;
        double room = limit;
        double size = Math.abs(limit);
        int unlimited = 0;
        for (int e = byRow.columnStart(row); e < byRow.columnStart(row + 1); e++) {
            double least = coefficient(rowBound, e) * bounds[boundOfLeast(rowBound, e)];
            if (Double.isFinite(least)) {
                room -= least;
                size += Math.abs(least);
            } else {
                unlimited++;
            }
        }
        Visit visit = new Visit(rowBound, visits.size());
        visits.add(visit);
        if (unlimited == 0 && room < -MARGIN * size) {
            visit.neededFor = SEVERAL_COLUMNS;
            return false;
        }
        for (int e = byRow.columnStart(row); e < byRow.columnStart(row + 1) && unlimited <= 1; e++) {
            int bound = boundOfLeast(rowBound, e);
            if (unlimited == 0) {
                tighten(bound ^ 1, bounds[bound] + Math.max(0, room) / coefficient(rowBound, e), visit);
            } else if (Double.isInfinite(bounds[bound])) {
                tighten(bound ^ 1, room / coefficient(rowBound, e), visit);
            }
        }
        return true;
    }

    private void tighten(int bound, double value, Visit visit) {
        double gain = bound % 2 == 0 ? value - bounds[bound] : bounds[bound] - value;
        if (gain > MARGIN * Math.abs(value)) {
            SparseMatrix matrix = model.matrix();
            int from = matrix.columnStart(bound / 2);
            int to = matrix.columnStart(bound / 2 + 1);
            workLeft -= to - from;
            bounds[bound] = value;
            latest[bound] = new Tightening(visit, latest[bound]);
            for (int e = from; e < to; e++) {
                enqueue(matrix.rowIndex(e));
            }
        }
    }

    /** Goes back through the visits, undoing each, and marks the model's own bounds that the needed ones used. */
    private void traceBack(BitSet ofRows, BitSet ofColumns) {
        for (int time = visits.size() - 1; time >= 0; time--) {
            Visit visit = visits.get(time);
            if (visit.neededFor == NO_COLUMN) {
                continue;
            }
            ofRows.set(visit.rowBound);
            int row = visit.rowBound / 2;
            for (int e = byRow.columnStart(row); e < byRow.columnStart(row + 1); e++) {
                int column = byRow.rowIndex(e);
                if (column != visit.neededFor) {
                    int bound = boundOfLeast(visit.rowBound, e);
                    Visit source = sourceBefore(time, bound);
                    if (source == null) {
                        ofColumns.set(bound);
                    } else {
                        boolean isOnlyOne = source.neededFor == NO_COLUMN || source.neededFor == column;
                        source.neededFor = isOnlyOne ? column : SEVERAL_COLUMNS;
                    }
                }
            }
        }
    }

    private @Nullable Visit sourceBefore(int time, int bound) {
        Tightening tightening = latest[bound];
        while (tightening != null && tightening.visit().time >= time) {
            tightening = tightening.previous();
        }
        latest[bound] = tightening;
        return tightening == null ? null : tightening.visit();
    }

    private double coefficient(int rowBound, int entry) {
        return rowBound % 2 == 0 ? -byRow.value(entry) : byRow.value(entry);
    }

    /** Returns the bound of an entry's column at which its term is least. */
    private int boundOfLeast(int rowBound, int entry) {
        return 2 * byRow.rowIndex(entry) + (coefficient(rowBound, entry) > 0 ? 0 : 1);
    }

    private void enqueue(int row) {
        if (!isWaiting[row]) {
            isWaiting[row] = true;
            waiting.add(row);
        }
    }
}
