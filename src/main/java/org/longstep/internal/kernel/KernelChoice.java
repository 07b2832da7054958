package org.longstep.internal.kernel;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The kernels that one solver uses. The Vector API is very slow until the JIT has compiled it, so the automatic choice
 * stays scalar until the JVM as a whole has done enough dense work. Both kinds give the same bits, so that shared count
 * cannot change any result.
 */
public final class KernelChoice {
    /** Array elements; scalar loops take about as long over these as the JIT takes to make SIMD fast. */
    private static final long WORK_BEFORE_SIMD = 400_000_000;

    private static final long WORK_PER_REPORT = 100_000;
    private static final AtomicLong JVM_WORK = new AtomicLong();

    private Kernels kernels;
    private boolean waiting;
    private long unreported;

    private KernelChoice(Kernels kernels, boolean waiting) {
        this.kernels = kernels;
        this.waiting = waiting;
    }

    /** Never SIMD. */
    public static KernelChoice scalar() {
        return new KernelChoice(ScalarKernels.INSTANCE, false);
    }

    /** SIMD where this JVM has it, else scalar. */
    public static KernelChoice simd() {
        return new KernelChoice(fastest(), false);
    }

    /** Scalar until SIMD will pay. */
    public static KernelChoice auto() {
        return JVM_WORK.get() >= WORK_BEFORE_SIMD ? simd() : new KernelChoice(ScalarKernels.INSTANCE, true);
    }

    /** Returns whether the module is present and the processor has at least four lanes. */
    public static boolean isSimdAvailable() {
        return Simd.KERNELS != null;
    }

    /** Returns the kernels for a job that runs over about this many array elements. */
    public Kernels forWork(long elements) {
        if (waiting) {
            report(elements);
        }
        return kernels;
    }

    private void report(long elements) {
        unreported += elements;
        if (unreported >= WORK_PER_REPORT) {
            if (JVM_WORK.addAndGet(unreported) >= WORK_BEFORE_SIMD) {
                kernels = fastest();
                waiting = false;
            }
            unreported = 0;
        }
    }

    private static Kernels fastest() {
        return Simd.KERNELS == null ? ScalarKernels.INSTANCE : Simd.KERNELS;
    }

    /** Loads the Vector API on first use. */
    private static final class Simd {
        static final @Nullable Kernels KERNELS = load();

        private static @Nullable Kernels load() {
            if (!VectorModule.load()) {
                return null;
            }
            try {
                return Class.forName("org.longstep.internal.kernel.VectorKernels")
                        .asSubclass(Kernels.class)
                        .getDeclaredConstructor()
                        .newInstance();
            } catch (ReflectiveOperationException | LinkageError unusable) {
                return null;
            }
        }
    }
}
