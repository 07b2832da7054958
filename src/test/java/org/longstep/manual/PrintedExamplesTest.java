package org.longstep.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the Java of each page as one program. It must print what the comments after its {@code println}s say. */
class PrintedExamplesTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final Pattern PRINTED = Pattern.compile("System\\.out\\.println\\(.*; +// (.*)");
    private static final Pattern IMPORT = Pattern.compile("(?m)^(import .*;)");
    private static final Pattern FILE_WITHOUT_FOLDER = Pattern.compile("Path\\.of\\((\"[^/\"]*\")\\)");

    /** For a page that shows no imports of its own. */
    private static final String USUAL_IMPORTS = """
            import java.nio.file.Path;
            import java.util.*;
            import no.uib.cipr.matrix.DenseMatrix;
            import org.apache.commons.math3.optim.*;
            import org.apache.commons.math3.optim.linear.*;
            import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
            import org.longstep.*;
            import org.longstep.analysis.*;
            import org.longstep.batch.*;
            import org.longstep.control.*;
            import org.longstep.interop.commonsmath.*;
            import org.longstep.interop.ojalgo.*;
            import org.longstep.io.*;
            import org.longstep.model.*;
            import org.longstep.modelling.*;
            import org.longstep.sparse.*;
            import org.ojalgo.optimisation.ExpressionsBasedModel;
            import org.ojalgo.optimisation.IntermediateSolver;
            import org.ojalgo.optimisation.Optimisation;
            """;

    private static final String PROGRAM = """
            %s
            public class Example {
                public static void run(java.io.PrintStream testOutput, java.nio.file.Path testFolder) throws Exception {
                    %s
                }
            }
            """;

    @TempDir
    private Path folder;

    /** Spark is no dependency of this module. */
    static Stream<Page> pages() throws IOException {
        Page apart = Page.named("spark");
        return Page.with("java").stream().filter(page -> !page.equals(apart));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void thePagePrintsWhatItSays(Page page) throws Exception {
        String code = String.join("", page.blocks("java"));
        List<String> expected = Page.groups(PRINTED, code);
        assertFalse(expected.isEmpty(), "the page shows no result");
        compile(code);
        assertEquals(expected, run().lines().toList());
    }

    private void compile(String code) throws IOException {
        List<String> shown = Page.groups(IMPORT, code);
        String imports = shown.isEmpty() ? USUAL_IMPORTS : String.join("\n", shown);
        String body = IMPORT.matcher(code).replaceAll("").replace("System.out.", "testOutput.");
        body = FILE_WITHOUT_FOLDER.matcher(body).replaceAll("testFolder.resolve($1)");
        Path source = Files.writeString(folder.resolve("Example.java"), PROGRAM.formatted(imports, body));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exitCode = ToolProvider.getSystemJavaCompiler()
                .run(null, errors, errors, "-proc:none", "-encoding", "UTF-8", "-cp", CLASS_PATH, source.toString());
        assertEquals(0, exitCode, errors.toString(UTF_8));
    }

    /** The program gets its own copy of every class, so what it registers with ojAlgo reaches no other test. */
    private String run() throws IOException, ReflectiveOperationException {
        List<URL> urls = new ArrayList<>(List.of(folder.toUri().toURL()));
        for (String entry : CLASS_PATH.split(File.pathSeparator, -1)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            loader.loadClass("Example")
                    .getMethod("run", PrintStream.class, Path.class)
                    .invoke(null, new PrintStream(printed, true, UTF_8), folder);
        }
        return printed.toString(UTF_8);
    }
}
