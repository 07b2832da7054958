package org.longstep.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class WholeMultiplesTest {
    @Test
    void findsTheLeastFactorOrNone() {
        assertEquals(0.5, factor(4, -6, 0, 10));
        assertEquals(20, factor(0.15, 0.1), 1e-12);
        assertEquals(1, factor(1234567, 7654321));
        assertEquals(21, factor(1 / 3.0, 2 / 7.0), 1e-12);
        assertEquals(2 / Math.PI, factor(Math.PI, 1.5 * Math.PI), 1e-12);
        assertEquals(0, factor(1, Math.PI));
        assertEquals(0, factor(0, 0));
        assertEquals(0, factor(1, 1e-300));
    }

    private static double factor(double... numbers) {
        return WholeMultiples.factor(numbers, 0, numbers.length, 1e-13);
    }
}
