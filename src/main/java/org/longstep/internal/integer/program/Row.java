package org.longstep.internal.integer.program;

/** A row of the program, or a cut: {@code lower <= a'x <= upper}. */
public final class Row {
    public final int[] column;
    public final double[] value;
    public final double lower;
    public final double upper;
    public final double norm;

    /** Whether its activity is whole at every point whose integer columns are. */
    public final boolean isWhole;

    /** For a cut: the rounds since it last mattered, in the relaxation or in the pool. */
    public int age;

    /** Takes the arrays without a copy. */
    public Row(int[] column, double[] value, double lower, double upper, boolean[] isInteger) {
        this.column = column;
        this.value = value;
        boolean whole = true;
        for (int k = 0; k < column.length && whole; k++) {
            whole = isInteger[column[k]] && value[k] == Math.rint(value[k]);
        }
        isWhole = whole;
        double squares = 0;
        for (double entry : value) {
            squares += entry * entry;
        }
        norm = Math.sqrt(squares);
        this.lower = lower;
        this.upper = upper;
    }

    public int length() {
        return column.length;
    }

    public double activity(double[] point) {
        double sum = 0;
        for (int k = 0; k < column.length; k++) {
            sum += value[k] * point[column[k]];
        }
        return sum;
    }
}
