package org.longstep.cli.solve;

import static org.longstep.cli.common.Analyses.IIS;
import static org.longstep.cli.common.Analyses.RANGING;
import static org.longstep.cli.common.Analyses.RELAX;
import static org.longstep.cli.common.Analyses.RELAX_WEIGHTS;
import static org.longstep.cli.common.OutputFlags.JSON;
import static org.longstep.cli.common.OutputFlags.QUIET;
import static org.longstep.cli.common.OutputFlags.SOLUTIONS;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longstep.IntegerSolver;
import org.longstep.Solver;
import org.longstep.cli.common.Analyses;
import org.longstep.cli.common.AnalysisReport;
import org.longstep.cli.common.Command;
import org.longstep.cli.common.ModelInput;
import org.longstep.cli.common.OutputFlags;
import org.longstep.cli.common.SearchLog;
import org.longstep.cli.common.Terminal;
import org.longstep.cli.common.TimingsTable;
import org.longstep.cli.common.Unfinished;
import org.longstep.internal.flags.Arguments;
import org.longstep.internal.flags.ExitCode;
import org.longstep.internal.flags.Flag;
import org.longstep.internal.flags.IntegerFlags;
import org.longstep.internal.flags.SolverFlags;
import org.longstep.internal.flags.UsageException;
import org.longstep.internal.text.FileErrors;
import org.longstep.io.BasisFile;
import org.longstep.io.ModelFile;
import org.longstep.io.SolutionWriter;
import org.longstep.model.HeapTooSmallException;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;

/** {@code longstep solve}. */
public final class SolveCommand implements Command {
    private static final Flag WRITE_SOLUTION =
            new Flag("--write-solution", Flag.FILE, "save all values, as .json, .csv or else text");
    private static final Flag READ_SOLUTION = new Flag(
            "--read-solution", Flag.FILE, "start from the values in a solution file, or in lines of NAME VALUE");
    private static final Flag READ_BASIS = new Flag("--read-basis", Flag.FILE, "start from an MPS basis file");
    private static final Flag WRITE_BASIS = new Flag("--write-basis", Flag.FILE, "save the last basis");
    private static final Flag TRACE = new Flag("--trace", "show every iteration on standard error; skips presolve");

    @Override
    public String name() {
        return "solve";
    }

    @Override
    public String operands() {
        return "MODEL";
    }

    @Override
    public String summary() {
        return "solve an MPS or LP file, plain or compressed; - is standard input";
    }

