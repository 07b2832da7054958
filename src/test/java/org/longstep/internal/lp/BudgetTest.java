package org.longstep.internal.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class BudgetTest {
    private final Budget budget = new Budget();

    @Test
    void aLimitOnWorkCannotBeExtendedAndOutlivesAStop() {
        budget.limitWork(150);
        budget.spend(150);
        budget.limitWork(250);
        assertFalse(budget.isExpired());
        budget.start(Long.MAX_VALUE);
        budget.spend(1);
        assertTrue(budget.isExpired());
        assertEquals(StopReason.WORK_LIMIT, budget.stopReason());

        budget.liftWorkLimit();
        assertFalse(budget.isExpired());
    }

    @Test
    void aChildCountsForItsParentAndStopsWithIt() {
        Budget child = budget.child().child();
        budget.start(1);
        budget.beginSlice(10);
        child.spend(10);
        assertTrue(child.isSliceOver() && child.allowsIteration());
        child.countIteration();
        assertFalse(child.allowsIteration());
        assertEquals(StopReason.ITERATION_LIMIT, budget.stopReason());
        assertEquals(10, budget.work());
    }
}
