package org.longstep.internal.format.text;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.text.Compression;
import org.longstep.internal.text.FileErrors;
import org.longstep.internal.text.Text;

/** A file's bytes, unpacked, and turned into UTF-8 if they are UTF-16 or UTF-32. Closing it leaves the file open. */
public final class TextSource implements Closeable {
    /** The least room that {@link #read} needs: three bytes for each character decoded at a time. */
    static final int ROOM = 3 << 10;

    private final String name;
    private final PeekingInput file;
    private final Compression compression;
    private final InputStream unpacked;
    private final PeekingInput text;
    private final @Nullable WideText wideText;

    public TextSource(InputStream in, String name) throws IOException {
        this.name = name;
        file = new PeekingInput(in);
        Compression found = Compression.NONE;
        String head;
        try {
            head = file.head();
            found = Compression.ofContent(head);
            unpacked = found.unpack(file);
            text = found == Compression.NONE ? file : new PeekingInput(unpacked);
            head = found == Compression.NONE ? head : text.head();
        } catch (IOException e) {
            throw failure(name, file, found, e);
        } catch (NoClassDefFoundError e) {
            throw new IOException(Text.printable(name + ": " + found.missingLibrary()), e);
        }
        compression = found;
        refuseArchive(head, name);
        Charset wide = wideCharset(head);
        wideText = wide == null ? null : new WideText(text, wide);
    }

    public String name() {
        return name;
    }

    /** Returns all the text, without a byte-order mark. */
    public String readAll() throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] piece = new byte[ROOM];
        for (int got = read(piece, 0, ROOM); got >= 0; got = read(piece, 0, ROOM)) {
            all.write(piece, 0, got);
        }
        String whole = all.toString(StandardCharsets.UTF_8);
        return whole.startsWith("\uFEFF") ? whole.substring(1) : whole;
    }

    /** Reads at least one byte into a place with {@link #ROOM}, or returns -1 at the end. */
    int read(byte[] into, int offset, int length) throws IOException {
        int got;
        try {
            got = wideText == null ? text.read(into, offset, length) : wideText.read(into, offset, length);
        } catch (IOException e) {
            throw failure(name, file, compression, e);
        }
        long size = text.count();
        if (size > Limits.TEXT_BYTES) {
            throw new MalformedFileException(
                    name, 0, "the text is over the limit of " + (Limits.TEXT_BYTES >> 30) + " GiB");
        }
        if (size > Limits.FREE_UNPACKED_BYTES && size > Limits.EXPANSION * file.count()) {
            throw new MalformedFileException(
                    name,
                    0,
                    "the file unpacks to over " + (Limits.FREE_UNPACKED_BYTES >> 20) + " MiB and over the limit of "
                            + Limits.EXPANSION + " times its size; if it is a real model, unpack it first");
        }
        return got;
    }

    @Override
    public void close() throws IOException {
        unpacked.close();
    }

    private static IOException failure(String name, PeekingInput file, Compression compression, IOException e) {
        if (file.hasFailed()) {
            return FileErrors.cannot("read", name, e);
        }
        String cause;
        if (e instanceof CharacterCodingException) {
            cause = "the file begins as UTF-16 or UTF-32 text, but is binary, damaged or truncated";
        } else if (e instanceof EOFException) {
            cause = "the " + compression.label() + " data stops early; the file is truncated";
        } else {
            cause = "the " + compression.label() + " data is damaged or truncated (" + e.getMessage() + ")";
        }
        return new MalformedFileException(name, 0, cause);
    }

    private static void refuseArchive(String head, String name) throws MalformedFileException {
        String kind = "";
        if (head.startsWith("PK\3\4")) {
            kind = "a zip archive or a spreadsheet";
        } else if (head.startsWith("(\u00B5/\u00FD")) {
            kind = "packed with zstd";
        } else if (Compression.ofContent(head) != Compression.NONE) {
            kind = "compressed twice";
        }
        if (!kind.isEmpty()) {
            throw new MalformedFileException(
                    name, 0, "the file is " + kind + "; expected text, plain or as gzip, bzip2 or xz");
        }
    }

    /** Goes by the byte-order mark, or by the zero bytes of the first two characters, which are ASCII in a model. */
    private static @Nullable Charset wideCharset(String head) {
        int zeros = 0;
        for (int i = 0; i < 4; i++) {
            zeros = zeros << 1 | (i < head.length() && head.charAt(i) == 0 ? 1 : 0);
        }
        boolean littleMark = head.startsWith("\u00FF\u00FE");
        if (zeros == 0b0111 || (littleMark && zeros == 0b0011)) {
            return Charset.forName("UTF-32LE");
        }
        if (zeros == 0b1110 || head.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32BE");
        }
        if (littleMark || zeros == 0b0101) {
            return StandardCharsets.UTF_16LE;
        }
        return head.startsWith("\u00FE\u00FF") || zeros == 0b1010 ? StandardCharsets.UTF_16BE : null;
    }

    /** UTF-16 or UTF-32, handed out as UTF-8. */
    private static final class WideText {
        private final Reader reader;
        private final CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
        /** Between reads it holds at most the first half of a surrogate pair. */
        private final CharBuffer characters = CharBuffer.allocate(ROOM / 3);

        WideText(InputStream in, Charset charset) {
            reader = new InputStreamReader(in, charset.newDecoder());
        }

        int read(byte[] into, int offset, int length) throws IOException {
            ByteBuffer bytes = ByteBuffer.wrap(into, offset, length);
            while (bytes.position() == offset) {
                if (reader.read(characters) < 0) {
                    return -1;
                }
                if (encoder.encode(characters.flip(), bytes, false).isError()) {
                    throw new CharacterCodingException();
                }
                characters.compact();
            }
            return bytes.position() - offset;
        }
    }
}
