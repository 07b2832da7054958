package org.longstep.spark;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longstep.io.ModelFile;
import org.longstep.model.Basis;
import org.longstep.model.BasisStatus;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.sparse.SparseMatrix;

/** A base model and its basis as plain arrays, to be broadcast. Each executor makes the model once. */
final class SharedBase implements Serializable {
    private static final long serialVersionUID = 1;

    private final String file;
    private final String[] warnings;
    private final Sense sense;
    private final double constant;
    private final int[] columnStarts;
    private final int[] rowIndices;
    private final double[] values;
    private final double[] costs;
    private final int[] integers;
    private final Side columns;
    private final Side rows;
    private transient @Nullable Model model;

    SharedBase(String file, ModelFile read, @Nullable Basis start) {
        Model base = read.model();
        this.file = file;
        warnings = read.warnings().toArray(new String[0]);
        sense = base.sense();
        constant = base.objectiveConstant();
        columnStarts = base.matrix().columnStarts();
        rowIndices = base.matrix().rowIndices();
        values = base.matrix().values();
        costs = base.costs();
        integers =
                IntStream.range(0, base.columnCount()).filter(base::isInteger).toArray();
        columns = new Side(
                IntStream.range(0, base.columnCount())
                        .mapToObj(base::columnName)
                        .toArray(String[]::new),
                base.columnLowerBounds(),
                base.columnUpperBounds(),
                start == null ? null : start.columns().toArray(new BasisStatus[0]));
        rows = new Side(
                IntStream.range(0, base.rowCount()).mapToObj(base::rowName).toArray(String[]::new),
                base.rowLowerBounds(),
                base.rowUpperBounds(),
                start == null ? null : start.rows().toArray(new BasisStatus[0]));
    }

    String file() {
        return file;
    }

    List<String> warnings() {
        return List.of(warnings);
    }

    synchronized Model model() {
        if (model == null) {
            SparseMatrix matrix = SparseMatrix.ofColumns(rows.names.length, columnStarts, rowIndices, values);
            model = Model.of(sense, matrix, costs, columns.lower, columns.upper, rows.lower, rows.upper)
                    .withObjectiveConstant(constant)
                    .withIntegers(integers)
                    .withNames(List.of(columns.names), List.of(rows.names));
        }
        return model;
    }

    @Nullable
    Basis start() {
        return columns.statuses == null || rows.statuses == null
                ? null
                : new Basis(List.of(columns.statuses), List.of(rows.statuses));
    }

    /** The columns or the rows. It is no record, since Kryo cannot write one. */
    private static final class Side implements Serializable {
        private static final long serialVersionUID = 1;

        final String[] names;
        final double[] lower;
        final double[] upper;
        final BasisStatus @Nullable [] statuses;

        Side(String[] names, double[] lower, double[] upper, BasisStatus @Nullable [] statuses) {
            this.names = names;
            this.lower = lower;
            this.upper = upper;
            this.statuses = statuses;
        }
    }
}
