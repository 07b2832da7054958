package org.longstep.internal.engine.dual;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CycleDetectorTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 8, 17, 1000})
    void findsACycleThatBeginsLate(int length) {
        CycleDetector watch = new CycleDetector();
        int lead = 5000;
        for (int step = 0; step < lead; step++) {
            watch.closesCycle(step, step + 1);
        }
        boolean found = false;
        for (int step = 0; step < 4096 + length; step++) {
            found |= watch.closesCycle(lead + step % length, lead + (step + 1) % length);
        }
        assertTrue(found);
    }

    @Test
    void supportsThatNeverRepeatAreNoCycle() {
        CycleDetector watch = new CycleDetector();
        for (int step = 0; step < 100_000; step++) {
            assertFalse(watch.closesCycle(step, step + 3));
        }
    }
}
