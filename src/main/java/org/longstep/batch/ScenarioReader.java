package org.longstep.batch;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.text.FileErrors;
import org.longstep.internal.text.Text;
import org.longstep.io.ReadOptions;

/**
 * Reads scenarios, one at a time and once, from CSV or JSON Lines, which the content tells apart. CSV needs {@code
 * org.apache.commons:commons-csv} on the class path, and JSON Lines {@code com.fasterxml.jackson.core:jackson-core}.
 *
 * <p>A bad line spoils only its scenario, whose result is then that error. A fault that leaves the rest of the file in
 * doubt is an {@link IOException}, which the iterator wraps in an {@link UncheckedIOException}.
 */
public final class ScenarioReader implements Iterable<Scenario>, Closeable {
    /** One file format. */
    interface Syntax {
        /** Returns null at the end. */
        @Nullable
        Scenario next() throws IOException;
    }

    private final InputStream in;
    private final ScenarioText text;
    private final Syntax syntax;

    private ScenarioReader(InputStream in, ScenarioText text) throws IOException {
        this.in = in;
        this.text = text;
        syntax = text.isJson() ? new JsonScenarios(text) : new CsvScenarios(text);
    }

    /** Opens a file. */
    public static ScenarioReader open(Path file) throws IOException {
        return open(file, ReadOptions.defaults());
    }

    /**
     * Opens a file. Of the options only {@link ReadOptions#exact} counts, which adds a warning for a number with more
     * digits than a double holds.
     */
    public static ScenarioReader open(Path file, ReadOptions options) throws IOException {
        return open(FileErrors.open(file), file.toString(), options);
    }

    /** Takes over a stream, which it closes. Messages call it {@code sourceName}. */
    public static ScenarioReader open(InputStream in, String sourceName) throws IOException {
        return open(in, sourceName, ReadOptions.defaults());
    }

    /** Takes over a stream, with options as for {@link #open(Path, ReadOptions)}. */
    public static ScenarioReader open(InputStream in, String sourceName, ReadOptions options) throws IOException {
        try {
            return new ScenarioReader(in, new ScenarioText(in, sourceName, options.exact()));
        } catch (IOException e) {
            in.close();
            throw e;
        } catch (NoClassDefFoundError e) {
            in.close();
            throw new IOException(
                    Text.printable(sourceName) + ": reading it needs commons-csv (for CSV) or jackson-core (for JSON"
                            + " Lines) on the class path",
                    e);
        }
    }

    /** Returns the scenarios not yet read. */
    @Override
    public Iterator<Scenario> iterator() {
        return new Iterator<>() {
            private @Nullable Scenario ahead;

            @Override
            public boolean hasNext() {
                try {
                    ahead = ahead == null ? syntax.next() : ahead;
                } catch (IOException e) {
                    throw new UncheckedIOException(e.getMessage(), e);
                }
                return ahead != null;
            }

            @Override
            public Scenario next() {
                Scenario scenario = hasNext() ? ahead : null;
                if (scenario == null) {
                    throw new NoSuchElementException();
                }
                ahead = null;
                return scenario;
            }
        };
    }

    /** Returns warnings about the scenarios read so far, such as of two names that differ only in letter case. */
    public List<String> warnings() {
        return text.warnings().toList();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
