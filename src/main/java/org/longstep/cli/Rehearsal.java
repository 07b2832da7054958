package org.longstep.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Runs the usual commands on a tiny model. The launcher lists the classes that this loads, and archives them ready to
 * use, which is most of what makes a cold start quick.
 */
public final class Rehearsal {
    private static final String MODEL = """
            NAME rehearsal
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

    private Rehearsal() {}

    /** Takes the program's jar, and an empty folder to work in. */
    public static void main(String[] args) throws IOException {
        String packed = Path.of(args[1], "model.mps.gz").toString();
        String lp = Path.of(args[1], "model.lp").toString();
        run("convert", "-", packed);
        run("convert", "-", lp);
        run("solve", packed, "--solutions");
        run("solve", lp, "--json", "--solutions", "--presolve", "off");
        run("batch", args[1]);
        run("batch", args[1], "--output", Path.of(args[1], "results.jsonl").toString());
        try (JarFile jar = new JarFile(args[0])) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                load(entry.getName());
            }
        }
        Main.main(new String[] {"--version"});
    }

    private static void run(String... words) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        byte[] model = MODEL.getBytes(StandardCharsets.UTF_8);
        Main.run(List.of(words), new Terminal(new ByteArrayInputStream(model), nowhere, nowhere, false));
    }

    private static void load(String entry) {
        if (entry.endsWith(".class") && !entry.contains("VectorKernels")) {
            try {
                Class.forName(entry.replace(".class", "").replace('/', '.'), false, Rehearsal.class.getClassLoader());
            } catch (ClassNotFoundException | LinkageError needsAnAbsentLibrary) {
                // The adapters' libraries are not shipped with the command line.
            }
        }
    }
}
