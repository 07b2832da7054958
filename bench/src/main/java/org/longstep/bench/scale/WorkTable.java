package org.longstep.bench.scale;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.Standing;
import org.longstep.internal.solve.start.ColdRun;
import org.longstep.io.ModelReader;
import org.longstep.model.Options;
import org.longstep.model.Phase;

/**
 * Prints counted work beside measured time, for each part of a cold solve. A unit of work should take about a
 * nanosecond in every part, or the portfolio favours the start that counts too little. Each model is solved twice, and
 * the second solve counts.
 */
public final class WorkTable {
    private static final double MILLION = 1e6;

    /** The engine counts a pivot's work all at once, so its phases go together. */
    private static final List<Part> PARTS = List.of(
            new Part("presolve", List.of(Phase.PRESOLVE)),
            new Part("set-up", List.of(Phase.START)),
            new Part(
                    "pivots",
                    List.of(
                            Phase.FACTORIZATION,
                            Phase.MULTIPLIERS,
                            Phase.DIRECTION,
                            Phase.DUAL_DIRECTION,
                            Phase.RATIO_TESTS)),
            new Part("interior", List.of(Phase.INTERIOR)),
            new Part("crossover", List.of(Phase.CROSSOVER)));

    private record Part(String name, List<Phase> phases) {}

    private WorkTable() {}

    public static void main(String[] files) throws IOException {
        if (files.length == 0) {
            System.err.println("usage: bench/run work MODEL...");
            System.exit(2);
        }
        System.out.printf("%-32s", "millions of units / milliseconds");
        PARTS.forEach(part -> System.out.printf("%18s", part.name));
        System.out.println();
        double[] totals = new double[2 * PARTS.size()];
        for (String file : files) {
            LinearProgram lp = LinearProgram.of(ModelReader.read(Path.of(file)).model());
            measure(lp);
            double[] cells = measure(lp);
            print(String.valueOf(Path.of(file).getFileName()), cells);
            Arrays.setAll(totals, k -> totals[k] + cells[k]);
        }
        print("all", totals);
    }

    /** Returns the work and then the time of each part. */
    private static double[] measure(LinearProgram lp) {
        SolveContext context = new SolveContext(Options.defaults());
        context.budget.start(Long.MAX_VALUE);
        context.clock.start(true);
        ColdRun run = new ColdRun(lp, context).begin(0, true);
        Standing standing;
        do {
            standing = run.advance(Monitor.NONE);
        } while (standing == Standing.PAUSED);
        context.clock.enter(Phase.VERIFICATION);
        Map<Phase, Double> seconds = context.clock.seconds();
        double[] cells = new double[2 * PARTS.size()];
        for (int k = 0; k < PARTS.size(); k++) {
            for (Phase phase : PARTS.get(k).phases) {
                cells[2 * k] += (double) context.clock.work(phase) / MILLION;
                cells[2 * k + 1] += 1000 * seconds.getOrDefault(phase, 0.0);
            }
        }
        return cells;
    }

    private static void print(String name, double[] cells) {
        System.out.printf("%-32.32s", name);
        for (int k = 0; k < cells.length; k += 2) {
            System.out.printf(Locale.ROOT, "%9.0f /%7.0f", cells[k], cells[k + 1]);
        }
        System.out.println();
    }
}
