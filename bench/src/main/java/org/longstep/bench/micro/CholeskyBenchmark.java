package org.longstep.bench.micro;

import dev.ludovic.netlib.lapack.NativeLAPACK;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.longstep.internal.cholesky.KktAnalysis;
import org.longstep.internal.cholesky.KktAnalyzer;
import org.longstep.internal.cholesky.KktFactor;
import org.longstep.internal.cholesky.ThreadTeam;
import org.netlib.util.intW;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * The symmetric factorisation of a dense matrix: by the sparse code, scalar and SIMD, and by a native LAPACK's dpotrf.
 * The operations are a third of the size's cube. The matrix is {@code I + A A'}, where A has a column for each pair of
 * rows. The sparse code's time includes forming it, and LAPACK's only a copy.
 */
public class CholeskyBenchmark extends Brief {
    @Param({"scalar", "simd", "native"})
    public String kind;

    @Param({"100", "1000", "2000"})
    public int size;

    private BooleanSupplier factorization;

    @Setup
    public void prepare() {
        factorization = kind.equals("native") ? byLapack() : bySparseCode();
        if (!factorize()) {
            throw new IllegalStateException("the " + kind + " factorisation failed");
        }
    }

    @Benchmark
    public boolean factorize() {
        return factorization.getAsBoolean();
    }

    private BooleanSupplier bySparseCode() {
        int pairs = size * (size - 1) / 2;
        int[] columnStart = new int[pairs + 1];
        Arrays.setAll(columnStart, j -> 2 * j);
        int[] rowIndex = new int[2 * pairs];
        for (int i = 0, e = 0; i < size; i++) {
            for (int k = i + 1; k < size; k++) {
                rowIndex[e++] = i;
                rowIndex[e++] = k;
            }
        }
        KktAnalyzer analyzer =
                new KktAnalyzer(size, columnStart, rowIndex, new boolean[pairs], new boolean[size], Long.MAX_VALUE, 1);
        analyzer.advance(work -> false, Long.MAX_VALUE);
        KktAnalysis analysis = Objects.requireNonNull(analyzer.result());
        KktFactor factor =
                new KktFactor(analysis, ones(2 * pairs), KernelKinds.choice(kind), () -> false, ThreadTeam.NONE);
        double[] diagonal = ones(pairs + size);
        return () -> factor.factorize(diagonal) && factor.replacedPivots() == 0;
    }

    private BooleanSupplier byLapack() {
        // Fails with advice where there is no library.
        KernelKinds.factorizer(kind);
        NativeLAPACK lapack = NativeLAPACK.getInstance();
        double[] matrix = ones(size * size);
        for (int i = 0; i < size; i++) {
            matrix[i * size + i] = size;
        }
        double[] factor = new double[matrix.length];
        intW status = new intW(0);
        return () -> {
            System.arraycopy(matrix, 0, factor, 0, matrix.length);
            lapack.dpotrf("L", size, factor, size, status);
            return status.val == 0;
        };
    }

    private static double[] ones(int length) {
        double[] ones = new double[length];
        Arrays.fill(ones, 1);
        return ones;
    }
}
