package org.longstep.internal.kernel;

import dev.ludovic.netlib.lapack.NativeLAPACK;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.netlib.util.intW;

/** The dense LU by a native LAPACK's dgetrf. It holds no state, and a call cannot be interrupted. */
public final class NativeLapack implements DenseFactorizer {
    private final NativeLAPACK lapack;

    private NativeLapack(NativeLAPACK lapack) {
        this.lapack = lapack;
    }

    /** Returns null, and prints nothing, unless both the optional binding and a native library are there. */
    public static @Nullable DenseFactorizer load() {
        return Loaded.INSTANCE;
    }

    static @Nullable NativeLAPACK library() {
        return Loaded.INSTANCE == null ? null : Loaded.INSTANCE.lapack;
    }

    @Override
    public void factorize(int size, double[] matrix, int[] swaps) {
        if (size == 0) {
            return;
        }
        // The status only reports a zero pivot, which the caller finds on the diagonal.
        lapack.dgetrf(size, size, matrix, size, swaps, new intW(0));
        for (int k = 0; k < size; k++) {
            swaps[k]--;
        }
    }

    /** Looks for the library once, on first use. */
    private static final class Loaded {
        static final @Nullable NativeLapack INSTANCE = find();

        private static @Nullable NativeLapack find() {
            try {
                return LapackLibrary.isInstalled() ? new NativeLapack(bindQuietly()) : null;
            } catch (RuntimeException | LinkageError absent) {
                return null;
            }
        }

        /** The binding announces its choice on standard error unless its logger has been given a level. */
        private static NativeLAPACK bindQuietly() {
            Logger logger = Logger.getLogger("dev.ludovic.netlib.lapack.InstanceBuilder");
            Level chosen = logger.getLevel();
            logger.setLevel(chosen == null ? Level.OFF : chosen);
            try {
                return NativeLAPACK.getInstance();
            } finally {
                logger.setLevel(chosen);
            }
        }
    }
}
