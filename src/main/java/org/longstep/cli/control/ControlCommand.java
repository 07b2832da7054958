package org.longstep.cli.control;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.longstep.cli.common.Command;
import org.longstep.cli.common.OutputFlags;
import org.longstep.cli.common.Terminal;
import org.longstep.internal.flags.Arguments;
import org.longstep.internal.flags.ExitCode;
import org.longstep.internal.flags.Flag;
import org.longstep.internal.flags.SolverFlags;
import org.longstep.internal.flags.UsageException;
import org.longstep.internal.text.FileErrors;
import org.longstep.model.HeapTooSmallException;
import org.longstep.model.Options;

/** {@code longstep control}. Every run of the program loads this class, so it leaves the libraries to others. */
public final class ControlCommand implements Command {
    private static final Flag CSV = new Flag("--csv", Flag.FILE, "where to save control and state (default NAME.csv)");
    private static final Flag PLOT = new Flag("--plot", Flag.FILE, "where to save their plot (default NAME.png)");
    private static final Flag NO_PLOT = new Flag("--no-plot", "draw nothing");
    private static final Flag STEPS = new Flag("--steps", "N", "use this many steps instead of the file's");
    private static final Flag JSON = new Flag("--json", "print the result as one line of JSON");

    @Override
    public String name() {
        return "control";
    }

    @Override
    public String operands() {
        return "SPEC.json";
    }

    @Override
    public String summary() {
        return "solve an optimal control or production planning problem, and plot it";
    }

    @Override
    public List<Flag> flags() {
        return SolverFlags.after(CSV, PLOT, NO_PLOT, STEPS, JSON);
    }

    @Override
    public List<String> examples() {
        return List.of("examples/control/planning.json", "rocket.json --steps 10000 --csv fine.csv --no-plot");
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        String file = arguments.operands("the problem's JSON file").get(0);
        arguments.exclude(PLOT, NO_PLOT);
        Options options = SolverFlags.read(arguments).withDeadline(terminal.deadline());
        long steps = arguments.count(STEPS, 1, ControlSpec.STEPS_OF_FILE);
        String name = String.valueOf(Path.of(file).getFileName()).replaceFirst("(?i)\\.json$", "");
        Path csv = destination(arguments, CSV, name + ".csv", file);
        Path plot = arguments.has(NO_PLOT) ? null : destination(arguments, PLOT, name + ".png", file);
        if (plot != null
                && csv.toAbsolutePath().normalize().equals(plot.toAbsolutePath().normalize())) {
            throw new UsageException("the table and the plot cannot both go to " + csv);
        }
        ControlReport report;
        try {
            report = solve(file, steps, options, terminal);
        } catch (IOException e) {
            throw OutputFlags.reported(e, file, arguments.has(JSON), terminal);
        }
        report.print(file, arguments.has(JSON), terminal.out());
        terminal.out().flush();
        if (report.solution().hasControl()) {
            report.saveCsv(csv);
            terminal.log("wrote " + csv);
            if (plot != null) {
                report.savePlot(name, plot);
                terminal.log("wrote " + plot);
            }
        }
        return ExitCode.of(report.solution().status());
    }

    private static ControlReport solve(String file, long steps, Options options, Terminal terminal) throws IOException {
        try (InputStream in = FileErrors.open(Path.of(file))) {
            ControlSpec spec = ControlSpec.of(new JsonFields(in), steps);
            terminal.finishOnInterrupt();
            return new ControlReport(spec, spec.problem().apply(options));
        } catch (IllegalArgumentException | HeapTooSmallException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            throw FileErrors.heapTooSmall(file, "the problem with all its steps", e);
        }
    }

    private static Path destination(Arguments arguments, Flag flag, String otherwise, String spec) throws IOException {
        String given = arguments.text(flag);
        String name = given == null ? otherwise : given;
        OutputFlags.checkDestination(flag, name, spec);
        return Path.of(name);
    }
}
