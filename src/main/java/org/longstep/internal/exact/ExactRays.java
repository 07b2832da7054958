package org.longstep.internal.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.check.CompensatedSum;
import org.longstep.internal.check.CompensatedVector;
import org.longstep.internal.exact.linear.ExactWork;
import org.longstep.internal.exact.linear.RationalVector;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.VariableStatus;
import org.longstep.model.Fraction;

/**
 * Makes an exact ray from one that holds to rounding. The sums that nearly vanish are made to vanish exactly, by
 * solving for as many of the ray's entries. Only the part of the program that the ray touches takes part.
 */
public final class ExactRays {
    /**
     * A sum below this share of its size is meant as zero. The verifier takes rays for candidates by the same share.
     */
    private static final double VANISHING = 1e-13;

    private final LinearProgram lp;
    private final ExactWork work;
    private final LinearProgram part;
    /** The program's row for each of the part's, and the same for the columns. */
    private final int[] rows;

    private final int[] columns;

    private ExactRays(LinearProgram lp, int[] rows, int[] columns, ExactWork work) {
        this.lp = lp;
        this.rows = rows;
        this.columns = columns;
        this.work = work;
        work.spend(2L * lp.nonzeroCount());
        part = lp.part(rows, columns);
    }

    /** Returns the doubles nearest to a Farkas ray that has passed {@link ExactCheck}, or null if none was found. */
    public static double @Nullable [] farkasRay(LinearProgram lp, double[] y, Budget budget, long workLimit) {
        int[] rows = IntStream.range(0, lp.rowCount).filter(i -> y[i] != 0).toArray();
        int[] columns = IntStream.range(0, lp.columnCount)
                .filter(j -> IntStream.range(lp.columnStart[j], lp.columnStart[j + 1])
                        .anyMatch(e -> y[lp.rowIndex[e]] != 0))
                .toArray();
        try {
            return new ExactRays(lp, rows, columns, new ExactWork(budget, workLimit)).farkasRay(y);
        } catch (ExactWork.Exhausted e) {
            return null;
        }
    }

    /** The same for a direction of endless descent. */
    public static double @Nullable [] descentRay(LinearProgram lp, double[] ray, Budget budget, long workLimit) {
        int[] columns =
                IntStream.range(0, lp.columnCount).filter(j -> ray[j] != 0).toArray();
        int[] rows = Arrays.stream(columns)
                .flatMap(j -> Arrays.stream(lp.rowIndex, lp.columnStart[j], lp.columnStart[j + 1]))
                .sorted()
                .distinct()
                .toArray();
        try {
            return new ExactRays(lp, rows, columns, new ExactWork(budget, workLimit)).descentRay(ray);
        } catch (ExactWork.Exhausted e) {
            return null;
        }
    }

    /** The columns whose weights vanish are basic. The logicals that complete that basis keep their entries of y. */
    private double @Nullable [] farkasRay(double[] y) {
        IntegerProgram program = new IntegerProgram(part, work);
        byte[] statuses = new byte[program.variableCount];
        Arrays.fill(statuses, VariableStatus.FREE);
        CompensatedSum weight = new CompensatedSum();
        for (int k = 0; k < columns.length; k++) {
            weight.reset(0);
            weight.subtractDot(lp.rowIndex, lp.value, lp.columnStart[columns[k]], lp.columnStart[columns[k] + 1], y);
            if (Math.abs(weight.value()) <= VANISHING * weight.size()) {
                statuses[k] = VariableStatus.BASIC;
            }
        }
        ExactBasis basis = ExactBasis.repaired(program, statuses, work);
        double[] kept = new double[program.variableCount];
        for (int k = 0; k < rows.length; k++) {
            kept[columns.length + k] = basis.isBasic(columns.length + k) ? -y[rows[k]] : 0;
        }
        ExactAnswer answer = new Verdicts(program, work).infeasible(basis, basis.rowCombination(integers(kept)));
        return new ExactCheck(part, work).proves(answer) ? spread(answer.rowRay(), rows, lp.rowCount) : null;
    }

    /** The rows whose speeds vanish are nonbasic. What a basis of the rest leaves over keeps its speed. */
    private double @Nullable [] descentRay(double[] ray) {
        IntegerProgram program = new IntegerProgram(part, work);
        double[] speeds = new double[program.variableCount];
        Arrays.setAll(speeds, k -> k < columns.length ? ray[columns[k]] : 0);
        CompensatedVector sums = new CompensatedVector(rows.length);
        sums.setToProduct(part.columnStart, part.rowIndex, part.value, speeds);
        byte[] statuses = new byte[program.variableCount];
        for (int k = 0; k < rows.length; k++) {
            boolean vanishes = Math.abs(sums.value(k)) <= VANISHING * sums.size(k);
            statuses[columns.length + k] = vanishes ? VariableStatus.FREE : VariableStatus.BASIC;
            speeds[columns.length + k] = vanishes ? 0 : sums.value(k);
        }
        ExactBasis basis = ExactBasis.repaired(program, statuses, work);
        Arrays.setAll(speeds, k -> basis.isBasic(k) ? 0 : speeds[k]);
        RationalVector exact = Verdicts.normalized(basis.complete(integers(speeds)).numerators, 0, columns.length);
        return new ExactCheck(part, work).provesDescent(exact)
                ? spread(exact.fractions(0, columns.length), columns, lp.columnCount)
                : null;
    }

    /** Returns integers in exactly the same proportions. */
    private static BigInteger[] integers(double[] entries) {
        int least = Arrays.stream(entries)
                .filter(entry -> entry != 0)
                .mapToInt(Math::getExponent)
                .min()
                .orElse(0);
        BigInteger[] integers = RationalVector.zeros(entries.length);
        for (int k = 0; k < entries.length; k++) {
            if (entries[k] != 0) {
                int exponent = Math.getExponent(entries[k]);
                integers[k] = BigInteger.valueOf((long) Math.scalb(entries[k], 52 - exponent))
                        .shiftLeft(exponent - least);
            }
        }
        return integers;
    }

    private static double[] spread(List<Fraction> entries, int[] places, int length) {
        double[] whole = new double[length];
        for (int k = 0; k < places.length; k++) {
            whole[places[k]] = entries.get(k).doubleValue();
        }
        return whole;
    }
}
