package org.longstep.cli.batch;

import static org.longstep.cli.common.Analyses.IIS;
import static org.longstep.cli.common.Analyses.RELAX;
import static org.longstep.cli.common.Analyses.RELAX_WEIGHTS;
import static org.longstep.cli.common.OutputFlags.JSON;
import static org.longstep.cli.common.OutputFlags.QUIET;
import static org.longstep.cli.common.OutputFlags.SOLUTIONS;
import static org.longstep.cli.common.Selection.SELECT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.longstep.batch.Batch;
import org.longstep.batch.Integrality;
import org.longstep.cli.common.Analyses;
import org.longstep.cli.common.Command;
import org.longstep.cli.common.ModelInput;
import org.longstep.cli.common.Selection;
import org.longstep.cli.common.Terminal;
import org.longstep.internal.flags.Arguments;
import org.longstep.internal.flags.Flag;
import org.longstep.internal.flags.IntegerFlags;
import org.longstep.internal.flags.SenseFlag;
import org.longstep.internal.flags.SolverFlags;
import org.longstep.internal.flags.UsageException;
import org.longstep.internal.text.Compression;
import org.longstep.internal.text.FileErrors;
import org.longstep.internal.text.Text;
import org.longstep.io.Format;
import org.longstep.model.Options;

/** {@code longstep batch}. */
public final class BatchCommand implements Command {
    private static final int MOST_THREADS = 4096;

    private static final Flag SCENARIOS =
            new Flag("--scenarios", Flag.FILE, "solve one model under each scenario of a CSV or JSON Lines file");
    private static final Flag LIST = new Flag("--list", Flag.FILE, "read more paths from a file, one a line");
    private static final Flag THREADS = new Flag("--threads", "N", "models at a time (default: one for each core)");
    private static final Flag CSV = new Flag("--csv", "print the results as CSV");
    private static final Flag LABELS =
            new Flag("--labels", "for scenarios, carry the file's other columns into the results");
    private static final Flag IN_ORDER = new Flag("--in-order", "give the results in the order of the input");
    private static final Flag OUTPUT =
            new Flag("--output", Flag.FILE, "save the results instead, as JSON Lines, or CSV for a .csv file");
    private static final Flag RESUME = new Flag("--resume", "keep the output's finished results, and solve the rest");
    private static final Flag OVERWRITE = new Flag("--overwrite", "replace an output that exists");

    @Override
    public String name() {
        return "batch";
    }

    @Override
    public String operands() {
        return "PATH...";
    }

    @Override
    public String summary() {
        return "solve files and folders, or scenarios of one model, on all cores";
    }

