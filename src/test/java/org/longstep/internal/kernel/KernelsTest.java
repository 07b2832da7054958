package org.longstep.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KernelsTest {
    private static final Kernels SCALAR = ScalarKernels.INSTANCE;
    private static final int OFFSETS = 9;

    private final Random random = new Random(1);

    private interface Comparison {
        void check(Kernels simd, int length, double[] x, int xFrom, double[] y, int yFrom);
    }

    @Test
    void everyKernelHasATwinTest() {
        Set<String> tests = Arrays.stream(KernelsTest.class.getDeclaredMethods())
                .map(Method::getName)
                .collect(Collectors.toSet());
        assertArrayEquals(
                new Object[0],
                Arrays.stream(Kernels.class.getMethods())
                        .map(kernel -> kernel.getName() + "GivesTheSameBits")
                        .filter(name -> !tests.contains(name))
                        .toArray());
    }

    @Test
    void axpyGivesTheSameBits() {
        compare((simd, length, x, xFrom, y, yFrom) -> {
            double scale = random.nextGaussian();
            double[] twin = y.clone();
            SCALAR.axpy(length, scale, x, xFrom, y, yFrom);
            simd.axpy(length, scale, x, xFrom, twin, yFrom);
            assertArrayEquals(y, twin);
        });
    }

    @Test
    void axpy4GivesTheSameBits() {
        compare((simd, length, x, xFrom, y, yFrom) -> {
            double[] s = vector(4, 0);
            int stride = length + random.nextInt(3);
            double[] twin = y.clone();
            SCALAR.axpy4(length, s[0], s[1], s[2], s[3], x, xFrom, stride, y, yFrom);
            simd.axpy4(length, s[0], s[1], s[2], s[3], x, xFrom, stride, twin, yFrom);
            assertArrayEquals(y, twin);
        });
    }

    @Test
    void dotGivesTheSameBits() {
        compare((simd, length, x, xFrom, y, yFrom) ->
                assertEquals(SCALAR.dot(length, x, xFrom, y, yFrom), simd.dot(length, x, xFrom, y, yFrom)));
    }

    @Test
    void indexOfLargestGivesTheSameBits() {
        compare((simd, length, x, xFrom, y, yFrom) ->
                assertEquals(SCALAR.indexOfLargest(length, y, yFrom), simd.indexOfLargest(length, y, yFrom)));
    }

    @Test
    void updateWeightsGivesTheSameBits() {
        compare((simd, length, x, xFrom, y, yFrom) -> {
            double[] s = vector(2, 0);
            double[] other = vector(length, 1);
            double[] twin = y.clone();
            SCALAR.updateWeights(length, y, x, other, s[0], s[1], 1e-4);
            simd.updateWeights(length, twin, x, other, s[0], s[1], 1e-4);
            assertArrayEquals(y, twin);
        });
    }

    @Test
    void nextViolationGivesTheSameBits() {
        compare((simd, length, x, xFrom, y, yFrom) -> {
            int end = yFrom + length;
            double[] lower = new double[end];
            double[] upper = new double[end];
            double[] weights = new double[end];
            Arrays.setAll(lower, i -> random.nextBoolean() ? Double.NEGATIVE_INFINITY : -random.nextInt(3));
            Arrays.setAll(upper, i -> random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextInt(3));
            Arrays.setAll(weights, i -> 1 + random.nextInt(4));
            double merit = random.nextInt(4);
            int expected = IntStream.range(yFrom, end)
                    .filter(i -> {
                        double violation = Math.max(lower[i] - y[i], y[i] - upper[i]);
                        return violation > 1e-7 && violation * violation > merit * weights[i];
                    })
                    .findFirst()
                    .orElse(end);
            assertEquals(expected, SCALAR.nextViolation(yFrom, end, y, lower, upper, weights, 1e-7, merit));
            assertEquals(expected, simd.nextViolation(yFrom, end, y, lower, upper, weights, 1e-7, merit));
        });
    }

    @Test
    void listCrossingsGivesTheSameBits() {
        compare((simd, length, x, xFrom, y, yFrom) -> {
            int end = yFrom + length;
            double[] row = vector(end, 1);
            double[] moves = new double[end];
            Arrays.setAll(moves, j -> random.nextInt(3) - 1);
            double step = random.nextInt(3) - 1;
            int[] expected = IntStream.range(yFrom, end)
                    .filter(j -> (y[j] - step * row[j]) * moves[j] < 0)
                    .toArray();
            for (Kernels kernels : new Kernels[] {SCALAR, simd}) {
                int[] listed = new int[length + 1];
                int count = kernels.listCrossings(yFrom, end, y, row, moves, step, listed);
                assertArrayEquals(expected, Arrays.copyOf(listed, count));
            }
        });
    }

    @Test
    void scalarKernelsComputeWhatTheySay() {
        double[] x = {9, 1, 2, 3, 4, 5, 6, 7, 8, -9, 9};
        double[] y = {1, 1, 1};
        SCALAR.axpy(2, 2, x, 1, y, 1);
        assertArrayEquals(new double[] {1, 3, 5}, y);
        SCALAR.axpy4(2, 1, 10, 100, 1000, x, 1, 2, y, 0);
        assertArrayEquals(new double[] {7532, 8645, 5}, y);
        assertEquals(366, SCALAR.dot(10, x, 1, x, 1));
        assertEquals(8, SCALAR.indexOfLargest(10, x, 1));
        assertEquals(-1, SCALAR.indexOfLargest(3, new double[3], 0));
    }

    private void compare(Comparison comparison) {
        assumeTrue(KernelChoice.isSimdAvailable(), "this JVM or processor has no SIMD");
        Kernels simd = KernelChoice.simd().forWork(0);
        assertNotSame(SCALAR, simd);
        IntStream.concat(IntStream.rangeClosed(0, 70), IntStream.of(127, 128, 129, 255, 256, 257, 1001))
                .forEach(length -> {
                    for (int offset = 0; offset < OFFSETS; offset++) {
                        int kind = (length + offset) % 4;
                        int xFrom = random.nextInt(OFFSETS);
                        // y often ends with its range, so that a read past it would throw.
                        double[] y = vector(offset + length + random.nextInt(2), kind);
                        comparison.check(simd, length, vector(xFrom + 4 * length + 6, kind), xFrom, y, offset);
                    }
                });
    }

    /** Kinds: sizes far apart, so that the order of a sum shows; ties; signed zeros; and extreme sizes. */
    private double[] vector(int length, int kind) {
        double[] vector = new double[length];
        Arrays.setAll(vector, i -> switch (kind) {
            case 0 -> Math.scalb(random.nextGaussian(), random.nextInt(20));
            case 1 -> random.nextInt(7) - 3;
            case 2 -> random.nextInt(40) == 0 ? random.nextGaussian() : random.nextBoolean() ? 0.0 : -0.0;
            default -> Math.scalb(random.nextGaussian(), random.nextInt(1500) - 1070);
        });
        return vector;
    }
}
