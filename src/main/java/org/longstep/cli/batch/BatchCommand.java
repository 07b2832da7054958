package org.longstep.cli.batch;

import static org.longstep.cli.common.OutputFlags.JSON;
import static org.longstep.cli.common.OutputFlags.QUIET;
import static org.longstep.cli.common.OutputFlags.SOLUTIONS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longstep.batch.Batch;
import org.longstep.cli.common.Command;
import org.longstep.cli.common.ModelInput;
import org.longstep.cli.common.Terminal;
import org.longstep.internal.flags.Arguments;
import org.longstep.internal.flags.Flag;
import org.longstep.internal.flags.SenseFlag;
import org.longstep.internal.flags.SolverFlags;
import org.longstep.internal.flags.UsageException;
import org.longstep.internal.text.Compression;
import org.longstep.io.Format;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Status;

/** {@code longstep batch}. */
public final class BatchCommand implements Command {
    private static final int MOST_THREADS = 4096;

    private static final Flag SCENARIOS =
            new Flag("--scenarios", Flag.FILE, "solve one model under each scenario of a CSV or JSON Lines file");
    private static final Flag LIST = new Flag("--list", Flag.FILE, "read more paths from a file, one a line");
    private static final Flag THREADS = new Flag("--threads", "N", "models at a time (default: one for each core)");
    private static final Flag CSV = new Flag("--csv", "print the results as CSV");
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
                SCENARIOS,
                LIST,
                THREADS,
                JSON,
                CSV,
                SOLUTIONS,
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
                "base.mps --scenarios prices.csv --csv --solutions");
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        arguments.exclude(JSON, CSV);
        arguments.exclude(RESUME, OVERWRITE);
        arguments.exclude(SCENARIOS, LIST);
        arguments.require(RESUME, OUTPUT);
        arguments.require(OVERWRITE, OUTPUT);
        if (arguments.has(SCENARIOS)) {
            arguments.operands("the base model");
        } else if (arguments.operands().isEmpty() && !arguments.has(LIST)) {
            throw new UsageException("name at least one model file or folder");
        }
        Options options = SolverFlags.read(arguments).withDeadline(terminal.deadline());
        long threads = arguments.count(THREADS, 1, Runtime.getRuntime().availableProcessors());
        String side = arguments.text(arguments.has(SCENARIOS) ? SCENARIOS : LIST);
        try (Rereadable sideInput = side == null ? null : new Rereadable(side, terminal)) {
            BatchInput input = input(arguments, sideInput, terminal);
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
                solve(new Batch(options, useful), input, output, tally, arguments.has(QUIET), terminal);
                return tally.exitCode();
            }
        }
    }

    private static void solve(
            Batch batch, BatchInput input, BatchOutput output, Tally tally, boolean quiet, Terminal terminal)
            throws IOException {
        terminal.finishOnInterrupt();
        tally.start();
        try (BatchProgress progress = new BatchProgress(tally, terminal)) {
            if (!quiet) {
                progress.start();
            }
            if (tally.remaining() > 0) {
                input.solve(batch, output::isOpen, (entry, result) -> {
                    List<String> warnings = ResultFormat.allWarnings(entry, result);
                    String status;
                    try {
                        status = output.write(entry, result) ? result.status() : Status.CANCELLED.label();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                    tally.add(entry.file(), status, warnings);
                });
            }
        }
        terminal.warn(tally.warnings());
        if (!quiet) {
            terminal.log(tally.summary());
        }
    }

    private static BatchInput input(Arguments arguments, @Nullable Rereadable side, Terminal terminal)
            throws IOException {
        ModelInput models = new ModelInput(arguments, terminal);
        return side != null && arguments.has(SCENARIOS)
                ? new ScenarioInput(arguments.operands().get(0), models, side)
                : new FileInput(arguments.operands(), side, models, arguments.has(OUTPUT));
    }

    private static BatchOutput output(Arguments arguments, BatchInput input, Options options, Terminal terminal)
            throws IOException {
        String name = arguments.text(OUTPUT);
        boolean values = arguments.has(SOLUTIONS);
        if (name == null || name.equals(ModelInput.STANDARD)) {
            ResultFormat format = arguments.has(CSV)
                    ? csv(input, false, values)
                    : arguments.has(JSON)
                            ? new JsonResults(values, terminal.deadline())
                            : new TableResults(input.noun(), values);
            return new BatchOutput.Printed(format, terminal);
        }
        if (Compression.ofName(name) != Compression.NONE) {
            throw new UsageException("--output grows a line at a time, so it cannot be compressed");
        }
        boolean csv = arguments.has(CSV)
                || (!arguments.has(JSON) && name.toLowerCase(Locale.ROOT).endsWith(".csv"));
        ResultFormat.Resumable format = csv ? csv(input, true, values) : new JsonResults(values, terminal.deadline());
        Path path = Path.of(name);
        if (Files.isRegularFile(path) && Files.size(path) > 0) {
            refuseToLose(name, arguments);
        }
        BatchOutput.Saved saved =
                new BatchOutput.Saved(new ResultFile(path), format, recorded(options, arguments), terminal);
        try {
            if (arguments.has(RESUME)) {
                saved.resume();
            }
            return saved;
        } catch (IOException e) {
            saved.close();
            throw e;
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

    private static CsvResults csv(BatchInput input, boolean stamped, boolean withValues) {
        if (input instanceof ScenarioInput scenarios) {
            Model base = scenarios.base().model();
            List<String> columns = IntStream.range(0, withValues ? base.columnCount() : 0)
                    .mapToObj(base::columnName)
                    .toList();
            return new CsvResults(true, stamped, columns);
        }
        if (withValues) {
            throw new UsageException("the values of different models do not fit one CSV table; use --json");
        }
        return new CsvResults(false, stamped, List.of());
    }

    /** Returns all flags that shape a result, as a {@link Stamp} holds them. */
    private static String recorded(Options options, Arguments arguments) {
        Format format = arguments.choice(ModelInput.FORMAT, Format.values(), Format.AUTO);
        String flags = SolverFlags.write(options)
                + (arguments.has(SOLUTIONS) ? " " + SOLUTIONS.name() : "")
                + (format == Format.AUTO ? "" : " " + ModelInput.FORMAT.name() + "=" + Flag.label(format))
                + SenseFlag.write(arguments);
        return flags.replace("--", "").strip();
    }
}
