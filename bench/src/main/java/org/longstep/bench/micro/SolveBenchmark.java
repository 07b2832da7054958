package org.longstep.bench.micro;

import java.io.IOException;
import org.longstep.Solver;
import org.longstep.model.KernelMode;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.UpdateRule;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Whole solves, from the model in memory to the verified answer. */
public class SolveBenchmark extends Brief {
    @Param({"staircase", "random"})
    public String model;

    @Param({"scalar", "simd", "native"})
    public String kind;

    @Param
    public UpdateRule update;

    private Model problem;
    private Options options;

    @Setup
    public void prepare() throws IOException {
        // Fails here if the kind is missing, where a solve would quietly use another.
        KernelKinds.factorizer(kind);
        problem = SampleModels.named(model);
        options = Options.defaults()
                .withUpdate(update)
                .withKernels(kind.equals("scalar") ? KernelMode.SCALAR : KernelMode.SIMD)
                .withNativeLapack(kind.equals("native"));
    }

    @Benchmark
    public Solution solve() {
        Solution solution = Solver.solve(problem, options);
        if (!solution.status().isVerdict()) {
            throw new IllegalStateException(
                    model + " ended as " + solution.status().label());
        }
        return solution;
    }
}
