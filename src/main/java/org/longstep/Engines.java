package org.longstep;

import java.util.ArrayList;
import java.util.List;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.engine.Scaling;
import org.longstep.internal.kernel.BlockedLu;
import org.longstep.internal.kernel.DenseFactorizer;
import org.longstep.internal.kernel.KernelChoice;
import org.longstep.internal.kernel.NativeLapack;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.PhaseClock;
import org.longstep.internal.reference.ReferenceMethod;
import org.longstep.model.KernelMode;
import org.longstep.model.Options;
import org.longstep.model.Phase;

/** Makes engines with the kernels that the options ask for. */
final class Engines {
    private Engines() {}

    static Engine create(LinearProgram lp, boolean scaled, Options options, Budget budget, PhaseClock clock) {
        clock.enter(Phase.START);
        KernelChoice kernels = kernels(options.kernels());
        Scaling scaling = scaled ? Scaling.of(lp) : Scaling.none(lp);
        return new Engine(lp, scaling, options.update(), kernels, dense(options, kernels, budget), budget, clock);
    }

    static ReferenceMethod createReference(
            LinearProgram lp, Options options, Findings findings, Budget budget, PhaseClock clock) {
        KernelChoice kernels = kernels(options.kernels());
        return new ReferenceMethod(
                lp, findings.sign, options, kernels, dense(options, kernels, budget), budget, clock, findings);
    }

    /** Returns whether an engine made for the one can solve with the other. */
    static boolean areAlike(Options one, Options other) {
        return one.method() == other.method()
                && one.update() == other.update()
                && one.kernels() == other.kernels()
                && one.nativeLapack() == other.nativeLapack();
    }

    /** Says what the options ask for that this JVM lacks. */
    static List<String> warnings(Options options) {
        List<String> warnings = new ArrayList<>();
        if (options.kernels() == KernelMode.SIMD && !KernelChoice.isSimdAvailable()) {
            warnings.add("SIMD kernels need --add-modules jdk.incubator.vector and 256-bit vectors; scalar ones ran");
        }
        if (options.nativeLapack() && NativeLapack.load() == null) {
            warnings.add("no native LAPACK could be loaded (see native-config/README.md); the dense LU ran in Java");
        }
        return List.copyOf(warnings);
    }

    private static DenseFactorizer dense(Options options, KernelChoice kernels, Budget budget) {
        DenseFactorizer lapack = options.nativeLapack() ? NativeLapack.load() : null;
        return lapack != null ? lapack : new BlockedLu(kernels, budget);
    }

    private static KernelChoice kernels(KernelMode mode) {
        if (mode == KernelMode.AUTO) {
            return KernelChoice.auto();
        }
        return mode == KernelMode.SIMD ? KernelChoice.simd() : KernelChoice.scalar();
    }
}
