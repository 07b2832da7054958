package org.longstep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.longstep.cli.common.Terminal;

/** A finished command line, run inside the test's JVM. */
public record CommandLine(int code, String out, String err) {
    public static final String WORKSHOP = "examples/workshop.mps";
    public static final String TRANSPORT = "examples/transport.lp";
    public static final String INFEASIBLE = "min\n x + y\nst\n low: x >= 2\n high: x <= 1\n other: y >= 1\nend\n";

    public static CommandLine run(Object... words) {
        return runWithInput("", words);
    }

    public static CommandLine runWithInput(String input, Object... words) {
        return perform(input, Map.of(), words);
    }

    /** Runs each reaction once, on the command's thread, as soon as either stream has been given its text. */
    public static CommandLine runReacting(Map<String, Consumer<Terminal>> reactions, Object... words) {
        return perform("", reactions, words);
    }

    private static CommandLine perform(String input, Map<String, Consumer<Terminal>> reactions, Object... words) {
        Map<String, Consumer<Terminal>> pending = new HashMap<>(reactions);
        AtomicReference<Terminal> terminal = new AtomicReference<>();
        class Watched extends ByteArrayOutputStream {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                super.write(bytes, offset, length);
                for (String text : List.copyOf(pending.keySet())) {
                    if (toString(UTF_8).contains(text)) {
                        pending.remove(text).accept(terminal.get());
                    }
                }
            }
        }
        Watched out = new Watched();
        Watched err = new Watched();
        terminal.set(new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false));
        int code = Main.run(Stream.of(words).map(Object::toString).toList(), terminal.get());
        assertEquals(Set.of(), pending.keySet(), "never written");
        return new CommandLine(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Asserts that a text is one closed JSON object, in which no field occurs twice. */
    public static void assertWholeJson(String text) throws IOException {
        try (JsonParser json =
                new JsonFactory().createParser(text).enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)) {
            assertEquals(JsonToken.START_OBJECT, json.nextToken());
            json.skipChildren();
            assertNull(json.nextToken());
        }
    }

    /** Writes a model whose optimum is {@code least}. */
    public static Path model(Path file, int least) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, "min\n x + 2 y\nst\n need: x + y >= " + least + "\nend\n");
    }

    /** Returns a simple field of each JSON line, without quotes. */
    public static List<String> field(String lines, String name) {
        Pattern field = Pattern.compile('"' + name + "\":(?:\"([^\"]*)\"|([^,}]*))");
        return lines.lines()
                .map(field::matcher)
                .filter(Matcher::find)
                .map(found -> found.group(1) == null ? found.group(2) : found.group(1))
                .toList();
    }

    public List<String> field(String name) {
        return field(out, name);
    }
}
