package org.longstep.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.format.text.RoundingLoss;
import org.longstep.internal.format.text.Warnings;
import org.longstep.internal.text.FileErrors;
import org.longstep.internal.text.Text;

/**
 * The text of a scenario file. Unless it is UTF-16, it is read a byte to a character, and {@link #decode} then takes
 * each run of bytes beyond ASCII as UTF-8 or else Windows-1252, as in model files, since the first may stand anywhere.
 */
final class ScenarioText {
    private static final int HEAD_BYTES = 1 << 16;
    private static final String UTF_8_MARK = "\u00EF\u00BB\u00BF";
    private static final Pattern BEYOND_ASCII = Pattern.compile("[\\x80-\\xFF]+");

    private final String name;
    private final boolean exact;
    private final boolean wide;
    private final String head;
    private final BufferedReader reader;
    private final Warnings warnings = new Warnings();
    private long lineCount;
    private boolean usedCodePage;

    ScenarioText(InputStream in, String name, boolean exact) throws IOException {
        this.name = name;
        this.exact = exact;
        byte[] first;
        try {
            first = in.readNBytes(HEAD_BYTES);
        } catch (IOException e) {
            throw FileErrors.cannot("read", name, e);
        }
        String bytes = new String(first, ISO_8859_1);
        wide = bytes.startsWith("\u00FF\u00FE") || bytes.startsWith("\u00FE\u00FF");
        int mark = bytes.startsWith(UTF_8_MARK) ? UTF_8_MARK.length() : 0;
        head = wide ? new String(first, UTF_16) : bytes.substring(mark);
        if (head.indexOf(0) >= 0) {
            throw new IOException(Text.printable(name) + ": the file is binary, as a workbook or an archive is;"
                    + " expected CSV or JSON Lines");
        }
        if (head.isBlank()) {
            throw new IOException(Text.printable(name) + ": the file is empty; expected CSV or JSON Lines");
        }
        InputStream all = new SequenceInputStream(new ByteArrayInputStream(first, mark, first.length - mark), in);
        reader = new BufferedReader(new InputStreamReader(all, wide ? UTF_16 : ISO_8859_1));
    }

    static String place(String source, long line) {
        return source + ", line " + line;
    }

    static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    String name() {
        return name;
    }

    /** Returns the start of the file, undecoded. */
    String head() {
        return head;
    }

    boolean isJson() {
        return head.stripLeading().startsWith("{") || head.matches("(?s)\\s*\\[\\s*\\{.*");
    }

    /** Returns the next line, undecoded, or null. */
    @Nullable
    String nextLine() throws IOException {
        lineCount++;
        return reader.readLine();
    }

    /** Returns the number of the line that {@link #nextLine} last gave. */
    long lineCount() {
        return lineCount;
    }

    /** Returns what follows that line, undecoded. */
    Reader rest() {
        return reader;
    }

    String decode(String piece) {
        if (wide || isAscii(piece)) {
            return piece;
        }
        return BEYOND_ASCII.matcher(piece).replaceAll(run -> Matcher.quoteReplacement(decodeRun(run.group())));
    }

    /** Returns the file's warnings so far, to which its readers add. */
    Warnings warnings() {
        return warnings;
    }

    /** Warns of a number that a double cannot hold, as the readers of models do. */
    void checkRounding(long line, Numeral number) {
        byte[] plain = number.plain().getBytes(ISO_8859_1);
        RoundingLoss loss = RoundingLoss.of(number.value(), plain, 0, plain.length, exact);
        if (loss != null && warnings.isFirst(loss.name())) {
            warnings.add(loss.name(), message(line, loss.describe(number.written(), number.value())));
        }
    }

    String message(long line, String cause) {
        return Text.printable(place(name, line) + ": " + cause);
    }

    private String decodeRun(String run) {
        byte[] bytes = run.getBytes(ISO_8859_1);
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            if (!usedCodePage) {
                warnings.add(
                        "encoding",
                        name + ": the file is not UTF-8 and was read as windows-1252;"
                                + " if names look wrong, save it as UTF-8");
                usedCodePage = true;
            }
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
