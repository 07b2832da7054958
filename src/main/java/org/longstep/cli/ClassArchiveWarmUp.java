package org.longstep.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.longstep.cli.common.Terminal;

/**
 * Runs the usual commands on a tiny model. The launcher lists the classes that this loads, and archives them ready to
 * use, which is most of what makes a cold start quick.
 */
final class ClassArchiveWarmUp {
    private static final String MODEL = """
            NAME warm-up
            ROWS
             N cost
             G a
             L b
             E c
            COLUMNS
             x cost 1.5 a 1
             x b 2 c 1
             y cost 2 a 3
             y b 1 c -1
             z cost -1 a 1
             z b 1 c 2
            RHS
             rhs a 4 b 9
             rhs c 1
            BOUNDS
             UP bounds z 3
            ENDATA
            """;

    private ClassArchiveWarmUp() {}

    /** Works in an empty folder. The class path is the program's jar. */
    static void run(Path folder) {
        String packed = folder.resolve("model.mps.gz").toString();
        String lp = folder.resolve("model.lp").toString();
        perform("convert", "-", packed);
        perform("convert", "-", lp);
        perform("solve", packed, "--solutions");
        perform("solve", lp, "--json", "--solutions", "--presolve", "off");
        perform("batch", folder.toString());
        perform(
                "batch",
                folder.toString(),
                "--output",
                folder.resolve("results.jsonl").toString());
        try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                load(entry.getName());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void perform(String... words) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        byte[] model = MODEL.getBytes(StandardCharsets.UTF_8);
        Main.run(List.of(words), new Terminal(new ByteArrayInputStream(model), nowhere, nowhere, false));
    }

    private static void load(String entry) {
        if (entry.endsWith(".class") && !entry.contains("kernel/Vector")) {
            try {
                Class.forName(
                        entry.replace(".class", "").replace('/', '.'),
                        false,
                        ClassArchiveWarmUp.class.getClassLoader());
            } catch (ClassNotFoundException | LinkageError needsAnAbsentLibrary) {
                // The adapters' libraries are not shipped with the command line.
            }
        }
    }
}
