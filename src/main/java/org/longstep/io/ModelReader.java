package org.longstep.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.longstep.model.Model;

/**
 * Reads MPS and LP files, plain or compressed, in any usual encoding.
 *
 * <p>Every failure is an {@link IOException} whose message is one line fit to show, and a {@link ModelFormatException}
 * when the content is at fault. Bzip2 needs {@code org.apache.commons:commons-compress} on the class path, and xz
 * needs {@code org.tukaani:xz}.
 */
public final class ModelReader {
    private ModelReader() {}

    /** Reads a file, whose content tells its format. */
    public static ModelFile read(Path file) throws IOException {
        return read(file, Format.AUTO);
    }

    /** Reads a file in a given format. */
    public static ModelFile read(Path file, Format format) throws IOException {
        try (InputStream in = FileErrors.open(file)) {
            return read(in, file.toString(), format);
        }
    }

    /** Reads a stream to its end and leaves it open. Messages call it {@code sourceName}. */
    public static ModelFile read(InputStream in, String sourceName) throws IOException {
        return read(in, sourceName, Format.AUTO);
    }

    /** Reads a stream in a given format, to its end, and leaves it open. Messages call it {@code sourceName}. */
    public static ModelFile read(InputStream in, String sourceName, Format format) throws IOException {
        try (TextSource source = new TextSource(in, sourceName)) {
            return read(source, format);
        } catch (OutOfMemoryError e) {
            throw FileErrors.heapTooSmall(sourceName, e);
        }
    }

    /** A method of its own, so that what it holds is garbage by the time its caller words a lack of memory. */
    private static ModelFile read(TextSource source, Format wanted) throws IOException {
        Lines lines = new Lines(source);
        do {
            if (!lines.next()) {
                throw lines.error(0, "the file is empty; expected a model in MPS or LP format");
            }
        } while (lines.skipBlanks(lines.start) == lines.end);
        lines.unread();
        Model model = new MpsReader(lines, wanted == Format.AUTO ? Format.MPS : wanted).read();
        return new ModelFile(model, lines.allWarnings());
    }
}
