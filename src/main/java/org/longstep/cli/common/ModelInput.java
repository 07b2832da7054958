package org.longstep.cli.common;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.flags.Arguments;
import org.longstep.internal.flags.Flag;
import org.longstep.internal.flags.IntegerFlags;
import org.longstep.internal.flags.SenseFlag;
import org.longstep.internal.flags.SolverFlags;
import org.longstep.internal.flags.UsageException;
import org.longstep.io.Format;
import org.longstep.io.ModelFile;
import org.longstep.io.ModelReader;
import org.longstep.io.ReadOptions;

/** Reads the models that a command line names. */
public final class ModelInput {
    /** The operand that stands for standard input or output. */
    public static final String STANDARD = "-";

    public static final Flag FORMAT =
            new Flag("--format", Format.values(), "read in this format; auto goes by content");
    public static final Flag SENSE = SenseFlag.SENSE;

    private final ReadOptions options;
    private final InputStream standardInput;

    /** Heeds {@link #FORMAT}, {@link #SENSE}, the solver's {@code --exact}, and {@code --integer}. */
    public ModelInput(Arguments arguments, Terminal terminal) {
        this(arguments, terminal, arguments.has(IntegerFlags.INTEGER));
    }

    /** {@code keepsIntegers} says that the command relaxes no integer marks, and so needs no warning of that. */
    public ModelInput(Arguments arguments, Terminal terminal, boolean keepsIntegers) {
        options = ReadOptions.defaults()
                .withFormat(arguments.choice(FORMAT, Format.values(), Format.AUTO))
                .withSense(SenseFlag.read(arguments))
                .withIntegers(keepsIntegers)
                .withExact(SolverFlags.asksForExact(arguments));
        standardInput = terminal.in();
    }

    /** Refuses an output that is also an input. */
    public static void refuseToReplace(String output, String input) throws IOException {
        Path written = Path.of(output);
        Path read = Path.of(input);
        if (Files.isRegularFile(written) && Files.exists(read) && Files.isSameFile(written, read)) {
            throw new IOException(output + ": it is an input, so it will not be overwritten");
        }
    }

    /** Refuses a model and a file of its scenarios, if there is one, that would share standard input. */
    public static void refuseToShareInput(String model, @Nullable String scenarios) {
        if (model.equals(STANDARD) && STANDARD.equals(scenarios)) {
            throw new UsageException("the model and the scenarios cannot both come from standard input");
        }
    }

    /** Returns how the command line asks for files to be read. */
    public ReadOptions options() {
        return options;
    }

    /** Reads a file. */
    public ModelFile read(Path file) throws IOException {
        return ModelReader.read(file, options);
    }

    /** Reads a file, or standard input for {@link #STANDARD}. */
    public ModelFile read(String file) throws IOException {
        return file.equals(STANDARD) ? ModelReader.read(standardInput, "standard input", options) : read(Path.of(file));
    }
}
