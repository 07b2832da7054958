package org.longstep.cli.cbc;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longstep.IntegerSolver;
import org.longstep.Solver;
import org.longstep.cli.common.Failures;
import org.longstep.cli.common.ModelInput;
import org.longstep.cli.common.NamedValues;
import org.longstep.cli.common.Terminal;
import org.longstep.internal.flags.ExitCode;
import org.longstep.internal.text.AtomicFile;
import org.longstep.internal.text.Text;
import org.longstep.io.BasisFile;
import org.longstep.io.ModelFile;
import org.longstep.io.ModelReader;
import org.longstep.io.ReadOptions;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Sense;
import org.longstep.model.Solution;

/**
 * What {@code bin/longstep-cbc} runs. As in CBC, the steps are taken in order, so a setting holds for the solves after
 * it. The exit code is 0 whatever the status, since the modellers take any other for a crash.
 */
public final class CbcCommand {
    /** CBC adds 100 or 200 to the number of threads to choose how they work together. */
    private static final int THREAD_MODES = 100;

    private static final Set<String> STANDARD_OUTPUT = Set.of("stdout", "-");

    private final Terminal terminal;
    private final CbcLog log;
    /** The steps since the last solve that only another solve would heed. */
    private final List<CbcStep> awaitingSolve = new ArrayList<>();
    /** The solution files that hold an answer of this run. */
    private final Set<String> written = new HashSet<>();

    private Options options;
    private long nodeLimit = Long.MAX_VALUE;
    private boolean showsProgress = true;
    private boolean printsRows;
    private @Nullable Sense sense;
    private @Nullable String modelFile;
    private @Nullable String pointFile;
    private @Nullable String basisFile;
    private @Nullable CbcResult result;

    private CbcCommand(Terminal terminal) {
        this.terminal = terminal;
        log = new CbcLog(terminal);
        options = Options.defaults().withDeadline(terminal.deadline());
    }

    /** Runs CBC's arguments, and returns the exit code. */
    public static int run(List<String> words, Terminal terminal) throws IOException {
        CbcCommand command = new CbcCommand(terminal);
        try {
            for (CbcStep step : CbcStep.parse(words)) {
                command.take(step);
            }
            for (CbcStep step : command.awaitingSolve) {
                command.log.warn(step.spelling() + " has no effect, since no -solve follows it");
            }
            return ExitCode.SUCCESS;
        } catch (IOException | RuntimeException | Error e) {
            command.reportInSolutionFiles(CbcStep.apart(words), e);
            throw e;
        }
    }

    /** linopy heeds no exit code, and would take the file of an earlier run for the answer. */
    private void reportInSolutionFiles(List<String> words, Throwable failure) {
        // linopy also takes a first line with this word anywhere in it for a verdict.
        String cause = Text.printable(Failures.describe(failure)).replace("Infeasible", "infeasible");
        for (int at = 1; at < words.size(); at++) {
            String file = words.get(at);
            boolean isOutput = CbcKeyword.spelledBy(words.get(at - 1)) == CbcKeyword.SOLUTION;
            if (!isOutput || written.contains(file) || STANDARD_OUTPUT.contains(file)) {
                continue;
            }
            try {
                // The words may not have been understood, so any other may name an input.
                for (int other = 0; other < words.size(); other++) {
                    if (other != at) {
                        ModelInput.refuseToReplace(file, words.get(other));
                    }
                }
                AtomicFile.write(Path.of(file), out -> out.append("Status unknown - " + cause + "\n"));
            } catch (IOException e) {
                failure.addSuppressed(e);
            }
        }
    }

    private void take(CbcStep step) throws IOException {
        if (step.keyword().shapesSolve()) {
            awaitingSolve.add(step);
        }
        switch (step.keyword()) {
            case IMPORT -> importModel(step.value());
            case MIP_START -> pointFile = step.value();
            case BASIS_IN -> basisFile = step.value();
            case MAXIMIZE -> sense = Sense.MAXIMIZE;
            case MINIMIZE -> sense = Sense.MINIMIZE;
            case DIRECTION ->
                sense = step.choice("min", "minimize", "max", "maximize").startsWith("max")
                        ? Sense.MAXIMIZE
                        : Sense.MINIMIZE;
            case MAX_NODES -> nodeLimit = (long) step.number();
            case LOG_LEVEL -> showsProgress = step.number() > 0;
            case PRINTING_OPTIONS -> printsRows = step.choice("normal", "all").equals("all");
            case TIME_MODE -> {
                if (step.choice("elapsed", "cpu").equals("cpu")) {
                    log.warn("Longstep's time limit is always in elapsed time");
                }
            }
            case TUNING ->
                log.warn(step.spelling() + " " + step.value() + " tunes CBC's own search, and has no effect");
            case SOLVE -> solve(true);
            case SOLVE_RELAXATION -> solve(false);
            case SOLUTION -> saveSolution(resultFor(step), step.value());
            case BASIS_OUT -> saveBasis(resultFor(step).solution(), step.value());
            case STATISTICS, STOP -> {}
            default -> options = optionsAfter(step);
        }
    }

