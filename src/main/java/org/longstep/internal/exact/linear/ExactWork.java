package org.longstep.internal.exact.linear;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.longstep.internal.exact.ExactSolve;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.text.ShortestDecimal;

/** Counts work in units of about a nanosecond, and stops the solve when its limit or the budget has run out. */
public final class ExactWork {
    /** Unwinds the solve to {@link ExactSolve}. No state outlives it. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    private static final long POLL_INTERVAL = 50_000;
    /** Of any operation on a {@link BigInteger}, however short. */
    private static final long OVERHEAD = 30;
    /** Longer numbers are multiplied in less than quadratic time. */
    private static final int SCHOOLBOOK_WORDS = 256;

    private static final int WORK_TO_SEARCH_DECIMAL = 600;

    private final Budget budget;
    private long remaining;
    private long untilPoll;

    public ExactWork(Budget budget, long limit) {
        this.budget = budget;
        remaining = limit;
    }

    public long remaining() {
        return remaining;
    }

    public void spend(long units) {
        budget.spend(units);
        remaining -= units;
        untilPoll -= units;
        if (remaining < 0) {
            throw new Exhausted();
        }
        if (untilPoll < 0) {
            untilPoll = POLL_INTERVAL;
            if (budget.isExpired()) {
                throw new Exhausted();
            }
        }
    }

    /** Counts a pivot against the iteration limit. */
    public void countPivot() {
        if (!budget.allowsIteration()) {
            throw new Exhausted();
        }
        budget.countIteration();
    }

    /** Spends what a product of numbers of these lengths in bits costs, with the addition that usually follows. */
    public void spendOnProduct(int firstBits, int secondBits) {
        long longer = Math.max(firstBits, secondBits) / Long.SIZE + 1L;
        long shorter = Math.min(firstBits, secondBits) / Long.SIZE + 1L;
        long passes = shorter <= SCHOOLBOOK_WORDS ? shorter : (long) Math.sqrt((double) shorter * SCHOOLBOOK_WORDS);
        spend(OVERHEAD + longer * (passes + 4));
    }

    public BigInteger multiply(BigInteger first, BigInteger second) {
        spendOnProduct(first.bitLength(), second.bitLength());
        return first.multiply(second);
    }

    /** Returns the {@link ShortestDecimal} of a finite double. */
    public BigDecimal decimal(double value) {
        BigDecimal scaled = ShortestDecimal.byScaling(value);
        if (scaled != null) {
            return scaled;
        }
        spend(WORK_TO_SEARCH_DECIMAL);
        return ShortestDecimal.bySearch(value);
    }

    /** Returns the quotient and the remainder. */
    BigInteger[] divide(BigInteger dividend, BigInteger divisor) {
        int quotientBits = Math.max(0, dividend.bitLength() - divisor.bitLength());
        // A division costs about four products.
        for (int k = 0; k < 4; k++) {
            spendOnProduct(quotientBits, divisor.bitLength());
        }
        return dividend.divideAndRemainder(divisor);
    }
}
