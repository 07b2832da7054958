package org.longstep.bench.embedding;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.longstep.Solver;
import org.longstep.io.ModelReader;
import org.longstep.model.Model;

/** Times re-solves after small changes against a cold solve and against HiGHS's re-solves of the same changes. */
public final class ReSolveRace {
    private static final int PASSES = 3;
    private static final int WARM_UPS = 4;

    private record Race(String name, boolean ofCosts, Model model, List<List<Change>> rounds) {}

    private record Result(boolean ofCosts, double toCold, double toHighs) {}

    private ReSolveRace() {}

    public static void main(String[] files) throws IOException, InterruptedException {
        if (files.length == 0) {
            System.err.println("usage: bench/run " + ReSolveRace.class.getName() + " MODEL...");
            System.exit(2);
        }
        List<Race> races = new ArrayList<>();
        for (String file : files) {
            Model model = ModelReader.read(Path.of(file)).model();
            String name = Path.of(file).toFile().getName();
            races.add(new Race(name, true, model, Change.rounds(model, true)));
            races.add(new Race(name, false, model, Change.rounds(model, false)));
        }
        for (int k = 0; k < WARM_UPS; k++) {
            races.forEach(race -> Pass.ofLongstep(race.model(), race.rounds()));
        }
        System.out.println("model              changed  cold ms  warm ms  pivots  HiGHS ms  pivots  /cold  /HiGHS");
        List<Result> results = new ArrayList<>();
        for (Race race : races) {
            results.add(run(race));
        }
        summarise("costs", results.stream().filter(Result::ofCosts).toList());
        summarise("bounds", results.stream().filter(result -> !result.ofCosts()).toList());
        summarise("both", results);
    }

    private static Result run(Race race) throws IOException, InterruptedException {
        double cold = Double.POSITIVE_INFINITY;
        for (int k = 0; k < PASSES; k++) {
            cold = Math.min(cold, Solver.solve(race.model()).seconds());
        }
        Pass ours = Stream.generate(() -> Pass.ofLongstep(race.model(), race.rounds()))
                .limit(PASSES)
                .min(Comparator.comparingDouble(Pass::seconds))
                .orElseThrow();
        Pass highs = Pass.ofHighs(race.model(), race.rounds(), PASSES);
        if (!ours.agreesWith(highs)) {
            throw new IllegalStateException(race.name() + ": Longstep has " + ours + ", but HiGHS has " + highs);
        }
        Result result = new Result(race.ofCosts(), ours.seconds() / cold, ours.seconds() / highs.seconds());
        System.out.printf(
                Locale.ROOT,
                "%-18s %-7s %8.2f %8.3f %7.1f %9.3f %7.1f %6.3f %7.2f%n",
                race.name(),
                race.ofCosts() ? "costs" : "bounds",
                1000 * cold,
                1000 * ours.seconds(),
                ours.iterations(),
                1000 * highs.seconds(),
                highs.iterations(),
                result.toCold(),
                result.toHighs());
        return result;
    }

    private static void summarise(String label, List<Result> results) {
        System.out.printf(
                Locale.ROOT,
                "geometric mean, %-6s  %.3f of a cold solve, %.2f of HiGHS's re-solve%n",
                label,
                geometricMean(results, Result::toCold),
                geometricMean(results, Result::toHighs));
    }

    private static double geometricMean(List<Result> results, ToDoubleFunction<Result> ratio) {
        return Math.exp(
                results.stream().mapToDouble(ratio).map(Math::log).average().orElseThrow());
    }
}
