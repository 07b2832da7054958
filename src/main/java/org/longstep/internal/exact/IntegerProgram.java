package org.longstep.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.longstep.internal.exact.linear.ExactWork;
import org.longstep.internal.exact.linear.IntegerMatrix;
import org.longstep.internal.exact.linear.PrimeField;
import org.longstep.internal.exact.linear.Transposition;
import org.longstep.internal.lp.LinearProgram;

/**
 * A program in integers: minimise {@code cost'z} with {@code Mz = 0} and z within its bounds. The variables z are the
 * columns and then the rows' activities, so M is {@code [A, -I]} with each row times a power of ten. All bounds share
 * one such factor, and all costs another.
 */
final class IntegerProgram {
    /** Of turning a double into a decimal and scaling it. */
    private static final int WORK_PER_NUMBER = 100;

    final int rowCount;
    final int columnCount;
    final int variableCount;
    /** M by columns. */
    final IntegerMatrix columns;
    /** M by rows. */
    final IntegerMatrix rows;
    /** The costs times {@link #costScale}. */
    final BigInteger[] cost;
    /** The objective's constant times {@link #costScale}. */
    final BigInteger constant;

    final BigInteger costScale;
    final BigInteger boundScale;
    /** Its residues leave room for the sums over any line of a basis. */
    final PrimeField field;

    /** The lower bounds and then the upper ones, times {@link #boundScale}; zero where infinite. */
    private final BigInteger[] bounds;

    private final double[] doubleBounds;
    private final ExactWork work;

    IntegerProgram(LinearProgram lp, ExactWork work) {
        this.work = work;
        rowCount = lp.rowCount;
        columnCount = lp.columnCount;
        variableCount = columnCount + rowCount;
        work.spend(10L * (lp.nonzeroCount() + variableCount));
        rows = integerRows(withSlackColumns(lp));
        columns = rows.transposed();

        double[] costs = Arrays.copyOf(lp.cost, variableCount + 1);
        costs[variableCount] = lp.constant;
        BigInteger[] scaledCosts = new BigInteger[costs.length];
        costScale = scaleToIntegers(costs, scaledCosts, 0, costs.length);
        cost = Arrays.copyOf(scaledCosts, variableCount);
        constant = scaledCosts[variableCount];

        doubleBounds = new double[2 * variableCount];
        System.arraycopy(lp.columnLower, 0, doubleBounds, 0, columnCount);
        System.arraycopy(lp.rowLower, 0, doubleBounds, columnCount, rowCount);
        System.arraycopy(lp.columnUpper, 0, doubleBounds, variableCount, columnCount);
        System.arraycopy(lp.rowUpper, 0, doubleBounds, variableCount + columnCount, rowCount);
        for (int j = 0; j < variableCount; j++) {
            if (doubleBounds[j] > doubleBounds[variableCount + j]) {
                throw new IllegalArgumentException("the bounds of variable " + j + " cross");
            }
        }
        bounds = new BigInteger[doubleBounds.length];
        boundScale = scaleToIntegers(doubleBounds, bounds, 0, bounds.length);
        field = PrimeField.forMatrix(rowCount, rows.value);
    }

    /** Returns a program with the matrix {@code [A, -I]}, whose costs and bounds are all zero. */
    static LinearProgram withSlackColumns(LinearProgram lp) {
        int entries = lp.nonzeroCount();
        int[] start = Arrays.copyOf(lp.columnStart, lp.columnCount + lp.rowCount + 1);
        int[] index = Arrays.copyOf(lp.rowIndex, entries + lp.rowCount);
        double[] value = Arrays.copyOf(lp.value, entries + lp.rowCount);
        for (int i = 0; i < lp.rowCount; i++) {
            start[lp.columnCount + i + 1] = entries + i + 1;
            index[entries + i] = i;
            value[entries + i] = -1;
        }
        return new LinearProgram(lp.rowCount, start, index, value);
    }

    /** Returns whether a variable is bounded above, for a positive side, or else below. */
    boolean hasBound(int variable, int side) {
        return Double.isFinite(doubleBounds[place(variable, side)]);
    }

    /** Returns a bound that {@link #hasBound} has confirmed. */
    BigInteger bound(int variable, int side) {
        return bounds[place(variable, side)];
    }

    boolean isFixed(int variable) {
        return doubleBounds[variable] == doubleBounds[variableCount + variable];
    }

    private int place(int variable, int side) {
        return side > 0 ? variableCount + variable : variable;
    }

    private IntegerMatrix integerRows(LinearProgram lp) {
        Transposition byRow = new Transposition(rowCount, lp.columnStart, lp.rowIndex);
        double[] entries = new double[byRow.source.length];
        for (int e = 0; e < entries.length; e++) {
            entries[e] = lp.value[byRow.source[e]];
        }
        BigInteger[] integers = new BigInteger[entries.length];
        for (int i = 0; i < rowCount; i++) {
            scaleToIntegers(entries, integers, byRow.start[i], byRow.start[i + 1]);
        }
        return new IntegerMatrix(variableCount, byRow.start, byRow.index, integers);
    }

    /** Multiplies a range of numbers by the least power of ten that makes the finite ones whole, and returns that. */
    private BigInteger scaleToIntegers(double[] numbers, BigInteger[] integers, int from, int end) {
        BigDecimal[] decimals = new BigDecimal[end - from];
        int scale = 0;
        for (int k = from; k < end; k++) {
            work.spend(WORK_PER_NUMBER);
            decimals[k - from] = Double.isFinite(numbers[k]) ? work.decimal(numbers[k]) : BigDecimal.ZERO;
            scale = Math.max(scale, decimals[k - from].scale());
        }
        for (int k = from; k < end; k++) {
            integers[k] = decimals[k - from].setScale(scale).unscaledValue();
        }
        return BigInteger.TEN.pow(scale);
    }
}
