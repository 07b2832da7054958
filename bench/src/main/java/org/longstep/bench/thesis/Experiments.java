package org.longstep.bench.thesis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.longstep.internal.flags.Arguments;
import org.longstep.internal.flags.Flag;
import org.longstep.internal.flags.FlagHelp;
import org.longstep.internal.flags.UsageException;
import org.longstep.model.Model;

/** Regenerates tables 5.1 to 5.3 and their charts. Each run is saved as it ends, and is not made again. */
public final class Experiments {
    private static final Flag OUTPUT =
            new Flag("--output", "FOLDER", "for runs.tsv, tables.md and the charts (default bench/target/thesis)");
    private static final Flag FAMILIES = new Flag("--families", "LIST", "some of square,wide,planning");
    private static final Flag SIZES = new Flag("--sizes", "LIST", "numbers of rows (default: the thesis's)");
    private static final Flag SEEDS = new Flag("--seeds", "N", "run seeds 1 to N (default 10; 0 only reports)");
    private static final Flag SOLVERS = new Flag("--solvers", "LIST", "some of " + String.join(",", Contenders.ALL));
    private static final Flag LIMIT = new Flag("--time-limit", "SECONDS", "for each run (default 120)");
    private static final List<Flag> FLAGS = List.of(OUTPUT, FAMILIES, SIZES, SEEDS, SOLVERS, LIMIT);

    private final Arguments arguments;
    private final Path folder;
    private final Path log;
    private final List<Run> runs = new ArrayList<>();

    Experiments(String... words) throws IOException {
        arguments = new Arguments(List.of(words), FLAGS);
        if (!arguments.operands().isEmpty()) {
            throw new UsageException(
                    "unexpected argument '" + arguments.operands().get(0) + "'");
        }
        String output = arguments.text(OUTPUT);
        folder = output == null
                ? Path.of(System.getProperty("longstep.root", "."), "bench", "target", "thesis")
                : Path.of(output);
        log = Files.createDirectories(folder).resolve("runs.tsv");
        if (!Files.exists(log)) {
            Files.writeString(log, Run.HEADER + "\n");
        }
        Files.readAllLines(log).stream().skip(1).map(Run::parse).forEach(runs::add);
    }

    /** Exits with 1 if two solvers disagree on an optimum, and with 2 on an error. */
    public static void main(String[] words) {
        if (List.of(words).contains("--help")) {
            System.out.print("Usage: bench/run thesis [FLAG...]\n" + FlagHelp.of(FLAGS));
            return;
        }
        try {
            Experiments experiments = new Experiments(words);
            experiments.runMissing();
            System.out.print(experiments.report());
            List<Run> disputed = experiments.disputed();
            disputed.forEach(run -> System.err.println("disputed: " + run.line()));
            System.exit(disputed.isEmpty() ? 0 : 1);
        } catch (IOException | UsageException | IllegalArgumentException e) {
            System.err.println("thesis: " + e.getMessage());
            System.exit(2);
        }
    }

    void runMissing() throws IOException {
        List<String> families = chosen(
                FAMILIES, Arrays.stream(Family.values()).map(Family::label).toList());
        List<String> solvers = chosen(SOLVERS, Contenders.ALL);
        Contenders contenders = new Contenders(arguments.number(LIMIT, 120));
        for (Family family : Family.values()) {
            for (int size : families.contains(family.label()) ? sizes(family) : List.<Integer>of()) {
                for (int seed = 1; seed <= arguments.count(SEEDS, 0, 10); seed++) {
                    runMissing(contenders, solvers, family, size, seed);
                }
            }
        }
    }

    private void runMissing(Contenders contenders, List<String> solvers, Family family, int size, int seed)
            throws IOException {
        Model model = null;
        for (String solver : solvers) {
            if (runs.stream()
                    .noneMatch(run ->
                            run.isOn(family.label(), size, seed) && run.solver().equals(solver))) {
                model = model == null ? family.generate(size, seed) : model;
                Run run = contenders.solve(solver, family, size, seed, model);
                runs.add(run);
                Files.writeString(log, run.line() + "\n", StandardOpenOption.APPEND);
                System.err.println(run.line());
            }
        }
    }

    /** Saves the tables and charts of all runs so far, and returns the tables. */
    String report() throws IOException {
        StringBuilder tables = new StringBuilder();
        for (Family family : Family.values()) {
            Report report = new Report(family, runs);
            if (!report.isEmpty()) {
                tables.append(report.table());
                report.saveChart(folder.resolve(family.label() + ".png"));
            }
        }
        Files.writeString(folder.resolve("tables.md"), tables);
        return tables.toString();
    }

    List<Run> disputed() {
        return runs.stream()
                .filter(run -> runs.stream().anyMatch(run::contradicts))
                .toList();
    }

    private List<Integer> sizes(Family family) {
        String given = arguments.text(SIZES);
        if (given != null && !given.matches("[1-9]\\d{0,3}(,[1-9]\\d{0,3})*")) {
            throw new UsageException("--sizes takes numbers from 1 to 9999, parted by commas, not '" + given + "'");
        }
        return given == null
                ? family.sizes
                : Arrays.stream(given.split(",", -1)).map(Integer::valueOf).toList();
    }

    private List<String> chosen(Flag flag, List<String> known) {
        String given = arguments.text(flag);
        List<String> chosen = given == null ? known : List.of(given.split(",", -1));
        if (!known.containsAll(chosen)) {
            throw new UsageException(flag.name() + " takes " + flag.help() + ", not '" + given + "'");
        }
        return chosen;
    }
}
