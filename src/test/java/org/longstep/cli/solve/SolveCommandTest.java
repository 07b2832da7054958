package org.longstep.cli.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.cli.CommandLine.INFEASIBLE;
import static org.longstep.cli.CommandLine.TRANSPORT;
import static org.longstep.cli.CommandLine.WORKSHOP;
import static org.longstep.cli.CommandLine.run;
import static org.longstep.cli.CommandLine.runWithInput;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longstep.cli.CommandLine;

class SolveCommandTest {
    @TempDir
    private Path folder;

    @Test
    void resultsGoToStandardOutputAndTheLogToStandardError() {
        CommandLine ran = run("solve", WORKSHOP, "--solutions");
        assertEquals(0, ran.code());
        assertEquals("WORKSHOP: 3 rows, 3 columns, 9 nonzeros\n", ran.err());
        assertTrue(ran.out().matches("(?s)Status +optimal\nObjective +2200\n.*chairs +24.*"), ran.out());
        assertEquals("", run("solve", WORKSHOP, "--quiet").err());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--method mdhpm-published --eta 2 --step short",
                "--method=madh --epsilon 0",
                "--method adaptive --step long",
                "--method primal-simplex",
                "--presolve off --update product-form --kernels simd",
                "--feasible-first --kernels scalar --time-limit inf --iteration-limit 1e6",
                "--format free-mps --native-lapack"
            })
    void everySettingReachesTheOptimum(String flags) {
        CommandLine ran = run((Object[]) ("solve " + WORKSHOP + " --json " + flags).split(" "));
        assertEquals(List.of("optimal"), ran.field("status"), ran.err());
        assertEquals(2200, Double.parseDouble(ran.field("objective").get(0)), 1e-9);
    }

    @Test
    void theExitCodeTellsVerdictsFromLimitsAndErrors() {
        assertEquals(0, runWithInput(INFEASIBLE, "solve", "-").code());
        assertEquals(
                1,
                run("solve", TRANSPORT, "--presolve", "off", "--iteration-limit", 0)
                        .code());
        assertEquals(2, run("solve", WORKSHOP, "--format", "lp").code());
        CommandLine missing = run("solve", "--json", "--", "--odd.mps");
        assertEquals(2, missing.code());
        assertEquals(List.of("error"), missing.field("status"));
        assertEquals("longstep: --odd.mps: cannot read it: no such file or folder\n", missing.err());
    }

    @Test
    void aSavedBasisStartsAtTheOptimum() throws IOException {
        Path basis = folder.resolve("plan.bas");
        Path values = folder.resolve("plan.csv");
        assertEquals(
                0,
                run("solve", TRANSPORT, "--write-basis", basis, "--write-solution", values)
                        .code());
        assertTrue(Files.readString(values).contains("north_coast,45"));
        assertEquals(
                List.of("0"),
                run("solve", TRANSPORT, "--read-basis", basis, "--json").field("iterations"));
    }

    @Test
    void aBadDestinationIsRefusedBeforeSolving() throws IOException {
        CommandLine ran = run("solve", WORKSHOP, "--write-solution", folder.resolve("absent/plan.txt"));
        assertEquals(2, ran.code());
        assertEquals("", ran.out());
        assertTrue(ran.err().contains("no such folder"), ran.err());

        Path model = CommandLine.model(folder.resolve("m.lp"), 1);
        String before = Files.readString(model);
        assertEquals(
                2,
                run("solve", model, "--write-basis", folder.resolve("./m.lp")).code());
        assertEquals(before, Files.readString(model));
    }

    @Test
    void theTraceNamesThePivotsInAnyLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            CommandLine ran = run("solve", WORKSHOP, "--trace", "--timings", "--method", "primal-simplex");
            assertTrue(ran.err().matches("(?s).*β +μ +θ +α +σ +η +objective.* 2200 +\\[\\w+] +\\w+\n.*"), ran.err());
            assertTrue(ran.out().contains("factorization"), ran.out());
            assertFalse((ran.out() + ran.err()).matches("(?s).*\\d,\\d.*"));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void rangingGivesEachCostAndRightHandSide() {
        String model = "min\n x + 2 y\nst\n need: x + y >= 3\nend\n";
        assertTrue(runWithInput(model, "solve", "-", "--ranging")
                .out()
                .matches("(?s).*\nx +1 +0 +2\ny +2 +1 +inf\n.*need +3 +0 +inf\n"));
        String json = runWithInput(model, "solve", "-", "--ranging", "--json").out();
        assertTrue(json.replace(".0", "").contains("{\"name\":\"y\",\"current\":2,\"lower\":1,\"upper\":null}"), json);
        assertTrue(runWithInput(INFEASIBLE, "solve", "-", "--ranging").err().contains("--ranging shows nothing"));
    }

    @Test
    void theInfeasibleSubsetNamesOnlyTheConflict() {
        String text = runWithInput(INFEASIBLE, "solve", "-", "--iis").out();
        assertTrue(text.contains("row low >= 2") && text.contains("row high <= 1") && !text.contains("other"), text);
        assertEquals(
                List.of("irreducible"),
                runWithInput(INFEASIBLE, "solve", "-", "--iis", "--json").field("outcome"));
    }

    @Test
    void theRelaxationFallsWhereTheWeightsAreLeast() {
        String text = runWithInput(INFEASIBLE, "solve", "-", "--relax-weights", "rows=3,row:high=hard:2")
                .out();
        assertTrue(text.matches("(?s).*feasible is 2\\.\n.*\nrow high +<= 1 +<= 2 +2\n"), text);
        String json = runWithInput(INFEASIBLE, "solve", "-", "--relax-weights", "row:high=hard", "--json")
                .out();
        assertTrue(
                json.replace(".0", "")
                        .contains(
                                "\"relaxation\":{\"status\":\"optimal\",\"total\":1,\"violations\":[{\"kind\":\"row\","
                                        + "\"name\":\"low\",\"side\":\"lower\",\"bound\":2,\"value\":1,\"amount\":1,"
                                        + "\"weight\":1}]}"),
                json);
        assertEquals(
                List.of("1"),
                runWithInput(INFEASIBLE, "solve", "-", "--relax", "--iis", "--json").field("total").stream()
                        .map(total -> total.replace(".0", ""))
                        .toList());
        assertTrue(runWithInput(INFEASIBLE, "solve", "-", "--relax-weights", "rows=hard")
                .out()
                .contains("the hard bounds conflict"));
        assertTrue(run("solve", WORKSHOP, "--relax").err().contains("--relax shows nothing"));
    }

    @Test
    void theRelaxedPlanIsTheOptimumOfTheRelaxedModel() throws IOException {
        String json = runWithInput(INFEASIBLE, "solve", "-", "--relax-weights", "row:h*=hard", "--json", "--solutions")
                .out();
        CommandLine.assertWholeJson(json);
        assertTrue(
                json.contains(
                        "\"plan\":{\"status\":\"optimal\",\"objective\":2,\"columns\":[{\"name\":\"x\",\"value\":1,"),
                json);
    }

    @Test
    void aWeightsNameMayHoldACommaAndAMistakeIsNamedBeforeTheSolve() {
        String model = "min\n x\nst\n a(1,2): x >= 2\nbounds\n x <= 1\nend\n";
        assertTrue(runWithInput(model, "solve", "-", "--relax-weights", "row:a(1,2)=9,columns=4")
                .out()
                .contains("feasible is 4."));
        Map.of("row:x=1", "no row named 'x'", "rows=-1", "not '-1'", "rows=1,wood=2", "not 'wood=2'")
                .forEach((list, cause) -> {
                    CommandLine ran = runWithInput(model, "solve", "-", "--relax-weights", list);
                    assertEquals(2, ran.code());
                    assertEquals("", ran.out());
                    assertTrue(ran.err().contains(cause), ran.err());
                });
    }

    @Test
    void convertedModelsKeepTheirOptimum() {
        Path packed = folder.resolve("w.LP.gz");
        assertEquals(0, run("convert", WORKSHOP, packed).code());
        String mps = run("convert", packed, "-").out();
        assertTrue(mps.contains("ENDATA"));
        assertEquals(
                run("solve", WORKSHOP, "--json").field("objective"),
                runWithInput(mps, "solve", "-", "--json").field("objective"));
    }
}
