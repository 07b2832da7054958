package org.longstep.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.longstep.internal.format.lp.LpReader;
import org.longstep.internal.format.mps.MpsLayout;
import org.longstep.internal.format.mps.MpsReader;
import org.longstep.internal.format.mps.MpsSection;
import org.longstep.internal.format.text.LineReader;
import org.longstep.internal.format.text.MalformedFileException;
import org.longstep.internal.format.text.RelaxationWarning;
import org.longstep.internal.format.text.TextSource;
import org.longstep.internal.format.text.Words;
import org.longstep.internal.text.Compression;
import org.longstep.internal.text.FileErrors;
import org.longstep.model.Model;
import org.longstep.model.Sense;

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
        return read(file, ReadOptions.defaults().withFormat(format));
    }

    /** Reads a file with given options. */
    public static ModelFile read(Path file, ReadOptions options) throws IOException {
        try (InputStream in = FileErrors.open(file)) {
            return read(in, file.toString(), options);
        }
    }

    /** Reads a stream to its end and leaves it open. Messages call it {@code sourceName}. */
    public static ModelFile read(InputStream in, String sourceName) throws IOException {
        return read(in, sourceName, Format.AUTO);
    }

    /** Reads a stream in a given format, to its end, and leaves it open. Messages call it {@code sourceName}. */
    public static ModelFile read(InputStream in, String sourceName, Format format) throws IOException {
        return read(in, sourceName, ReadOptions.defaults().withFormat(format));
    }

    /** Reads a stream with given options, to its end, and leaves it open. Messages call it {@code sourceName}. */
    public static ModelFile read(InputStream in, String sourceName, ReadOptions options) throws IOException {
        try (TextSource source = new TextSource(in, sourceName)) {
            return read(source, options);
        } catch (MalformedFileException e) {
            throw new ModelFormatException(e);
        } catch (OutOfMemoryError e) {
            throw FileErrors.heapTooSmall(sourceName, "the model", e);
        }
    }

    /** A method of its own, so that what it holds is garbage by the time its caller words a lack of memory. */
    private static ModelFile read(TextSource source, ReadOptions options) throws IOException {
        Format wanted = options.format();
        LineReader lines = new LineReader(source, options.exact());
        lines.expectAlgebra(wanted == Format.AUTO || wanted == Format.LP);
        do {
            if (!lines.next()) {
                throw lines.error(0, "the file is empty; expected a model in MPS or LP format");
            }
        } while (lines.skipBlanks(lines.start) == lines.end);
        Format format = wanted == Format.AUTO ? formatOf(lines, source.name()) : wanted;
        lines.expectAlgebra(format == Format.LP);
        lines.unread();
        Sense sense = options.sense().orElse(null);
        Model model = format == Format.LP
                ? new LpReader(lines, sense).read()
                : new MpsReader(lines, layoutOf(format), sense).read();
        if (!options.integers()) {
            RelaxationWarning.add(model, lines.warnings());
        }
        return new ModelFile(model, lines.allWarnings());
    }

    private static MpsLayout layoutOf(Format format) {
        if (format == Format.FIXED_MPS) {
            return MpsLayout.FIXED;
        }
        return format == Format.FREE_MPS ? MpsLayout.FREE : MpsLayout.UNDECIDED;
    }

    /** Goes by the first line that is not blank. The name only chooses which reader explains a bad one. */
    private static Format formatOf(LineReader lines, String name) throws MalformedFileException {
        Words words = new Words(lines);
        words.splitAtBlanks();
        if (words.firstByte(0) == '*' || MpsSection.namedBy(words) != null) {
            return Format.MPS;
        }
        int at = words.starts[0];
        if (words.firstByte(0) == '\\'
                || lines.startsWith(at, "MIN")
                || lines.startsWith(at, "MAX")
                || Compression.hasExtension(name, ".lp")) {
            return Format.LP;
        }
        if (Compression.hasExtension(name, ".mps")) {
            return Format.MPS;
        }
        throw words.expected("a model in MPS format (NAME or ROWS) or LP format (Minimize or Maximize)");
    }
}
