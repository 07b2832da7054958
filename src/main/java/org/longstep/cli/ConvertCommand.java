package org.longstep.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.longstep.batch.Scenario;
import org.longstep.batch.ScenarioReader;
import org.longstep.cli.common.Command;
import org.longstep.cli.common.ModelInput;
import org.longstep.cli.common.Terminal;
import org.longstep.internal.flags.Arguments;
import org.longstep.internal.flags.ExitCode;
import org.longstep.internal.flags.Flag;
import org.longstep.internal.format.text.LineDecoder;
import org.longstep.internal.text.FileErrors;
import org.longstep.internal.text.Text;
import org.longstep.io.Format;
import org.longstep.io.ModelFile;
import org.longstep.io.ModelWriter;
import org.longstep.model.Model;

/** {@code longstep convert}. */
final class ConvertCommand implements Command {
    private static final Flag TO =
            new Flag("--to", Format.values(), "write in this format; auto goes by OUT's extension, and is MPS for -");
    private static final Flag SCENARIOS = new Flag("--scenarios", Flag.FILE, "a file of the model's scenarios");
    private static final Flag SCENARIO = new Flag("--scenario", "NAME", "write the model as this scenario changes it");

    @Override
    public String name() {
        return "convert";
    }

    @Override
    public String operands() {
        return "IN OUT";
    }

    @Override
    public String summary() {
        return "write a model as MPS or LP";
    }

    @Override
    public List<Flag> flags() {
        return List.of(ModelInput.FORMAT, ModelInput.SENSE, TO, SCENARIOS, SCENARIO);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "model.mps model.lp",
                "model.lp model.mps.gz",
                "model.mps.gz - --to lp",
                "base.mps dry.lp --scenarios prices.csv --scenario dry");
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        List<String> files = arguments.operands("the model to read", "the file to write");
        Format format = arguments.choice(TO, Format.values(), Format.AUTO);
        arguments.require(SCENARIO, SCENARIOS);
        arguments.require(SCENARIOS, SCENARIO);
        String scenarios = arguments.text(SCENARIOS);
        ModelInput.refuseToShareInput(files.get(0), scenarios);
        ModelFile read = new ModelInput(arguments, terminal, true).read(files.get(0));
        terminal.warn(read.warnings());
        Model model = read.model();
        if (scenarios != null) {
            ModelInput.refuseToReplace(files.get(1), files.get(0));
            ModelInput.refuseToReplace(files.get(1), scenarios);
            try {
                model = find(scenarios, String.valueOf(arguments.text(SCENARIO)), terminal)
                        .applyTo(model);
            } catch (IllegalArgumentException refused) {
                throw new IOException(refused.getMessage(), refused);
            }
        }
        try {
            write(model, files.get(1), format, terminal);
        } catch (OutOfMemoryError e) {
            throw FileErrors.heapTooSmall(files.get(1), "the model with the work of writing it", e);
        }
        return ExitCode.SUCCESS;
    }

    private static void write(Model model, String file, Format format, Terminal terminal) throws IOException {
        if (file.equals(ModelInput.STANDARD)) {
            terminal.warn(ModelWriter.write(model, terminal.bytesOut(), format == Format.AUTO ? Format.MPS : format));
        } else {
            terminal.warn(ModelWriter.write(model, Path.of(file), format));
            terminal.log("wrote " + file + " (" + model + ")");
        }
    }

    /** Reads the whole file, since a second scenario of that name would leave in doubt which is meant. */
    private static Scenario find(String file, String name, Terminal terminal) throws IOException {
        boolean isStandard = file.equals(ModelInput.STANDARD);
        String source = isStandard ? "standard input" : file;
        String wanted = LineDecoder.canonical(name).strip();
        List<Scenario> found = new ArrayList<>();
        try (ScenarioReader reader =
                ScenarioReader.open(isStandard ? terminal.in() : FileErrors.open(Path.of(file)), source)) {
            for (Scenario scenario : reader) {
                if (LineDecoder.canonical(scenario.name()).strip().equals(wanted)) {
                    found.add(scenario);
                }
            }
            terminal.warn(reader.warnings());
        }
        if (found.size() != 1) {
            throw new IOException(source + ": " + (found.isEmpty() ? "no scenario is" : found.size() + " scenarios are")
                    + " named " + Text.quoted(name));
        }
        return found.get(0);
    }
}
