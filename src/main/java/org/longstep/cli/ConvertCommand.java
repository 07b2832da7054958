package org.longstep.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.longstep.cli.common.Command;
import org.longstep.cli.common.ModelInput;
import org.longstep.cli.common.Terminal;
import org.longstep.internal.flags.Arguments;
import org.longstep.internal.flags.ExitCode;
import org.longstep.internal.flags.Flag;
import org.longstep.io.Format;
import org.longstep.io.ModelFile;
import org.longstep.io.ModelWriter;

/** {@code longstep convert}. */
final class ConvertCommand implements Command {
    private static final Flag TO =
            new Flag("--to", Format.values(), "write in this format; auto goes by OUT's extension, and is MPS for -");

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
        return List.of(ModelInput.FORMAT, ModelInput.SENSE, TO);
    }

    @Override
    public List<String> examples() {
        return List.of("model.mps model.lp", "model.lp model.mps.gz", "model.mps.gz - --to lp");
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        List<String> files = arguments.operands("the model to read", "the file to write");
        Format format = arguments.choice(TO, Format.values(), Format.AUTO);
        ModelFile read = new ModelInput(arguments, terminal).read(files.get(0));
        terminal.warn(read.warnings());
        if (files.get(1).equals(ModelInput.STANDARD)) {
            terminal.warn(
                    ModelWriter.write(read.model(), terminal.bytesOut(), format == Format.AUTO ? Format.MPS : format));
        } else {
            terminal.warn(ModelWriter.write(read.model(), Path.of(files.get(1)), format));
            terminal.log("wrote " + files.get(1) + " (" + read.model() + ")");
        }
        return ExitCode.SUCCESS;
    }
}
