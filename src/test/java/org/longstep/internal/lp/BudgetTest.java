package org.longstep.internal.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.longstep.model.Status;

class BudgetTest {
    @Test
    void anAllowanceOfWorkCannotBeExtendedAndEndsWithItsSolve() {
        Budget budget = new Budget();
        budget.spend(50);
        budget.allowMoreWork(100);
        budget.spend(100);
        budget.allowMoreWork(100);
        assertFalse(budget.isExpired());
        budget.spend(1);
        assertTrue(budget.isExpired());
        assertEquals(Status.IMPRECISE, budget.stopStatus());

        budget.start(Double.POSITIVE_INFINITY, Long.MAX_VALUE);
        budget.spend(1000);
        assertFalse(budget.isExpired());
    }
}
