package org.longstep.bench.micro;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.longstep.io.ModelReader;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;

/** The models of the benchmarks: two made here, at opposite ends of sparsity, or any file. */
final class SampleModels {
    private static final int PRODUCTS = 40;
    private static final int PERIODS = 100;
    private static final int RANDOM_ROWS = 300;
    private static final double RANDOM_DENSITY = 0.05;

    private SampleModels() {}

    static Model named(String name) throws IOException {
        return switch (name) {
            case "staircase" -> staircase(new SplittableRandom(1));
            case "random" -> random(new SplittableRandom(1));
            default -> ModelReader.read(Path.of(name)).model();
        };
    }

    /** Products that are made and stored, and share one machine. Its solves are hyper-sparse. */
    private static Model staircase(SplittableRandom random) {
        ModelBuilder plan = Model.builder();
        for (int t = 0; t < PERIODS; t++) {
            plan.atMost("machine" + t, 1.8 * PRODUCTS);
            for (int p = 0; p < PRODUCTS; p++) {
                String made = "made" + p + "_" + t;
                plan.column(made, random.nextDouble(1, 3))
                        .column("kept" + p + "_" + t, random.nextDouble(0.1, 0.5))
                        .coefficient("machine" + t, made, random.nextDouble(0.8, 1.2))
                        .equalTo("demand" + p + "_" + t, random.nextDouble(1, 2))
                        .term(made, 1)
                        .term("kept" + p + "_" + t, -1);
                if (t > 0) {
                    plan.term("kept" + p + "_" + (t - 1), 1);
                }
            }
        }
        return plan.build();
    }

    /** Boxed columns and rows that hold at the origin. Its factors fill in. */
    private static Model random(SplittableRandom random) {
        ModelBuilder model = Model.builder();
        for (int i = 0; i < RANDOM_ROWS; i++) {
            model.atMost("r" + i, random.nextDouble());
        }
        for (int j = 0; j < 2 * RANDOM_ROWS; j++) {
            model.column("x" + j, random.nextDouble(-1, 1), -1, 1);
            for (int i = 0; i < RANDOM_ROWS; i++) {
                if (random.nextDouble() < RANDOM_DENSITY) {
                    model.coefficient(i, j, random.nextDouble(-1, 1));
                }
            }
        }
        return model.build();
    }
}
