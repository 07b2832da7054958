package org.longstep.modelling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longstep.embedding.ChildJvm;

/** Runs the Java of a page as one program. It must print what the comments after its {@code println}s say. */
class PrintedExamplesTest {
    private static final Pattern BLOCK = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);
    private static final Pattern PRINTED = Pattern.compile("println\\(.*; +// (.*)");
    private static final String PROGRAM = """
            import static org.longstep.modelling.LinearExpression.*;
            import java.nio.file.Path;
            import java.util.*;
            import org.apache.commons.math3.optim.*;
            import org.apache.commons.math3.optim.linear.*;
            import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
            import org.longstep.IntegerSolver;
            import org.longstep.Solver;
            import org.longstep.analysis.*;
            import org.longstep.batch.*;
            import org.longstep.interop.commonsmath.*;
            import org.longstep.interop.ojalgo.*;
            import org.longstep.io.*;
            import org.longstep.model.*;
            import org.longstep.modelling.*;
            import org.ojalgo.optimisation.ExpressionsBasedModel;
            import org.ojalgo.optimisation.IntermediateSolver;
            import org.ojalgo.optimisation.Optimisation;
            class Page {
                public static void main(String[] arguments) throws Exception {
                    %s
                }
            }
            """;

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/modelling.md", "docs/adapters.md", "docs/analysis.md", "docs/batch.md"})
    void thePagePrintsWhatItSays(String page, @TempDir Path folder) throws Exception {
        String code = String.join("", groups(BLOCK, Files.readString(Path.of(page))));
        List<String> expected = groups(PRINTED, code);
        assertFalse(expected.isEmpty());
        Path source = Files.writeString(folder.resolve("Page.java"), PROGRAM.formatted(code));
        String printed = ChildJvm.run(
                ChildJvm.classPath(name -> true), "-Dshut.up.ojAlgo=true", "-Duser.language=en", source.toString());
        assertEquals(expected, printed.lines().toList());
    }

    private static List<String> groups(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }
}
