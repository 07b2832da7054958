package org.longstep.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProductKernelTest {
    private final Random random = new Random(1);

    @Test
    void theScalarProductTakesItsTermsInOrder() {
        assertProducts(ScalarProduct.INSTANCE);
    }

    @Test
    void theSimdProductGivesTheSameBits() {
        assumeTrue(KernelChoice.isSimdAvailable() && MultiplyAdd.FUSED, "this JVM or processor has no fused SIMD");
        ProductKernel simd = KernelChoice.simd().forProducts(0);
        assertNotSame(ScalarProduct.INSTANCE, simd);
        assertProducts(simd);
    }

    @Test
    void bothVectorSizesGiveTheSameBitsOnAnyProcessor() {
        assumeTrue(KernelChoice.isSimdAvailable() && MultiplyAdd.FUSED, "this JVM or processor has no fused SIMD");
        assertProducts(new Vector256Product());
        assertProducts(new Vector512Product());
    }

    @Test
    void multiplyAddsAreFusedJustWhereTheJvmHasTheInstruction() {
        HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        assumeTrue(jvm != null, "only HotSpot tells");
        assertEquals(jvm.getVMOption("UseFMA").getValue(), String.valueOf(MultiplyAdd.FUSED));
    }

    private void assertProducts(ProductKernel kernel) {
        for (int rows = 0; rows <= 13; rows++) {
            for (int columns = 0; columns <= 2 * ProductKernel.PACK + 8; columns += ProductKernel.STRIP) {
                for (int depth : new int[] {0, 1, 2, 7, 20}) {
                    assertProduct(kernel, rows, columns, depth);
                }
            }
        }
    }

    /** The arrays end with their last entry, so that a read past it would throw, and C has gaps that must stay. */
    private void assertProduct(ProductKernel kernel, int rows, int columns, int depth) {
        int stride = depth + random.nextInt(3);
        double[] a = vector(2 + Math.max(0, rows - 1) * stride + depth);
        double[] packed = vector(ProductKernel.packedLength(columns, depth));
        double[] c = vector(rows * (columns + 1));
        int[] cRows = new int[rows];
        Arrays.setAll(cRows, i -> (rows - 1 - i) * (columns + 1));
        double[] expected = c.clone();
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                int at = 1 + cRows[i] + j;
                for (int k = 0; k < depth; k++) {
                    double b = packed[ProductKernel.packedColumn(j, depth) + ProductKernel.PACK * k];
                    expected[at] = MultiplyAdd.of(a[2 + i * stride + k], b, expected[at]);
                }
            }
        }
        kernel.addProduct(rows, columns, depth, a, 2, stride, packed, c, 1, cRows);
        assertArrayEquals(expected, c);
    }

    /** The sizes lie far apart, so that the order of a sum shows. */
    private double[] vector(int length) {
        double[] vector = new double[length];
        Arrays.setAll(vector, i -> Math.scalb(random.nextGaussian(), random.nextInt(20)));
        return vector;
    }
}
