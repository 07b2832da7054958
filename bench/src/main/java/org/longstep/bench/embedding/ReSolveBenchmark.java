package org.longstep.bench.embedding;

import java.util.SplittableRandom;
import org.longstep.Solver;
import org.longstep.bench.micro.Brief;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;
import org.longstep.model.Status;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Changes five numbers of a model of 50 rows and 100 columns at random, solves, and reads values and duals. The sampled
 * times give percentiles; {@code -prof gc} gives the bytes allocated. The warm-up outlasts the switch to SIMD kernels,
 * which allocate until they are compiled.
 */
@Warmup(iterations = 12, time = 1)
@BenchmarkMode(Mode.SampleTime)
public class ReSolveBenchmark extends Brief {
    static final int ROWS = 50;
    static final int COLUMNS = 100;
    private static final int CHANGES = 5;

    @Param({"costs", "bounds"})
    public String changed = "";

    private final SplittableRandom random = new SplittableRandom(1);
    private final Solver solver = new Solver(packing(random));
    private final double[] values = new double[COLUMNS];
    private final double[] duals = new double[ROWS];

    @Setup
    public void solveCold() {
        solver.run();
    }

    @Benchmark
    public double reSolve() {
        for (int k = 0; k < CHANGES; k++) {
            if (changed.equals("costs")) {
                solver.setCost(random.nextInt(COLUMNS), draw(random));
            } else {
                solver.setRowBounds(random.nextInt(ROWS), -Model.INFINITY, 3 * draw(random));
            }
        }
        if (solver.run() != Status.OPTIMAL) {
            throw new IllegalStateException(solver.solution().status().label());
        }
        solver.readValues(values);
        solver.readDuals(duals);
        return values[0] + duals[0];
    }

    /** Each column earns something and uses five resources. */
    static Model packing(SplittableRandom random) {
        ModelBuilder model = Model.builder().maximize();
        for (int i = 0; i < ROWS; i++) {
            model.atMost("r" + i, 3 * draw(random));
        }
        for (int j = 0; j < COLUMNS; j++) {
            model.column("x" + j, draw(random), 0, 1);
            for (int k = 0; k < 5; k++) {
                model.coefficient(random.nextInt(ROWS), j, draw(random));
            }
        }
        return model.build();
    }

    static double draw(SplittableRandom random) {
        return 1 + random.nextDouble();
    }
}
