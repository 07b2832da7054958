package org.longstep.internal.exact;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.longstep.internal.exact.linear.ExactWork;
import org.longstep.internal.exact.linear.RationalVector;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.model.Fraction;
import org.longstep.model.Model;
import org.longstep.model.Status;

/** Each false claim breaks one condition alone. Vectors are x, y and then the row, over the denominator 10. */
class ExactCheckTest {
    /** Minimise {@code 1 + x + 2y} with {@code x + y >= 0.3}. */
    private final LinearProgram lp = LinearProgram.of(Model.builder()
            .objectiveConstant(1)
            .column("x", 1)
            .column("y", 2)
            .atLeast("need", 0.3)
            .term("x", 1)
            .term("y", 1)
            .build());

    @Test
    void anOptimumNeedsEveryCondition() {
        RationalVector prices = tenths(0, 10, 10);
        assertTrue(proves(Status.OPTIMAL, tenths(3, 0, 3), 13, prices));
        assertFalse(proves(Status.OPTIMAL, tenths(3, 0, 3), 14, prices), "objective");
        assertFalse(proves(Status.OPTIMAL, tenths(2, 0, 3), 12, prices), "activity");
        assertFalse(proves(Status.OPTIMAL, tenths(0, 0, 0), 10, tenths(10, 20, 0)), "lower bound");
        assertFalse(proves(Status.OPTIMAL, tenths(4, 0, 4), 14, prices), "slack row with a dual");
        assertFalse(proves(Status.OPTIMAL, tenths(0, 3, 3), 16, tenths(-10, 0, 20)), "sign of a reduced cost");
        assertFalse(proves(Status.OPTIMAL, tenths(0, 3, 3), 16, tenths(0, 0, 10)), "reduced costs");
        lp.columnUpper[0] = Math.nextDown(0.3);
        assertFalse(proves(Status.OPTIMAL, tenths(3, 0, 3), 13, prices), "upper bound");
    }

    @Test
    void aFarkasRayMustSeparateStrictly() {
        RationalVector ray = tenths(-10, -10, 10);
        assertFalse(proves(Status.INFEASIBLE, RationalVector.EMPTY, 0, ray), "infinite bounds");
        lp.columnUpper[0] = 0.1;
        lp.columnUpper[1] = 0.2;
        assertFalse(proves(Status.INFEASIBLE, RationalVector.EMPTY, 0, ray), "0.1 + 0.2 is 0.3");
        assertFalse(proves(Status.INFEASIBLE, RationalVector.EMPTY, 0, tenths(0, 0, 10)), "A'y");
        lp.columnUpper[1] = Math.nextDown(0.2);
        assertTrue(proves(Status.INFEASIBLE, RationalVector.EMPTY, 0, ray));
    }

    @Test
    void anUnboundedRayMustDescendFreelyFromAFeasiblePoint() {
        RationalVector point = tenths(3, 0, 3);
        assertFalse(proves(Status.UNBOUNDED, point, 13, tenths(10, -10, 0)), "bound");
        lp.columnLower[1] = -Model.INFINITY;
        assertTrue(proves(Status.UNBOUNDED, point, 13, tenths(10, -10, 0)));
        assertFalse(proves(Status.UNBOUNDED, point, 13, tenths(20, -10, 10)), "slope");
        assertFalse(proves(Status.UNBOUNDED, point, 13, tenths(0, -10, 0)), "activity");
        assertFalse(proves(Status.UNBOUNDED, tenths(0, 0, 0), 10, tenths(10, -10, 0)), "point");
    }

    private boolean proves(Status status, RationalVector point, int objective, RationalVector proof) {
        return new ExactCheck(lp, new ExactWork(new Budget(), Long.MAX_VALUE))
                .proves(new ExactAnswer(status, 2, new byte[3], point, Fraction.of(objective, 10), proof));
    }

    private static RationalVector tenths(long... numerators) {
        return new RationalVector(
                Arrays.stream(numerators).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new), BigInteger.TEN);
    }
}
