package org.longstep.internal.kernel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The kernels that one solver uses. The Vector API is very slow until the JIT has compiled it. So the automatic choice
 * stays scalar while the JVM has done little dense work, then rehearses the SIMD kernels in small doses, and switches
 * once they are fast. Both kinds give the same bits, so that shared progress cannot change any result.
 */
public final class KernelChoice {
    /** In array elements: some two seconds of solving, after which what SIMD saves outweighs compiling it. */
    private static final long WORK_BEFORE_REHEARSING = 600_000_000;

    private static final long WORK_PER_REPORT = 200_000;
    /** So many rounds in a row must be fast, lest a pause in the scalar half pass for speed. */
    private static final int FAST_ROUNDS = 3;

    private static final AtomicLong JVM_WORK = new AtomicLong();
    private static final AtomicInteger FAST_STREAK = new AtomicInteger();
    private static volatile boolean settled;

    private Kernels kernels;
    private boolean waiting;
    private long unreported;
    private @Nullable Rehearsal rehearsal;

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
        return settled ? simd() : new KernelChoice(ScalarKernels.INSTANCE, true);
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
            if (!settled && JVM_WORK.addAndGet(unreported) >= WORK_BEFORE_REHEARSING) {
                rehearse();
            }
            unreported = 0;
            if (settled) {
                kernels = fastest();
                waiting = false;
            }
        }
    }

    private void rehearse() {
        if (rehearsal == null) {
            rehearsal = new Rehearsal();
        }
        if (Simd.KERNELS != null && !rehearsal.keepsUp(Simd.KERNELS)) {
            FAST_STREAK.set(0);
        } else if (FAST_STREAK.incrementAndGet() >= FAST_ROUNDS) {
            settled = true;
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