    private Options optionsAfter(CbcStep step) throws IOException {
        try {
            return switch (step.keyword()) {
                case SECONDS -> options.withTimeLimit(step.number());
                case MAX_ITERATIONS -> options.withIterationLimit((long) step.number());
                case RATIO_GAP -> options.withRelativeGap(step.number());
                case ALLOWABLE_GAP -> options.withGap(step.number());
                case PRIMAL_TOLERANCE -> options.withFeasibilityTolerance(step.number());
                case DUAL_TOLERANCE -> options.withOptimalityTolerance(step.number());
                case PRESOLVE ->
                    options.withPresolve(!step.choice("on", "off", "more").equals("off"));
                case THREADS -> options.withSolveThreads(Math.max(1, (int) step.number() % THREAD_MODES));
                default -> throw new AssertionError(step);
            };
        } catch (IllegalArgumentException outOfRange) {
            throw new IOException(step.spelling() + ": " + outOfRange.getMessage(), outOfRange);
        }
    }

    /** A stray word, such as the value of a keyword that takes none, must not pass for a model. */
    private void importModel(String file) throws IOException {
        if (modelFile != null) {
            throw new IOException(Text.quoted(file) + " is no option that Longstep can honour, and the model is "
                    + Text.quoted(modelFile));
        }
        modelFile = file;
    }

    private void solve(boolean keepsIntegers) throws IOException {
        awaitingSolve.clear();
        if (modelFile == null) {
            throw new IOException("name a model before the solve");
        }
        ModelFile read = ModelReader.read(
                Path.of(modelFile), ReadOptions.defaults().withSense(sense).withIntegers(true));
        read.warnings().forEach(log::warn);
        Model model = read.model();
        log.describe(model);
        terminal.finishOnInterrupt();
        result = keepsIntegers && model.integerCount() > 0 ? search(model) : solveLinear(model);
        log.conclude(result);
    }

    private CbcResult search(Model model) {
        IntegerSolver solver = new IntegerSolver(model, options);
        if (pointFile != null) {
            try {
                solver.startFrom(readPoint(pointFile, model));
            } catch (IOException e) {
                log.warn("the start is not used: " + e.getMessage());
            }
        }
        if (basisFile != null) {
            log.warn("the basis is not used, since the model has integer columns");
        }
        return new CbcSearch(solver, nodeLimit, showsProgress ? log::line : line -> {}).run();
    }

    /** CBC's gaps are for its search alone. */
    private CbcResult solveLinear(Model model) {
        if (model.integerCount() > 0) {
            log.line("Solving the LP relaxation, as asked");
        }
        if (pointFile != null) {
            log.warn("the start is not used, since there is no integer search");
        }
        Solver solver = new Solver(model, options.withGap(0).withRelativeGap(0));
        if (basisFile != null) {
            try {
                solver.startFrom(BasisFile.read(Path.of(basisFile), model));
            } catch (IOException e) {
                log.warn("the basis is not used: " + e.getMessage());
            }
        }
        return new CbcResult(solver.solve(), false);
    }

    /** A line of a start has an index, a name and a value. Other lines, such as a status, are passed over. */
    private static double[] readPoint(String file, Model model) throws IOException {
        NamedValues point = new NamedValues(file, model);
        for (String line : point.text().lines().toList()) {
            String[] fields = line.strip().split("\\s+", -1);
            if (fields.length >= 3 && fields[0].matches("\\d+") && !isRowAlone(model, fields[1])) {
                point.set(fields[1], fields[2]);
            }
        }
        return point.values();
    }

    /** A solution file, which may serve as a start, can list the rows too. */
    private static boolean isRowAlone(Model model, String name) {
        return !model.hasColumn(name) && model.hasRow(name);
    }

    private CbcResult resultFor(CbcStep output) throws IOException {
        if (result == null || modelFile == null) {
            throw new IOException(output.spelling() + " must come after -solve or -initialSolve");
        }
        ModelInput.refuseToReplace(output.value(), modelFile);
        return result;
    }

    private void saveSolution(CbcResult answer, String file) throws IOException {
        if (STANDARD_OUTPUT.contains(file)) {
            answer.write(terminal.out(), printsRows);
        } else {
            AtomicFile.write(Path.of(file), out -> answer.write(out, printsRows));
            written.add(file);
        }
    }

    private void saveBasis(Solution solution, String file) throws IOException {
        if (solution.basis().isEmpty()) {
            log.warn("the solve has no basis, so " + file + " was not written");
        } else {
            BasisFile.write(solution.basis().get(), solution.model(), Path.of(file))
                    .forEach(log::warn);
        }
    }
}
