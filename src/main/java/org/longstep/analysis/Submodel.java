package org.longstep.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.longstep.analysis.InfeasibleSubset.Member;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;
import org.longstep.sparse.SparseMatrix;

/** Cuts a model down to some of its bounds. Rows and columns keep their names, integer marks and order. */
final class Submodel {
    private Submodel() {}

    static Model of(Model model, List<Member> members) {
        Bounds rows = new Bounds(model.rowCount());
        Bounds columns = new Bounds(model.columnCount());
        for (Member member : members) {
            (member.isRow() ? rows : columns).impose(member);
        }
        ModelBuilder builder = Model.builder().name(model.name());
        int[] newRow = new int[model.rowCount()];
        int rowCount = 0;
        for (int i = 0; i < model.rowCount(); i++) {
            if (rows.isBounded(i)) {
                newRow[i] = rowCount++;
                builder.row(model.rowName(i), rows.lower[i], rows.upper[i]);
            }
        }
        SparseMatrix matrix = model.matrix();
        int columnCount = 0;
        BitSet integers = new BitSet();
        for (int j = 0; j < model.columnCount(); j++) {
            boolean kept = columns.isBounded(j);
            for (int k = matrix.columnStart(j); k < matrix.columnStart(j + 1); k++) {
                kept |= rows.isBounded(matrix.rowIndex(k));
            }
            if (kept) {
                builder.column(model.columnName(j), 0, columns.lower[j], columns.upper[j]);
                for (int k = matrix.columnStart(j); k < matrix.columnStart(j + 1); k++) {
                    if (rows.isBounded(matrix.rowIndex(k))) {
                        builder.coefficient(newRow[matrix.rowIndex(k)], columnCount, matrix.value(k));
                    }
                }
                integers.set(columnCount++, model.isInteger(j));
            }
        }
        return builder.build().withIntegers(integers.stream().toArray());
    }

    /** Returns a member's row or column in a model that was cut down around it. */
    static int indexOf(Member member, Model submodel) {
        return member.isRow() ? submodel.rowIndex(member.name()) : submodel.columnIndex(member.name());
    }

    private static final class Bounds {
        private final double[] lower;
        private final double[] upper;

        Bounds(int count) {
            lower = new double[count];
            upper = new double[count];
            Arrays.fill(lower, -Model.INFINITY);
            Arrays.fill(upper, Model.INFINITY);
        }

        void impose(Member member) {
            (member.isUpper() ? upper : lower)[member.index()] = member.bound();
        }

        boolean isBounded(int index) {
            return Double.isFinite(lower[index]) || Double.isFinite(upper[index]);
        }
    }
}
