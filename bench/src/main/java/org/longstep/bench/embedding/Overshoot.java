package org.longstep.bench.embedding;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.longstep.Solver;
import org.longstep.io.ModelReader;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Status;

/**
 * Measures how long after its time limit a cold solve returns, by the caller's clock. The limits run in equal ratios
 * from a millisecond to the length of the whole solve, so that they fall in every phase. Pauses for garbage
 * collection count.
 */
public final class Overshoot {
    private static final int LIMITS = 30;
    private static final double SHORTEST = 0.001;

    private record Sample(double limit, double late) {}

    private Overshoot() {}

    public static void main(String[] files) throws IOException {
        if (files.length == 0) {
            System.err.println("usage: bench/run " + Overshoot.class.getName() + " MODEL...");
            System.exit(2);
        }
        for (String file : files) {
            Model model = ModelReader.read(Path.of(file)).model();
            Solver.solve(model);
            double whole = Solver.solve(model).seconds();
            // The first sweep warms the code that runs only at a limit.
            sweep(model, whole / 4);
            List<Sample> samples = sweep(model, whole);
            if (samples.isEmpty()) {
                System.out.println(file + ": solved within every limit");
                continue;
            }
            Sample worst = samples.get(samples.size() - 1);
            System.out.printf(
                    Locale.ROOT,
                    "%s: %d limits up to %.2f s; late by %.2f ms (median), %.2f ms (worst, at a limit of %.3f s)%n",
                    Path.of(file).getFileName(),
                    samples.size(),
                    whole,
                    1000 * samples.get(samples.size() / 2).late(),
                    1000 * worst.late(),
                    worst.limit());
        }
    }

    private static List<Sample> sweep(Model model, double longest) {
        List<Sample> samples = new ArrayList<>();
        for (int k = 0; k < LIMITS; k++) {
            double limit = SHORTEST * Math.pow(longest / SHORTEST, (double) k / LIMITS);
            long start = System.nanoTime();
            Status status =
                    Solver.solve(model, Options.defaults().withTimeLimit(limit)).status();
            double late = (double) (System.nanoTime() - start) / 1e9 - limit;
            if (status == Status.TIME_LIMIT || late > 0) {
                samples.add(new Sample(limit, late));
            }
        }
        samples.sort(Comparator.comparingDouble(Sample::late));
        return samples;
    }
}