    @Override
    public List<Flag> flags() {
        return SolverFlags.after(
                IntegerFlags.INTEGER,
                IntegerFlags.DUALS,
                SCENARIOS,
                LIST,
                THREADS,
                JSON,
                CSV,
                SOLUTIONS,
                SELECT,
                LABELS,
                IN_ORDER,
                IIS,
                RELAX,
                RELAX_WEIGHTS,
                OUTPUT,
                RESUME,
                OVERWRITE,
                ModelInput.FORMAT,
                ModelInput.SENSE,
                QUIET);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "models/ --time-limit 600 --output results.jsonl --resume",
                "a.mps b.lp --json --solutions",
                "base.mps --scenarios prices.csv --csv --labels --in-order --select 'value:make_*,dual:wood'",
                "base.mps --scenarios prices.csv --iis --relax");
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        arguments.exclude(JSON, CSV);
        arguments.exclude(RESUME, OVERWRITE);
        arguments.exclude(SCENARIOS, LIST);
        arguments.require(RESUME, OUTPUT);
        arguments.require(OVERWRITE, OUTPUT);
        arguments.require(SELECT, SCENARIOS);
        arguments.require(LABELS, SCENARIOS);
        if (arguments.has(SCENARIOS)) {
            ModelInput.refuseToShareInput(arguments.operands("the base model").get(0), arguments.text(SCENARIOS));
        } else if (arguments.operands().isEmpty() && !arguments.has(LIST)) {
            throw new UsageException("name at least one model file or folder");
        }
        Options options = SolverFlags.read(arguments).withDeadline(terminal.deadline());
        IntegerFlags.check(arguments, options, IIS, RELAX, RELAX_WEIGHTS);
        long threads = arguments.count(THREADS, 1, Runtime.getRuntime().availableProcessors());
        String side = arguments.text(arguments.has(SCENARIOS) ? SCENARIOS : LIST);
        try (Rereadable sideInput = side == null ? null : new Rereadable(side, terminal)) {
            BatchInput input = input(arguments, sideInput, terminal);
            Analyses.checkWeights(arguments, input instanceof ScenarioInput scenarios ? scenarios.base() : null);
            try (BatchOutput output = output(arguments, input, options, terminal)) {
                Tally tally = new Tally(input.noun());
                Consumer<BatchInput.Entry> expect = entry -> {
                    tally.expect();
                    output.expect(entry);
                };
                terminal.warn(input.survey(expect, output::noteFolder));
                if (tally.isEmpty()) {
                    throw new IOException(
                            side == null
                                    ? "no models found; a folder's models end in .mps or .lp, plain or compressed"
                                    : side + ": no " + input.noun() + "s found");
                }
                output.begin(tally);
                int useful = (int) Math.max(1, Math.min(Math.min(threads, MOST_THREADS), tally.remaining()));
                Batch batch = new Batch(options, useful).withIntegrality(integrality(arguments));
                Reporter reporter = new Reporter(arguments, options, output, tally);
                solve(
                        arguments.has(IN_ORDER) ? batch.inInputOrder() : batch,
                        input,
                        output,
                        reporter,
                        tally,
                        arguments.has(QUIET),
                        terminal);
                return tally.exitCode();
            }
        }
    }

    private static void solve(
            Batch batch,
            BatchInput input,
            BatchOutput output,
            Reporter reporter,
            Tally tally,
            boolean quiet,
            Terminal terminal)
            throws IOException {
        terminal.finishOnInterrupt();
        tally.start();
        try (BatchProgress progress = new BatchProgress(tally, terminal)) {
            if (!quiet) {
                progress.start();
            }
            if (tally.remaining() > 0) {
                input.solve(batch, output::isOpen, reporter);
            }
        }
        output.end();
        terminal.warn(tally.warnings());
        if (!quiet) {
            terminal.log(tally.summary());
        }
    }

    private static Integrality integrality(Arguments arguments) {
        if (!arguments.has(IntegerFlags.INTEGER)) {
            return Integrality.RELAXED;
        }
        return arguments.has(IntegerFlags.DUALS) ? Integrality.ENFORCED_WITH_DUALS : Integrality.ENFORCED;
    }

    private static BatchInput input(Arguments arguments, @Nullable Rereadable side, Terminal terminal)
            throws IOException {
        ModelInput models = new ModelInput(arguments, terminal);
        return side != null && arguments.has(SCENARIOS)
                ? new ScenarioInput(arguments.operands().get(0), models, side, arguments.has(LABELS))
                : new FileInput(arguments.operands(), side, models, arguments.has(OUTPUT));
    }

    private static BatchOutput output(Arguments arguments, BatchInput input, Options options, Terminal terminal)
            throws IOException {
        String name = arguments.text(OUTPUT);
        boolean values = arguments.has(SOLUTIONS);
        Selection selection = input instanceof ScenarioInput scenarios
                ? Selection.of(scenarios.base(), false, arguments.text(SELECT))
                : Selection.NONE;
        selection.checkAgainst(integrality(arguments));
        if (name == null || name.equals(ModelInput.STANDARD)) {
            ResultFormat format = arguments.has(CSV)
                    ? csv(arguments, input, false)
                    : arguments.has(JSON)
                            ? new JsonResults(values, selection, terminal.deadline())
                            : new TableResults(input.noun(), values, arguments.has(IntegerFlags.INTEGER), selection);
            return new BatchOutput.Printed(format, terminal);
        }
        if (Compression.ofName(name) != Compression.NONE) {
            throw new UsageException("--output grows a line at a time, so it cannot be compressed");
        }
        boolean csv = arguments.has(CSV)
                || (!arguments.has(JSON) && name.toLowerCase(Locale.ROOT).endsWith(".csv"));
        ResultFormat.Resumable format =
                csv ? csv(arguments, input, true) : new JsonResults(values, selection, terminal.deadline());
        Path path = Path.of(name);
        if (Files.isRegularFile(path) && Files.size(path) > 0) {
            refuseToLose(name, arguments);
        }
        BatchOutput.Saved saved =
                new BatchOutput.Saved(new ResultFile(path), format, recorded(options, arguments), terminal);
        try {
            if (arguments.has(RESUME)) {
                saved.resume(arguments.has(IN_ORDER));
            }
            return saved;
        } catch (IOException e) {
            saved.close();
            throw e;
        } catch (OutOfMemoryError e) {
            saved.close();
            throw FileErrors.heapTooSmall(name, "the index of its results", e);
        }
    }

    private static void refuseToLose(String output, Arguments arguments) throws IOException {
        List<String> inputs = new ArrayList<>(arguments.operands());
        String side = arguments.text(arguments.has(SCENARIOS) ? SCENARIOS : LIST);
        if (side != null) {
            inputs.add(side);
        }
        for (String input : inputs) {
            ModelInput.refuseToReplace(output, input);
        }
        if (!arguments.has(RESUME) && !arguments.has(OVERWRITE)) {
            throw new IOException(output + ": it exists; use --resume to go on with it, or --overwrite to replace it");
        }
    }

    private static CsvResults csv(Arguments arguments, BatchInput input, boolean stamped) throws IOException {
        if (input instanceof ScenarioInput scenarios) {
            Selection selection = Selection.of(scenarios.base(), arguments.has(SOLUTIONS), arguments.text(SELECT));
            return new CsvResults(arguments, true, scenarios.labelNames(), stamped, selection);
        }
        if (arguments.has(SOLUTIONS)) {
            throw new UsageException("the values of different models do not fit one CSV table; use --json");
        }
        return new CsvResults(arguments, false, List.of(), stamped, Selection.NONE);
    }

    /** Returns all flags that shape a result, as a {@link Stamp} holds them. */
    private static String recorded(Options options, Arguments arguments) {
        Format format = arguments.choice(ModelInput.FORMAT, Format.values(), Format.AUTO);
        String flags = SolverFlags.write(options)
                + (arguments.has(SOLUTIONS) ? " " + SOLUTIONS.name() : "")
                + (format == Format.AUTO ? "" : " " + ModelInput.FORMAT.name() + "=" + Flag.label(format))
                + SenseFlag.write(arguments);
        StringBuilder all = new StringBuilder(flags.replace("--", ""));
        for (Flag flag : List.of(IntegerFlags.INTEGER, IntegerFlags.DUALS, SELECT, LABELS, IIS, RELAX, RELAX_WEIGHTS)) {
            if (arguments.has(flag)) {
                all.append(' ').append(flag.name().substring(2));
                all.append(flag.takesValue() ? "=" + arguments.text(flag) : "");
            }
        }
        return Text.printable(all.toString()).strip();
    }
}
