package org.longstep.internal.solve.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.verify.CheckedDuals;
import org.longstep.internal.verify.Grade;
import org.longstep.model.Model;

class DualCleanerTest {
    private final LinearProgram lp = LinearProgram.of(Model.builder()
            .column("x", 1, -Model.INFINITY, Model.INFINITY)
            .atLeast("least", 3)
            .term("x", 1)
            .build());
    private final CheckedDuals checked = new CheckedDuals(lp);

    @Test
    void anErrorInTheLastDigitsIsRemoved() {
        double[] duals = {1 + 1e-13};
        assertEquals(Grade.FAILS, checked.take(duals));
        assertEquals(Grade.HOLDS_RELATIVELY, new DualCleaner(lp, checked).take(duals));
        assertEquals(3, checked.bound(), 1e-15);
    }

    @Test
    void aLargerErrorIsLeftToTheEngine() {
        assertEquals(Grade.FAILS, new DualCleaner(lp, checked).take(new double[] {1 + 1e-8}));
    }
}
