package org.longstep.bench.thesis;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.longstep.Solver;
import org.longstep.internal.flags.SolverFlags;
import org.longstep.io.ModelWriter;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;

/** Runs Longstep's methods in this JVM, warm, and GLPK's primal simplex in a process. Only the solve is timed. */
final class Contenders {
    static final String GLPK = "glpk";
    static final String ENGINE = "mdhpm";
    static final List<String> ALL = List.of(GLPK, "primal-simplex", "adaptive", "madh", "mdhpm-published", ENGINE);

    private static final int WARM_UP_SIZE = 400;
    private static final double WARM_UP_NANOS = 1e9;

    private final double limit;
    private final Set<String> warm = new HashSet<>();

    Contenders(double limit) {
        this.limit = limit;
    }

    Run solve(String solver, Family family, int size, int seed, Model model) throws IOException {
        if (solver.equals(GLPK)) {
            String[] reply = askGlpk(model);
            return Run.parse(String.join(
                    "\t", family.label(), "" + size, "" + seed, GLPK, reply[1], reply[2], reply[3], reply[4]));
        }
        Options options = SolverFlags.read("--method=" + solver).withTimeLimit(limit);
        if (warm.add(solver + " " + family)) {
            warmUp(family, options);
        }
        Solution solution = Solver.solve(model, options);
        return new Run(
                family.label(),
                size,
                seed,
                solver,
                solution.status().label(),
                solution.hasPoint() ? solution.objective() : Double.NaN,
                solution.iterations(),
                solution.seconds());
    }

    /** Seed 0 is none of the experiment's. */
    private static void warmUp(Family family, Options options) {
        Model model = family.generate(WARM_UP_SIZE, 0);
        for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
            Solver.solve(model, options);
        }
    }

    private String[] askGlpk(Model model) throws IOException {
        Path worker = Path.of(System.getProperty("longstep.root", "."), "bench", "native_worker.py");
        String python = System.getenv().getOrDefault("PYTHON", "python3");
        Path file = Files.createTempFile("thesis", ".mps");
        try {
            ModelWriter.write(model.withName("THESIS"), file);
            Process process = new ProcessBuilder(python, worker.toString(), GLPK, "" + limit, file.toString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try (BufferedReader replies = process.inputReader(StandardCharsets.UTF_8)) {
                return replies.lines()
                        .filter(line -> line.startsWith("outcome\t"))
                        .findFirst()
                        .orElseThrow(
                                () -> new IOException("GLPK did not run; install it, or leave it out of --solvers"))
                        .split("\t", -1);
            }
        } finally {
            Files.delete(file);
        }
    }
}
