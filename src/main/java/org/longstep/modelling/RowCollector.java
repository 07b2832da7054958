package org.longstep.modelling;

import java.util.Arrays;

/** Multiplies out and checks the expressions of one formulation, in time that does not depend on its size. */
final class RowCollector {
    private static final int FIRST_CAPACITY = 16;

    private final Formulation formulation;
    /** A column has been met if its entry here is below {@code count} and leads back to it, so none is cleared. */
    private int[] places = new int[FIRST_CAPACITY];

    private Line[] columns = new Line[FIRST_CAPACITY];
    private double[] values = new double[FIRST_CAPACITY];
    private int count;

    RowCollector(Formulation formulation) {
        this.formulation = formulation;
    }

    /** Messages call the expression {@code owner}. */
    Terms collect(LinearExpression expression, String owner) {
        count = 0;
        double constant = expression.expand((variable, coefficient) -> add(variable, coefficient, owner));
        if (!Double.isFinite(constant)) {
            throw new IllegalArgumentException(owner + " cannot have the constant " + constant);
        }
        return new Terms(Arrays.copyOf(columns, count), Arrays.copyOf(values, count), constant);
    }

    private void add(Variable variable, double coefficient, String owner) {
        if (variable.formulation != formulation) {
            throw new IllegalArgumentException(
                    owner + " uses the variable '" + variable.name() + "' of another formulation");
        }
        if (variable.line.isRemoved()) {
            throw new IllegalArgumentException(
                    owner + " uses the variable '" + variable.name() + "', which was removed");
        }
        int place = placeOf(variable.line);
        values[place] += coefficient;
        if (!Double.isFinite(values[place])) {
            throw new IllegalArgumentException(
                    owner + " cannot have the coefficient " + values[place] + " for '" + variable.name() + "'");
        }
    }

    private int placeOf(Line column) {
        if (column.place >= places.length) {
            places = Arrays.copyOf(places, 2 * column.place);
        }
        if (places[column.place] < count && columns[places[column.place]] == column) {
            return places[column.place];
        }
        if (count == columns.length) {
            columns = Arrays.copyOf(columns, 2 * count);
            values = Arrays.copyOf(values, 2 * count);
        }
        places[column.place] = count;
        columns[count] = column;
        values[count] = 0;
        return count++;
    }
}
