package org.longstep.bench.micro;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.longstep.internal.kernel.Kernels;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Each dense loop, scalar and SIMD. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class KernelBenchmark extends Brief {
    private static final double SCALE = 1e-9;

    @Param({"scalar", "simd"})
    public String kind;

    @Param({"100", "2000"})
    public int length;

    private Kernels kernels;
    private double[] x;
    private double[] y;

    @Setup
    public void prepare() {
        kernels = KernelKinds.choice(kind).forWork(length);
        SplittableRandom random = new SplittableRandom(1);
        x = random.doubles(4L * length, -1, 1).toArray();
        y = random.doubles(length, -1, 1).toArray();
    }

    @Benchmark
    public double[] axpy() {
        kernels.axpy(length, SCALE, x, 0, y, 0);
        return y;
    }

    @Benchmark
    public double[] axpy4() {
        kernels.axpy4(length, SCALE, -SCALE, SCALE, -SCALE, x, 0, length, y, 0);
        return y;
    }

    @Benchmark
    public double dot() {
        return kernels.dot(length, x, 0, y, 0);
    }

    @Benchmark
    public int indexOfLargest() {
        return kernels.indexOfLargest(length, x, 0);
    }
}