    @Override
    public List<Flag> flags() {
        return SolverFlags.after(
                IntegerFlags.INTEGER,
                IntegerFlags.DUALS,
                JSON,
                SOLUTIONS,
                READ_SOLUTION,
                WRITE_SOLUTION,
                READ_BASIS,
                WRITE_BASIS,
                RANGING,
                IIS,
                RELAX,
                RELAX_WEIGHTS,
                TRACE,
                ModelInput.FORMAT,
                ModelInput.SENSE,
                QUIET);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "model.mps --solutions",
                "model.lp.gz --time-limit 60 --relative-gap 0.01 --write-solution plan.csv",
                "today.mps --read-basis yesterday.bas --write-basis today.bas",
                "model.mps --integer --relative-gap 1e-4 --read-solution plan.csv",
                "- --json < model.lp");
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        String file = arguments.operands("the model to solve").get(0);
        Options options = SolverFlags.read(arguments).withDeadline(terminal.deadline());
        IntegerFlags.check(arguments, options, READ_BASIS, WRITE_BASIS, RANGING, IIS, RELAX, RELAX_WEIGHTS, TRACE);
        if (arguments.has(RANGING) && !options.crossover()) {
            throw new UsageException(RANGING.name() + " needs a basis, so it cannot be used with --crossover off");
        }
        OutputFlags.checkDestination(WRITE_SOLUTION, arguments.text(WRITE_SOLUTION), file);
        OutputFlags.checkDestination(WRITE_BASIS, arguments.text(WRITE_BASIS), file);
        ModelFile read;
        Solution solution;
        try {
            read = new ModelInput(arguments, terminal).read(file);
            terminal.warn(read.warnings());
            Analyses.checkWeights(arguments, read.model());
            solution = solve(read.model(), options, arguments, terminal);
        } catch (IOException e) {
            throw OutputFlags.reported(e, file, arguments.has(JSON), terminal);
        } catch (HeapTooSmallException e) {
            throw OutputFlags.reported(
                    new IOException(file + ": " + e.getMessage(), e), file, arguments.has(JSON), terminal);
        } catch (OutOfMemoryError e) {
            throw OutputFlags.reported(
                    FileErrors.heapTooSmall(file, "the solve", e), file, arguments.has(JSON), terminal);
        }
        terminal.warn(solution.warnings());
        Unfinished unfinished = new Unfinished(terminal);
        // The files come first, so that nothing which befalls an analysis or standard output can lose them.
        saveBasis(solution, arguments, terminal, unfinished);
        saveValues(solution, file, read.warnings(), arguments, terminal, unfinished);
        List<AnalysisReport> reports =
                new Analyses(solution, arguments, options, terminal, unfinished).run(arguments.has(SOLUTIONS));
        if (arguments.has(JSON)) {
            int omitted = SolutionWriter.writeJson(
                    solution,
                    file,
                    read.warnings(),
                    arguments.has(SOLUTIONS),
                    fields(reports, arguments.has(SOLUTIONS), unfinished),
                    terminal.deadline(),
                    terminal.out());
            unfinished.addOmittedFractions(SOLUTIONS, omitted);
        } else {
            printText(solution, reports, arguments.has(SOLUTIONS), terminal.out());
        }
        return Math.max(ExitCode.of(solution.status()), unfinished.exitCode());
    }

    private static Map<String, Object> fields(List<AnalysisReport> reports, boolean withValues, Unfinished unfinished) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (AnalysisReport report : reports) {
            fields.putAll(report.fields(withValues));
        }
        fields.putAll(unfinished.fields());
        return fields;
    }

    private static void printText(Solution solution, List<AnalysisReport> reports, boolean withValues, Writer out)
            throws IOException {
        SolutionWriter.writeText(solution, withValues, out);
        out.append(TimingsTable.of(solution));
        for (AnalysisReport report : reports) {
            report.writeText(withValues, out);
        }
    }

    private static Solution solve(Model model, Options options, Arguments arguments, Terminal terminal)
            throws IOException {
        if (!arguments.has(QUIET)) {
            terminal.log(model.toString());
        }
        String start = arguments.text(READ_SOLUTION);
        double[] point = start == null ? null : PointReader.read(start, model);
        return arguments.has(IntegerFlags.INTEGER) && model.integerCount() > 0
                ? search(new IntegerSolver(model, options), point, arguments, terminal)
                : solveLinear(model, point, options, arguments, terminal);
    }

    private static Solution search(
            IntegerSolver solver, double @Nullable [] point, Arguments arguments, Terminal terminal) {
        if (!arguments.has(QUIET)) {
            solver.setOptions(solver.options().withProgressListener(1, new SearchLog(solver, terminal::progress)));
        }
        if (point != null) {
            solver.startFrom(point);
        }
        terminal.finishOnInterrupt();
        Solution solution = solver.solve();
        if (!arguments.has(IntegerFlags.DUALS)) {
            return solution;
        }
        Solution priced = solution.hasPoint() ? solver.solutionWithDuals() : solution;
        if (!priced.hasDuals()) {
            terminal.warn(List.of(IntegerFlags.DUALS.name() + " shows nothing, since "
                    + (priced.hasPoint() ? "the LP with the integers fixed reached no optimum" : "there is no point")));
        }
        return priced;
    }

    private static Solution solveLinear(
            Model model, double @Nullable [] point, Options options, Arguments arguments, Terminal terminal)
            throws IOException {
        Solver solver = new Solver(model, options);
        if (arguments.has(TRACE)) {
            solver.setOptions(options.withIterationListener(new SolveLog.Trace(terminal, model)));
        } else if (!arguments.has(QUIET)) {
            solver.setOptions(options.withProgressListener(1, new SolveLog.ProgressLine(solver, terminal)));
        }
        String basis = arguments.text(READ_BASIS);
        if (basis != null && point != null) {
            solver.startFrom(BasisFile.read(Path.of(basis), model), point);
        } else if (basis != null) {
            solver.startFrom(BasisFile.read(Path.of(basis), model));
        } else if (point != null) {
            solver.startFrom(point);
        }
        terminal.finishOnInterrupt();
        return solver.solve();
    }

    private static void saveBasis(Solution solution, Arguments arguments, Terminal terminal, Unfinished unfinished) {
        String name = arguments.text(WRITE_BASIS);
        if (name == null) {
            return;
        }
        try {
            terminal.warn(
                    solution.basis().isPresent()
                            ? BasisFile.write(solution.basis().get(), solution.model(), Path.of(name))
                            : List.of("the solve reached no basis, so " + name + " was not written"));
        } catch (IOException | RuntimeException | Error e) {
            unfinished.addFailed(WRITE_BASIS, "the basis file", e);
        }
    }

    private static void saveValues(
            Solution solution,
            String file,
            List<String> warnings,
            Arguments arguments,
            Terminal terminal,
            Unfinished unfinished) {
        String name = arguments.text(WRITE_SOLUTION);
        if (name == null) {
            return;
        }
        try {
            int omitted = SolutionWriter.write(solution, file, warnings, terminal.deadline(), Path.of(name));
            unfinished.addOmittedFractions(WRITE_SOLUTION, omitted);
        } catch (IOException | RuntimeException | Error e) {
            unfinished.addFailed(WRITE_SOLUTION, "the solution file", e);
        }
    }
}
