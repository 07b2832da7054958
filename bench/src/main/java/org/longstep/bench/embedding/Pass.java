package org.longstep.bench.embedding;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.longstep.Solver;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.model.Status;

/** One solver's way through all the rounds, after a cold solve: the mean cost of a re-solve, and each optimum. */
record Pass(double seconds, double iterations, List<Double> objectives) {
    static Pass ofLongstep(Model model, List<List<Change>> rounds) {
        Solver solver = new Solver(model);
        solver.run();
        List<Double> objectives = new ArrayList<>();
        long nanos = 0;
        long iterations = 0;
        for (List<Change> round : rounds) {
            round.forEach(change -> change.applyTo(solver));
            long start = System.nanoTime();
            Status status = solver.run();
            nanos += System.nanoTime() - start;
            iterations += solver.iterations();
            objectives.add(status == Status.OPTIMAL ? solver.objective() : Double.NaN);
        }
        return new Pass((double) nanos / 1e9 / rounds.size(), (double) iterations / rounds.size(), objectives);
    }

    /** Returns the fastest of some passes; {@code highs_resolve.py} describes the exchange. */
    static Pass ofHighs(Model model, List<List<Change>> rounds, int passes) throws IOException, InterruptedException {
        Path script = Path.of(System.getProperty("longstep.root", "."), "bench", "highs_resolve.py");
        Process python = new ProcessBuilder("python3", "-B", script.toString(), Integer.toString(passes))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (PrintWriter out = new PrintWriter(python.getOutputStream(), false, StandardCharsets.UTF_8)) {
            write(model, rounds, out);
        }
        String reply = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (python.waitFor() != 0) {
            throw new IOException("HiGHS did not run; it needs python3 with highspy, or SciPy 1.15 or newer");
        }
        List<Double> numbers = reply.lines().map(Double::valueOf).toList();
        return new Pass(numbers.get(0), numbers.get(1), numbers.subList(2, numbers.size()));
    }

    boolean agreesWith(Pass other) {
        for (int k = 0; k < objectives.size(); k++) {
            double objective = objectives.get(k);
            if (!(Math.abs(objective - other.objectives.get(k)) <= 1e-6 * Math.max(1, Math.abs(objective)))) {
                return false;
            }
        }
        return true;
    }

    static void writeModel(Model model, PrintWriter out) {
        out.println(List.of(model.sense() == Sense.MAXIMIZE, model.objectiveConstant()));
        out.println(Arrays.toString(model.matrix().columnStarts()));
        out.println(Arrays.toString(model.matrix().rowIndices()));
        for (double[] numbers : List.of(
                model.matrix().values(),
                model.costs(),
                model.columnLowerBounds(),
                model.columnUpperBounds(),
                model.rowLowerBounds(),
                model.rowUpperBounds())) {
            out.println(Arrays.toString(numbers));
        }
    }

    private static void write(Model model, List<List<Change>> rounds, PrintWriter out) {
        writeModel(model, out);
        for (List<Change> round : rounds) {
            out.println(round.stream()
                    .map(change ->
                            List.of("\"" + change.kind() + "\"", change.index(), change.first(), change.second()))
                    .toList());
        }
    }
}
