package org.longstep.internal.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.longstep.internal.exact.linear.ExactWork;
import org.longstep.internal.exact.linear.RationalVector;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.ClaimBuffer;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.VariableStatus;

/**
 * Lets the floating-point solver see what is wrong with a basis (Gleixner, Steffy and Wolter, 2016). The program is
 * moved so that the basic solution is its origin and the reduced costs are its costs, which keeps its optimal bases,
 * and is magnified until the largest violations are near 1. A row has a reduced cost too, so it gets a slack column.
 */
final class BasisRefinement {
    /** Magnified costs are cut to this size and farther bounds dropped, lest their rounding drown the violations. */
    private static final double LARGE = 1e8;
    /** Iterations for each variable, beyond which the floating-point solver is taken to have stalled. */
    private static final int ITERATIONS_PER_VARIABLE = 20;
    /** Starting a solve costs as much as this many iterations. */
    private static final int ITERATIONS_TO_START = 50;

    private static final int LEADING_BITS = 64;

    private final IntegerProgram program;
    private final LinearProgram shifted;
    private final FloatingSolver floating;
    private final Budget budget;
    private final ExactWork work;
    /** Kept while there is no violation of their kind, so that a round does not undo the last one's work. */
    private int primalExponent;

    private int dualExponent;

    BasisRefinement(LinearProgram lp, IntegerProgram program, FloatingSolver floating, Budget budget, ExactWork work) {
        this.program = program;
        this.floating = floating;
        this.budget = budget;
        this.work = work;
        shifted = IntegerProgram.withSlackColumns(lp);
    }

    /** Returns the floating-point solver's claim, as one about the original program. */
    Claim refine(ExactBasis basis, Violations violations, boolean withCosts) {
        if (violations.primalExponent() != Violations.NONE) {
            primalExponent = violations.primalExponent();
        }
        if (violations.dualExponent() != Violations.NONE) {
            dualExponent = violations.dualExponent();
        }
        shiftBounds(basis);
        Arrays.fill(shifted.cost, 0);
        if (withCosts) {
            shiftCosts(basis);
        }
        byte[] start = Arrays.copyOf(basis.statuses(), program.variableCount + program.rowCount);
        Arrays.fill(start, program.variableCount, start.length, VariableStatus.AT_LOWER);

        long workPerIteration = 200L + shifted.nonzeroCount() + 2L * program.variableCount;
        work.spend(ITERATIONS_TO_START * workPerIteration);
        long limit = ITERATIONS_PER_VARIABLE * (program.variableCount + 10L);
        long before = budget.iterations();
        Claim claim = floating.solve(shifted, start, Math.min(limit, work.remaining() / workPerIteration));
        work.spend(Math.max(0, budget.iterations() - before) * workPerIteration);
        return withoutSlackColumns(claim, start);
    }

    private void shiftBounds(ExactBasis basis) {
        BigInteger denominator = basis.values().dividedBy(program.boundScale).denominator;
        for (int j = 0; j < program.variableCount; j++) {
            double below = room(basis, j, -1, denominator);
            shifted.columnLower[j] = 0 - below;
            // Rounding must not cross bounds that are close.
            shifted.columnUpper[j] = Math.max(0 - below, room(basis, j, 1, denominator));
        }
    }

    private double room(ExactBasis basis, int variable, int side, BigInteger denominator) {
        double room = program.hasBound(variable, side)
                ? magnified(basis.room(variable, side), denominator, primalExponent)
                : Double.POSITIVE_INFINITY;
        return room > LARGE ? Double.POSITIVE_INFINITY : room;
    }

    private void shiftCosts(ExactBasis basis) {
        RationalVector reduced = basis.reducedCosts().dividedBy(program.costScale);
        for (int j = 0; j < program.variableCount; j++) {
            if (!program.isFixed(j)) {
                double cost = magnified(reduced.numerators[j], reduced.denominator, dualExponent);
                shifted.cost[j] = Math.max(-LARGE, Math.min(LARGE, cost));
            }
        }
    }

    /** Returns about a quotient divided by a power of two. */
    private static double magnified(BigInteger numerator, BigInteger denominator, int exponent) {
        int above = numerator.bitLength() - LEADING_BITS;
        int below = denominator.bitLength() - LEADING_BITS;
        double leading = numerator.shiftRight(above).doubleValue()
                / denominator.shiftRight(below).doubleValue();
        return Math.scalb(leading, above - below - exponent);
    }

    private Claim withoutSlackColumns(Claim extended, byte[] start) {
        ClaimBuffer buffer = new ClaimBuffer(program.rowCount, program.columnCount);
        byte[] basis = Objects.requireNonNullElse(extended.basis(), start);
        System.arraycopy(basis, 0, buffer.basis, 0, program.variableCount);
        for (int i = 0; i < program.rowCount; i++) {
            // The solver's own slack for a row is parallel to the slack column, and stands for it.
            if (basis[program.variableCount + i] == VariableStatus.BASIC) {
                buffer.basis[program.columnCount + i] = VariableStatus.BASIC;
            }
        }
        if (extended instanceof Claim.Infeasibility infeasibility) {
            System.arraycopy(infeasibility.ray(), 0, buffer.infeasibility.ray(), 0, program.rowCount);
            return buffer.infeasibility;
        }
        if (extended instanceof Claim.Unboundedness unboundedness) {
            System.arraycopy(unboundedness.ray(), 0, buffer.unboundedness.ray(), 0, program.columnCount);
            return buffer.unboundedness;
        }
        return buffer.optimum;
    }
}
