package org.longstep.internal.exact;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.exact.linear.ExactWork;
import org.longstep.internal.exact.linear.RationalVector;

/**
 * The last resort: the dual simplex method until the basis is feasible, then the primal one, with each basis solved
 * anew. Both price by the largest violation. After a run of degenerate pivots they follow Bland's rule until the
 * objective moves, so neither cycles.
 */
final class ExactSimplex {
    /** The degenerate pivots in a row that are allowed before Bland's rule. */
    static final int PATIENCE = 20;

    private static final int NONE = -1;
    /** The least of the costs that stand in for the program's keeps this many bits. */
    private static final int SHORTENED_BITS = 64;

    private final IntegerProgram program;
    private final ExactWork work;
    private final int patience;
    private ExactBasis basis;
    private int degeneratePivots;

    ExactSimplex(IntegerProgram program, ExactBasis start, int patience, ExactWork work) {
        this.program = program;
        this.patience = patience;
        this.work = work;
        basis = start;
    }

    ExactBasis basis() {
        return basis;
    }

    /** Pivots to a feasible basis and returns null, or returns a combination of the rows that proves there is none. */
    @Nullable
    RationalVector reachFeasibility() {
        degeneratePivots = 0;
        BigInteger[] cost = dualFeasibleCosts();
        for (int leaving = chooseLeaving(); leaving != NONE; leaving = chooseLeaving()) {
            int side = basis.violatedSide(leaving);
            RationalVector row = basis.rowCombination(unit(leaving, side));
            if (RayRecovery.separates(program, row, work)) {
                return row;
            }
            // As the row does not separate, some nonbasic variable can move the leaving one towards its bound.
            RationalVector reduced = basis.price(cost);
            RatioTest test = new RatioTest();
            for (int j = 0; j < program.variableCount; j++) {
                if (basis.canMove(j, row.signum(j))) {
                    test.offer(j, reduced.numerators[j].abs(), row.numerators[j].abs());
                }
            }
            pivot(test.chosen, leaving, side, test);
        }
        return null;
    }

    /** Pivots from a feasible basis to an optimal one and returns null, or returns a direction of endless descent. */
    @Nullable
    RationalVector reachOptimality() {
        degeneratePivots = 0;
        for (int entering = chooseEntering(); entering != NONE; entering = chooseEntering()) {
            RationalVector edge =
                    basis.complete(unit(entering, -basis.reducedCosts().signum(entering)));
            RatioTest test = new RatioTest();
            for (int j = 0; j < program.variableCount; j++) {
                if (edge.signum(j) != 0 && program.hasBound(j, edge.signum(j))) {
                    test.offer(j, basis.room(j, edge.signum(j)), edge.numerators[j].abs());
                }
            }
            if (test.chosen == NONE) {
                return edge;
            }
            pivot(entering, test.chosen, edge.signum(test.chosen), test);
        }
        return null;
    }

    /**
     * Returns costs for which the basis is dual feasible: the program's if they will do, or else the reduced costs,
     * shortened, with each wrong sign turned and zero for a variable that can move both ways.
     */
    private BigInteger[] dualFeasibleCosts() {
        RationalVector reduced = basis.reducedCosts();
        BigInteger[] cost = reduced.numerators.clone();
        boolean changed = false;
        int shortest = Integer.MAX_VALUE;
        for (int j = 0; j < cost.length; j++) {
            shortest = cost[j].signum() == 0 ? shortest : Math.min(shortest, cost[j].bitLength());
            if (basis.canMove(j, -reduced.signum(j))) {
                cost[j] = basis.canMove(j, reduced.signum(j)) ? BigInteger.ZERO : cost[j].negate();
                changed = true;
            }
        }
        for (int j = 0; j < cost.length; j++) {
            cost[j] = cost[j].shiftRight(Math.max(0, shortest - SHORTENED_BITS));
        }
        return changed ? cost : program.cost;
    }

    private int chooseLeaving() {
        int chosen = NONE;
        BigInteger worst = BigInteger.ZERO;
        for (int j = 0; j < program.variableCount && (chosen == NONE || !followsBland()); j++) {
            int side = basis.violatedSide(j);
            if (side != 0 && basis.room(j, side).compareTo(worst) < 0) {
                chosen = j;
                worst = basis.room(j, side);
            }
        }
        return chosen;
    }

    private int chooseEntering() {
        RationalVector reduced = basis.reducedCosts();
        int chosen = NONE;
        BigInteger steepest = BigInteger.ZERO;
        for (int j = 0; j < program.variableCount && (chosen == NONE || !followsBland()); j++) {
            if (basis.canMove(j, -reduced.signum(j))
                    && reduced.numerators[j].abs().compareTo(steepest) > 0) {
                chosen = j;
                steepest = reduced.numerators[j].abs();
            }
        }
        return chosen;
    }

    private void pivot(int entering, int leaving, int side, RatioTest test) {
        degeneratePivots = test.room.signum() == 0 ? degeneratePivots + 1 : 0;
        basis = basis.pivot(entering, leaving, side);
    }

    private boolean followsBland() {
        return degeneratePivots >= patience;
    }

    private BigInteger[] unit(int variable, int sign) {
        BigInteger[] unit = RationalVector.zeros(program.variableCount);
        unit[variable] = BigInteger.valueOf(sign);
        return unit;
    }

    /** Keeps the least ratio of room to rate. A tie goes to the larger rate, or under Bland's rule to the first. */
    private final class RatioTest {
        int chosen = NONE;
        BigInteger room = BigInteger.ONE;
        BigInteger rate = BigInteger.ZERO;

        void offer(int variable, BigInteger newRoom, BigInteger newRate) {
            int order = compareProducts(newRoom, rate, room, newRate);
            if (order < 0 || (order == 0 && !followsBland() && newRate.compareTo(rate) > 0)) {
                chosen = variable;
                room = newRoom;
                rate = newRate;
            }
        }

        /** Compares ab with cd, for nonnegative numbers; mostly their lengths decide. */
        private int compareProducts(BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
            int excess = a.bitLength() + b.bitLength() - c.bitLength() - d.bitLength();
            if (Math.abs(excess) > 1 && a.signum() * b.signum() * c.signum() * d.signum() != 0) {
                return excess;
            }
            return work.multiply(a, b).compareTo(work.multiply(c, d));
        }
    }
}
