package org.longstep.modelling;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;

/**
 * The coefficients of a constraint or of the objective. A change is appended and overrides earlier entries, so it takes
 * constant time however long the row is. Overridden entries and those of removed columns are dropped later, together.
 */
final class Terms {
    /** The constant of the expression that they came from. */
    final double constant;

    private Line[] columns;
    private double[] values;
    private int count;
    private boolean mayRepeat;

    /** Takes the arrays over. No column may come twice. */
    Terms(Line[] columns, double[] values, double constant) {
        this.columns = columns;
        this.values = values;
        this.constant = constant;
        count = columns.length;
    }

    void set(Line column, double value) {
        if (count == columns.length) {
            tidy();
            columns = Arrays.copyOf(columns, 2 * count + 2);
            values = Arrays.copyOf(values, 2 * count + 2);
        }
        columns[count] = column;
        values[count++] = value;
        mayRepeat = true;
    }

    /** Passes on each column that is still there, once. */
    void forEach(ObjDoubleConsumer<Line> action) {
        if (mayRepeat) {
            tidy();
        }
        for (int k = 0; k < count; k++) {
            if (!columns[k].isRemoved()) {
                action.accept(columns[k], values[k]);
            }
        }
    }

    /** The columns' table must have no gaps. Unlike {@link #forEach}, this hashes nothing. */
    double[] toDense(int columnCount) {
        double[] dense = new double[columnCount];
        for (int k = 0; k < count; k++) {
            if (!columns[k].isRemoved()) {
                dense[columns[k].place] = values[k];
            }
        }
        return dense;
    }

    private void tidy() {
        Map<Line, Double> latest = new LinkedHashMap<>();
        for (int k = 0; k < count; k++) {
            if (!columns[k].isRemoved()) {
                latest.put(columns[k], values[k]);
            }
        }
        count = 0;
        latest.forEach((column, value) -> {
            columns[count] = column;
            values[count++] = value;
        });
        mayRepeat = false;
    }
}
