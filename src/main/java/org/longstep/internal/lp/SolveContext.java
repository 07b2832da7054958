package org.longstep.internal.lp;

import org.jspecify.annotations.Nullable;
import org.longstep.internal.kernel.BlockedLu;
import org.longstep.internal.kernel.DenseFactorizer;
import org.longstep.internal.kernel.KernelChoice;
import org.longstep.internal.kernel.NativeLapack;
import org.longstep.internal.lu.BasisFactor;
import org.longstep.internal.lu.Columns;
import org.longstep.model.KernelMode;
import org.longstep.model.Options;
import org.longstep.model.UpdateRule;

/** What a method works with: the options, a budget, the clock and the kernels. It serves one thread at a time. */
public final class SolveContext {
    public final Budget budget;
    public final PhaseClock clock;
    /** Those that the options named when this context was made. */
    public final KernelChoice kernels;

    private final @Nullable SolveContext parent;
    private Options options;

    /** Makes a solver's root context. */
    public SolveContext(Options options) {
        this(options, new Budget());
    }

    private SolveContext(Options options, Budget budget) {
        this(options, budget, new PhaseClock(budget), null);
    }

    private SolveContext(Options options, Budget budget, PhaseClock clock, @Nullable SolveContext parent) {
        this.options = options;
        this.budget = budget;
        this.clock = clock;
        this.parent = parent;
        kernels = kernels(options.kernels());
    }

    /** Returns a context for one method, with a child of this budget and kernels of its own. */
    public SolveContext child() {
        return new SolveContext(options(), budget.child(), clock, this);
    }

    /** Returns the options of the running solve. */
    public Options options() {
        return parent == null ? options : parent.options();
    }

    /** Sets the options of a root context, and so of all its children. */
    public void setOptions(Options newOptions) {
        options = newOptions;
    }

    /** Returns an LU for bases of a matrix, which heeds the limits. */
    public BasisFactor newFactor(Columns matrix) {
        DenseFactorizer lapack = options().nativeLapack() ? NativeLapack.load() : null;
        DenseFactorizer dense = lapack != null ? lapack : new BlockedLu(kernels, budget);
        return new BasisFactor(matrix, options().update() == UpdateRule.PRODUCT_FORM, kernels, dense, budget);
    }

    private static KernelChoice kernels(KernelMode mode) {
        if (mode == KernelMode.AUTO) {
            return KernelChoice.auto();
        }
        return mode == KernelMode.SIMD ? KernelChoice.simd() : KernelChoice.scalar();
    }
}
