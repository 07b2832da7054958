package org.longstep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.longstep.cli.CommandLine.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longstep.cli.common.Cells;
import org.longstep.cli.common.Command;
import org.longstep.internal.flags.Arguments;
import org.longstep.internal.flags.Flag;

class MainTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            slove m.mps                           # unknown command 'slove'; did you mean solve?
            m.mps                                 # did you mean solve m.mps?
            solve                                 # the model to solve is missing
            solve a b                             # unexpected argument 'b'
            solve m --time-limt 3                 # unknown flag --time-limt; did you mean --time-limit?
            solve m --time-limit                  # --time-limit needs a value: SECONDS
            solve m --time-limit --json           # --time-limit needs a value
            solve m --time-limit -1               # takes a number, zero or more, not '-1'
            solve m --time-limit 1d               # not '1d'
            solve m --gap NaN                     # not 'NaN'
            solve m --gap 0,5                     # use a decimal point
            solve m --iteration-limit 1.5         # takes a whole number
            solve m --presolve maybe              # --presolve takes on|off, not 'maybe'
            solve m --json=yes                    # --json takes no value
            solve m --gap 1 --epsilon 1           # do not go together
            batch                                 # name at least one model file or folder
            batch m --threads 0                   # takes a whole number, 1 or more
            batch m --resume                      # --resume needs --output FILE
            batch m --csv --solutions             # use --json
            batch m --output r.jsonl.gz           # cannot be compressed
            batch a b --scenarios s               # unexpected argument 'b'
            convert m                             # the file to write is missing
            completion csh                        # takes bash|zsh|fish
            """)
    void badUsageIsOneLineThatNamesTheCause(String words, String cause) {
        CommandLine ran = run((Object[]) words.split(" "));
        assertEquals(2, ran.code());
        assertEquals("", ran.out());
        assertEquals(1, ran.err().lines().count(), ran.err());
        assertTrue(ran.err().contains(cause), ran.err());
    }

    @Test
    void aWrongFlagPointsToTheHelpOfItsCommand() {
        assertTrue(run("batch", "--ranging").err().contains("(see longstep batch --help)"));
        assertTrue(run("bach").err().contains("(see longstep --help)"));
    }

    @Test
    void helpAndTheManualNameEveryFlagAndTheExamplesParse() throws IOException {
        String manual =
                Files.readString(Path.of("docs/command-line.md")) + Files.readString(Path.of("docs/control.md"));
        for (Command command : Main.commands()) {
            assertTrue(run("--help").out().contains("longstep " + command.name()));
            CommandLine help = run(command.name(), "--help");
            assertEquals(0, help.code());
            for (Flag flag : command.flags()) {
                assertTrue(help.out().contains(flag.name() + " "), flag.name());
                assertTrue(manual.contains("`" + flag.name()), flag.name());
            }
            for (String example : command.examples()) {
                assertFalse(new Arguments(List.of(example.split(" ")), command.flags())
                        .operands()
                        .isEmpty());
            }
        }
    }

    @Test
    void versionSucceedsAndNoCommandDoesNot() {
        assertTrue(run("--version").out().startsWith("longstep "));
        assertEquals(2, run().code());
        assertTrue(run().err().contains("Usage: longstep COMMAND"));
    }

    @ParameterizedTest
    @CsvSource({
        "longstep ba, batch",
        "longstep solve m.mps --pre, --presolve",
        "longstep batch --update p, product-form",
        "longstep completion z, zsh",
        "longstep solve mod, ''"
    })
    void bashCompletes(String typed, String offered) throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
        String script = run("completion", "bash").out() + "COMP_WORDS=(" + typed
                + "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _longstep; echo \"${COMPREPLY[*]}\"";
        Process bash = new ProcessBuilder("/bin/bash", "-c", script)
                .redirectErrorStream(true)
                .start();
        assertEquals(offered + "\n", new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource({
        "0.3, 0.3",
        "-0.0, 0",
        "1200, 1200",
        "1234567, 1.23457e6",
        "-1.5e-9, -1.5e-9",
        "NaN, -",
        "-Infinity, -inf"
    })
    void tablesRoundNumbers(double value, String shown) {
        assertEquals(shown, Cells.rounded(value, 6));
    }
}
