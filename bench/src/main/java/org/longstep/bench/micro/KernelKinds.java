package org.longstep.bench.micro;

import org.longstep.internal.kernel.BlockedLu;
import org.longstep.internal.kernel.DenseFactorizer;
import org.longstep.internal.kernel.KernelChoice;
import org.longstep.internal.kernel.NativeLapack;

/** The kernels by name. One that this machine lacks fails, so that no figure is filed under the wrong kind. */
final class KernelKinds {
    private KernelKinds() {}

    static KernelChoice choice(String kind) {
        if (kind.equals("scalar")) {
            return KernelChoice.scalar();
        }
        if (!kind.equals("simd") || !KernelChoice.isSimdAvailable()) {
            throw new IllegalStateException("there are no " + kind + " kernels in this JVM");
        }
        return KernelChoice.simd();
    }

    static DenseFactorizer factorizer(String kind) {
        if (!kind.equals("native")) {
            return new BlockedLu(choice(kind), () -> false);
        }
        DenseFactorizer lapack = NativeLapack.load();
        if (lapack == null) {
            throw new IllegalStateException("there is no native LAPACK; see native-config/");
        }
        return lapack;
    }
}
