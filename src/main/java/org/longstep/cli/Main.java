package org.longstep.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.longstep.cli.batch.BatchCommand;
import org.longstep.cli.cbc.CbcCommand;
import org.longstep.cli.common.Command;
import org.longstep.cli.common.Failures;
import org.longstep.cli.common.Terminal;
import org.longstep.cli.control.ControlCommand;
import org.longstep.cli.solve.SolveCommand;
import org.longstep.internal.flags.Arguments;
import org.longstep.internal.flags.ExitCode;
import org.longstep.internal.flags.Spelling;
import org.longstep.internal.flags.UsageException;

/**
 * The {@code longstep} program.
 *
 * <p>A small model is solved sooner than the JVM can link its first lambda, regular expression or format string, so the
 * path of a plain {@code solve} uses none.
 */
public final class Main {
    private Main() {}

    /** Runs a command line, and exits with its code. */
    public static void main(String[] args) {
        String warmUpFolder = System.getProperty("longstep.warmUpFolder");
        if (warmUpFolder != null) {
            ClassArchiveWarmUp.run(Path.of(warmUpFolder));
        }
        Terminal terminal = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                System.err,
                Boolean.getBoolean("longstep.terminal"));
        Interruption interruption = new Interruption(terminal);
        Runtime.getRuntime().addShutdownHook(new Thread(interruption));
        int code = run(List.of(args), terminal);
        interruption.commandEnded(code);
        if (code != ExitCode.SUCCESS) {
            System.exit(code);
        }
    }

    static List<Command> commands() {
        return List.of(
                new SolveCommand(),
                new BatchCommand(),
                new ConvertCommand(),
                new ControlCommand(),
                new CompletionCommand());
    }

    /** Runs a command line; whatever goes wrong becomes one line on standard error. */
    static int run(List<String> words, Terminal terminal) {
        try {
            try {
                return dispatch(words, terminal);
            } finally {
                terminal.clearProgress();
                terminal.out().flush();
            }
        } catch (IOException | RuntimeException | Error e) {
            terminal.log("longstep: " + describe(e, words));
            return ExitCode.ERROR;
        }
    }

    /** Only a command's own help lists its flags. */
    private static String describe(Throwable failure, List<String> words) {
        if (failure instanceof UsageException) {
            for (Command command : commands()) {
                if (words.indexOf(command.name()) == 0) {
                    return failure.getMessage() + " (see longstep " + command.name() + " --help)";
                }
            }
        }
        return Failures.describe(failure);
    }

    private static int dispatch(List<String> words, Terminal terminal) throws IOException {
        if (words.isEmpty()) {
            for (String line : Help.overview(commands()).split("\n", -1)) {
                terminal.log(line);
            }
            return ExitCode.ERROR;
        }
        String first = words.get(0);
        List<String> rest = words.subList(1, words.size());
        if (first.equals("--version") || first.equals("-V")) {
            terminal.out().write(versionLine());
        } else if (first.equals("cbc")) {
            // For bin/longstep-cbc. Its arguments are CBC's, which are no flags.
            terminal.out().write(versionLine());
            return CbcCommand.run(rest, terminal);
        } else if (first.equals("help") || asksForHelp(List.of(first))) {
            terminal.out().write(rest.isEmpty() ? Help.overview(commands()) : Help.of(find(rest.get(0))));
        } else if (asksForHelp(rest)) {
            terminal.out().write(Help.of(find(first)));
        } else {
            Command command = find(first);
            return command.run(new Arguments(rest, command.flags()), terminal);
        }
        return ExitCode.SUCCESS;
    }

    private static String versionLine() {
        String version = Main.class.getPackage().getImplementationVersion();
        return "longstep " + (version == null ? "(unpackaged)" : version) + "\n";
    }

    private static boolean asksForHelp(List<String> words) {
        List<String> flags = words.contains("--") ? words.subList(0, words.indexOf("--")) : words;
        return flags.contains("--help") || flags.contains("-h");
    }

    private static Command find(String name) {
        List<String> names = new ArrayList<>();
        for (Command command : commands()) {
            if (command.name().equals(name)) {
                return command;
            }
            names.add(command.name());
        }
        String hint = name.contains(".") ? "; did you mean solve " + name + "?" : Spelling.hint(name, names);
        throw new UsageException("unknown command '" + name + "'" + hint);
    }
}
