package org.longstep.bench.micro;

import java.util.SplittableRandom;
import org.longstep.internal.kernel.DenseFactorizer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The dense LU: scalar, SIMD and by a native LAPACK. The time includes a copy of the matrix. */
public class DenseLuBenchmark extends Brief {
    @Param({"scalar", "simd", "native"})
    public String kind;

    @Param({"100", "1000"})
    public int size;

    private DenseFactorizer factorizer;
    private double[] matrix;
    private double[] factors;
    private int[] swaps;

    @Setup
    public void prepare() {
        factorizer = KernelKinds.factorizer(kind);
        matrix = new SplittableRandom(1).doubles((long) size * size, -1, 1).toArray();
        factors = new double[matrix.length];
        swaps = new int[size];
    }

    @Benchmark
    public double[] factorize() {
        System.arraycopy(matrix, 0, factors, 0, matrix.length);
        factorizer.factorize(size, factors, swaps);
        return factors;
    }
}
