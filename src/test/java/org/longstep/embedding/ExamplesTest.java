package org.longstep.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs the examples as the manual says to: from source, with the library alone. */
class ExamplesTest {
    private static List<String> run(String example, String... arguments) throws Exception {
        String[] command = new String[arguments.length + 1];
        command[0] = "examples/java/" + example + ".java";
        System.arraycopy(arguments, 0, command, 1, arguments.length);
        return ChildJvm.run(ChildJvm.bareClassPath(), command).lines().toList();
    }

    /** The figure is HiGHS's, on the model that lists every pattern. */
    @Test
    void columnGenerationReachesTheOptimumOverAllPatterns() throws Exception {
        List<String> lines = run("ColumnGeneration");
        assertTrue(lines.contains("No pattern pays: at least 138.450 rolls are needed."), lines.toString());
    }

    /** The figure is HiGHS's, on the model that holds all scenarios at once. */
    @Test
    void bendersReachesTheOptimumOverAllScenarios() throws Exception {
        List<String> lines = run("Benders");
        assertTrue(lines.contains("The best plan costs 2666.25."), lines.toString());
    }

    @Test
    void theRecedingHorizonPlansEveryHourWhenTimeIsAmple() throws Exception {
        List<String> lines = run("RecedingHorizon", "600000");
        assertEquals(48, lines.stream().filter(line -> line.contains("optimal")).count());
        assertLinesMatch(List.of(">> hours >>", "The battery saved [1-9]\\d*\\.\\d+ in 48 hours."), lines);
    }

    @Test
    void theRecedingHorizonSurvivesMissedDeadlines() throws Exception {
        List<String> lines = run("RecedingHorizon", "0");
        assertEquals(
                48, lines.stream().filter(line -> line.contains("time-limit")).count(), lines.toString());
    }
}
