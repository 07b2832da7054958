package org.longstep.internal.kernel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The kernels that one solver uses, from one thread. The Vector API is very slow until the JIT has compiled it. So the
 * automatic choice stays scalar while the JVM has done little dense work, then warms the SIMD kernels up in small
 * doses, and switches once they are fast. The product switches apart from the other loops, since it gains far more.
 * Both kinds give the same bits, so that shared progress cannot change any result.
 */
public final class KernelChoice {
    /** In array elements: some two seconds of solving, after which what SIMD saves outweighs compiling it. */
    private static final Progress LOOPS = new Progress(600_000_000);
    /** In multiply-adds: what the scalar product does while the SIMD one is loaded and compiled. */
    private static final Progress PRODUCT = new Progress(1_000_000_000);

    private static final long WORK_PER_REPORT = 200_000;
    /** So many rounds in a row must be fast, lest a pause in the scalar half pass for speed. */
    private static final int FAST_ROUNDS = 3;

    private Kernels kernels = ScalarKernels.INSTANCE;
    private ProductKernel product = ScalarProduct.INSTANCE;
    private boolean loopsWait;
    private boolean productWaits;
    private long unreportedElements;
    private long unreportedMultiplyAdds;
    private @Nullable KernelWarmUp warmUp;

    private KernelChoice(boolean waits) {
        loopsWait = waits;
        productWaits = waits;
    }

    /** Never SIMD. */
    public static KernelChoice scalar() {
        return new KernelChoice(false);
    }

    /** SIMD where this JVM has it, else scalar. */
    public static KernelChoice simd() {
        KernelChoice choice = new KernelChoice(false);
        choice.kernels = fastestLoops();
        choice.product = fastestProduct();
        return choice;
    }

    /** Scalar until SIMD will pay. */
    public static KernelChoice auto() {
        KernelChoice choice = new KernelChoice(true);
        choice.adoptSettled();
        return choice;
    }

    /** Returns whether the module is present and the processor has at least four lanes. */
    public static boolean isSimdAvailable() {
        return Simd.KERNELS != null;
    }

    /** Returns the kernels for a job that runs over about this many array elements. */
    public Kernels forWork(long elements) {
        if (loopsWait) {
            reportElements(elements);
        }
        return kernels;
    }

    /** Returns the kernel for products of about this many multiply-adds. A long job should ask again and again. */
    public ProductKernel forProducts(long multiplyAdds) {
        if (productWaits) {
            reportMultiplyAdds(multiplyAdds);
        }
        return product;
    }

    /** Announces products of about this many multiply-adds. If they will repay a warm-up, it starts with the first. */
    public void expectProducts(long multiplyAdds) {
        if (productWaits && multiplyAdds >= PRODUCT.workBeforeWarmUp) {
            PRODUCT.work.addAndGet(PRODUCT.workBeforeWarmUp);
        }
    }

    private void reportElements(long elements) {
        unreportedElements += elements;
        if (unreportedElements >= WORK_PER_REPORT) {
            if (LOOPS.isWarmUpDue(unreportedElements)) {
                LOOPS.countRound(Simd.KERNELS == null || warmUp().keepsUp(Simd.KERNELS));
            }
            unreportedElements = 0;
            adoptSettled();
        }
    }

    private void reportMultiplyAdds(long multiplyAdds) {
        unreportedMultiplyAdds += multiplyAdds;
        if (unreportedMultiplyAdds >= WORK_PER_REPORT) {
            // A JVM that has earned the other kernels will run long enough for this one too.
            if (PRODUCT.isWarmUpDue(LOOPS.settled ? PRODUCT.workBeforeWarmUp : unreportedMultiplyAdds)) {
                ProductKernel fastest = fastestProduct();
                PRODUCT.countRound(fastest instanceof ScalarProduct || warmUp().productKeepsUp(fastest));
            }
            unreportedMultiplyAdds = 0;
            adoptSettled();
        }
    }

    private void adoptSettled() {
        if (loopsWait && LOOPS.settled) {
            kernels = fastestLoops();
            loopsWait = false;
        }
        if (productWaits && PRODUCT.settled) {
            product = fastestProduct();
            productWaits = false;
        }
    }

    private KernelWarmUp warmUp() {
        if (warmUp == null) {
            warmUp = new KernelWarmUp();
        }
        return warmUp;
    }

    private static Kernels fastestLoops() {
        return Simd.KERNELS == null ? ScalarKernels.INSTANCE : Simd.KERNELS;
    }

    private static ProductKernel fastestProduct() {
        return MultiplyAdd.FUSED && Simd.KERNELS != null ? Simd.KERNELS.product() : ScalarProduct.INSTANCE;
    }

    /** How far this JVM has come towards one group of SIMD kernels. */
    private static final class Progress {
        final long workBeforeWarmUp;
        final AtomicLong work = new AtomicLong();
        final AtomicInteger fastStreak = new AtomicInteger();
        volatile boolean settled;

        Progress(long workBeforeWarmUp) {
            this.workBeforeWarmUp = workBeforeWarmUp;
        }

        boolean isWarmUpDue(long moreWork) {
            return !settled && work.addAndGet(moreWork) >= workBeforeWarmUp;
        }

        void countRound(boolean fast) {
            if (!fast) {
                fastStreak.set(0);
            } else if (fastStreak.incrementAndGet() >= FAST_ROUNDS) {
                settled = true;
            }
        }
    }

    /** Loads the Vector API on first use. */
    private static final class Simd {
        static final @Nullable SimdKernels KERNELS = load();

        private static @Nullable SimdKernels load() {
            if (!IncubatorModule.load()) {
                return null;
            }
            try {
                return Class.forName("org.longstep.internal.kernel.VectorKernels")
                        .asSubclass(SimdKernels.class)
                        .getDeclaredConstructor()
                        .newInstance();
            } catch (ReflectiveOperationException | LinkageError unusable) {
                return null;
            }
        }
    }
}
