package org.longstep.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.io.Samples.assertMentions;
import static org.longstep.io.Samples.assertReads;
import static org.longstep.io.Samples.assertRefused;
import static org.longstep.io.Samples.read;
import static org.longstep.io.Samples.spelled;
import static org.longstep.io.Samples.written;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longstep.internal.text.Compression;
import org.longstep.model.Model;

/** The bytes under a model: encodings, line ends, compression, and files that are no model at all. */
class InputTest {
    private static final String MODEL = "Minimize\n café + 2 naïve\nSubject To\n größe: café >= 1.5\nEnd\n";
    private static final String SPELLED = "min 1 café + 2 naïve; größe: 1 café in [1.5, inf]";
    private static final String MARK = Character.toString(0xFEFF);

    @TempDir
    Path folder;

    @Test
    void everyCaseReadsTheSameHoweverItWasSaved() throws IOException {
        List<UnaryOperator<String>> changes = List.of(
                text -> MARK + text,
                text -> text.replace("\n", "\r\n"),
                text -> text.replace("\n", "\r"),
                text -> text.replaceFirst("\n", "\r").replace("\n ", "\r\n "),
                text -> text.replace("\n", " \t \n\n"),
                text -> "\n \n" + text.stripTrailing(),
                text -> text + (char) 0x1A,
                text -> text.replace(' ', (char) 0xA0),
                text -> text.replace(' ', (char) 0x202F));
        for (Path file : Samples.validCaseFiles()) {
            String text = Files.readString(file).replace("\r", "");
            String expected = spelled(read(text).model());
            for (UnaryOperator<String> change : changes) {
                assertEquals(expected, spelled(read(change.apply(text)).model()), file.toString());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithOrWithoutAMark(String charset) throws IOException {
        String name = "工厂_𝑥".repeat(200);
        String text = MODEL.replace("café", name) + "\\" + "𝑥".repeat(40_000);
        for (String mark : List.of("", MARK)) {
            ModelFile file = read((mark + text).getBytes(charset));
            assertEquals(SPELLED.replace("café", name), spelled(file.model()));
            assertEquals(List.of(), file.warnings());
        }
    }

    @Test
    void readsLegacyCodePages() throws IOException {
        ModelFile western = read(MODEL.replace("2 n", "2" + (char) 0xA0 + "n").getBytes("windows-1252"));
        assertEquals(SPELLED, spelled(western.model()));
        assertMentions(western.warnings().toString(), "read as windows-1252");
        // The second byte of this character is a backslash in Shift JIS.
        for (List<String> sample : List.of(List.of("Shift_JIS", "表示"), List.of("windows-1251", "завод"))) {
            String text = "\\ENCODING=" + sample.get(0) + "\nmin " + sample.get(1) + " + 2 y\nend";
            assertEquals(
                    "min 1 " + sample.get(1) + " + 2 y",
                    spelled(read(text.getBytes(sample.get(0))).model()));
        }
    }

    @Test
    void namesInAnUnknownCodePageStayDistinctAndConsistent() throws IOException {
        // As bytes, the first name is also valid UTF-8, and the others are not in windows-1252.
        byte[] bytes = ("min Ã© + " + (char) 0x81 + " + " + (char) 0x8D + "\nst\nÃ© >= 1\nend")
                .getBytes(StandardCharsets.ISO_8859_1);
        assertEquals(3, read(bytes).model().columnCount());
    }

    @Test
    void anAccentIsTheSameWhetherOrNotItIsApart() throws IOException {
        assertReads(SPELLED, MODEL.replaceFirst("é", "e" + (char) 0x301));
    }

    @Test
    void halfACharacterIsNotTakenForAComment() throws IOException {
        assertMentions(failure("min 表示 + 2 y\nend".getBytes("Shift_JIS")), "line 1", "save the file as UTF-8");
        assertReads("min 1 é", "min é\\ + 2 y\nend");
    }

    @Test
    void countsLinesWhateverEndsThem() {
        assertRefused("min x\r\nst\r\r\nx >= 1\n\rx y\nend", "line 6");
    }

    @ParameterizedTest
    @EnumSource
    void knowsCompressionByContent(Compression compression) throws IOException {
        Path file = Files.write(folder.resolve("a model.MPS"), packed(compression, MODEL));
        assertEquals(SPELLED, spelled(ModelReader.read(file).model()));
    }

    @ParameterizedTest
    @EnumSource
    void readsJoinedMembersFromASlowPipe(Compression compression) throws IOException {
        InputStream joined = new SequenceInputStream(
                new ByteArrayInputStream(packed(compression, MODEL.substring(0, 20))),
                new ByteArrayInputStream(packed(compression, MODEL.substring(20))));
        InputStream slow = new InputStream() {
            @Override
            public int read() throws IOException {
                return joined.read();
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return joined.read(into, offset, Math.min(1, length));
            }
        };
        assertEquals(SPELLED, spelled(ModelReader.read(slow, "pipe").model()));
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "BZIP2", "XZ"})
    void refusesDamagedCompression(Compression compression) throws IOException {
        byte[] whole = packed(compression, MODEL);
        for (int length = 6; length < whole.length; length++) {
            assertMentions(failure(Arrays.copyOf(whole, length)), compression.label(), "truncated");
        }
        whole[whole.length - 5] ^= 1;
        assertMentions(failure(whole), "damaged");
    }

    @Test
    void namesTheLibraryThatIsMissing() throws Exception {
        URL[] libraryAlone = {
            ModelReader.class.getProtectionDomain().getCodeSource().getLocation()
        };
        try (URLClassLoader loader = new URLClassLoader(libraryAlone, null)) {
            Method reader = loader.loadClass(ModelReader.class.getName()).getMethod("read", Path.class);
            Path file = folder.resolve("model");
            assertMentions(
                    reader.invoke(null, Files.write(file, packed(Compression.GZIP, MODEL)))
                            .toString(),
                    "2 columns");
            for (Compression compression : List.of(Compression.BZIP2, Compression.XZ)) {
                Files.write(file, packed(compression, MODEL));
                Throwable error = assertThrows(InvocationTargetException.class, () -> reader.invoke(null, file))
                        .getCause();
                assertTrue(error instanceof IOException);
                assertMentions(error.getMessage(), compression.label() + " needs org.", "class path");
            }
        }
    }

    @Test
    void saysWhatIsWrongWithAFileThatIsNoModel() {
        assertMentions(failure(new byte[0]), "sample: the file is empty");
        assertRefused(MARK + " \n\n", "the file is empty");
        assertMentions(failure(new byte[] {0x7F, 'E', 'L', 'F', 2, 1, 1, 0}), "binary");
        assertMentions(failure(new byte[] {'P', 'K', 3, 4, 0}), "zip archive");
        assertMentions(failure(Arrays.copyOf(MODEL.getBytes(StandardCharsets.UTF_16), 21)), "UTF-16", "truncated");
        Path missing = folder.resolve("missing.mps");
        assertEquals(
                missing + ": cannot read it: no such file or folder",
                assertThrows(IOException.class, () -> ModelReader.read(missing)).getMessage());
        assertMentions(
                assertThrows(IOException.class, () -> ModelReader.read(folder)).getMessage(),
                folder + ": cannot read it");
    }

    @Test
    void ignoresTheLocale() throws IOException {
        Locale former = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            Model model = read(MODEL.replace("Minimize", "MINIMIZE")).model();
            assertEquals(SPELLED, spelled(read(written(model, Format.MPS)).model()));
        } finally {
            Locale.setDefault(former);
        }
    }

    static byte[] packed(Compression compression, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = compression.pack(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    private static String failure(byte[] bytes) {
        return assertThrows(ModelFormatException.class, () -> read(bytes)).getMessage();
    }
}
