package org.longstep.internal.kernel;

/**
 * {@code a * b + c}, fused where the processor can. Elsewhere the JDK emulates {@link Math#fma} in decimal arithmetic,
 * thousands of times slower, so there every product kernel rounds twice.
 */
public final class MultiplyAdd {
    private static final int TRIALS = 8;
    private static final int CALLS_PER_TRIAL = 4;
    /** An interpreted trial takes a thirtieth of this with the instruction, and over ten times as much without. */
    private static final long TRIAL_NANOS = 10_000;

    public static final boolean FUSED = isInHardware();

    private MultiplyAdd() {}

    static double of(double a, double b, double c) {
        return FUSED ? Math.fma(a, b, c) : a * b + c;
    }

    /**
     * Only the management modules would tell, and they may be absent and load slowly. A pause can only lengthen a
     * trial, so one quick trial is proof. The operands have hundreds of decimal digits.
     */
    private static boolean isInHardware() {
        double value = 1e-300;
        for (int trial = 0; trial < TRIALS; trial++) {
            long start = System.nanoTime();
            for (int call = 0; call < CALLS_PER_TRIAL; call++) {
                value = Math.fma(value, 1e-300, value);
            }
            if (System.nanoTime() - start < TRIAL_NANOS) {
                return value > 0;
            }
        }
        return false;
    }
}
