package org.longstep.bench.micro;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The factorisation of an optimal basis, and the three solves of an iteration with fresh factors. */
public class SparseLuBenchmark extends Brief {
    @Param({"staircase", "random"})
    public String model;

    @Param({"scalar", "simd"})
    public String kind;

    private OptimalBasis basis;

    @Setup
    public void prepare() throws IOException {
        basis = new OptimalBasis(SampleModels.named(model), false, kind);
    }

    @Benchmark
    public int factorize() {
        return basis.factorize();
    }

    @Benchmark
    public int multipliers() {
        return basis.solveMultipliers();
    }

    @Benchmark
    public int direction() {
        return basis.solveDirection();
    }

    @Benchmark
    public int dualDirection() {
        return basis.solveDualDirection();
    }
}
