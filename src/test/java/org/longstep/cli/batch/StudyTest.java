package org.longstep.cli.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.cli.CommandLine.INFEASIBLE;
import static org.longstep.cli.CommandLine.WORKSHOP;
import static org.longstep.cli.CommandLine.assertWholeJson;
import static org.longstep.cli.CommandLine.run;
import static org.longstep.cli.CommandLine.runWithInput;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longstep.cli.CommandLine;

/** Selections, labels, order and diagnoses of scenarios, from the command line. */
class StudyTest {
    private static final String RUSH = "scenario,lower:tables,lower:chairs\nsmall,10,\nrush,18,12\n";

    @TempDir
    private Path folder;

    @Test
    void jsonHoldsTheSelectionTheLabelsAndTheRelaxedPlan() throws IOException {
        List<String> lines = study(
                        "scenario,year,lower:tables,lower:chairs\nsmall,2026,10,\nrush,,18,12\n",
                        "--json --in-order --labels --iis --relax-weights columns=hard"
                                + " --select dual:w*,reduced-cost:shelves,dual:wood")
                .out()
                .lines()
                .toList();
        for (String line : lines) {
            assertWholeJson(line);
        }
        assertTrue(
                lines.get(0)
                        .endsWith("\"labels\":{\"year\":\"2026\"},"
                                + "\"selected\":{\"dual:wood\":1,\"reduced-cost:shelves\":-7}}"),
                lines.get(0));
        assertTrue(lines.get(1).contains("{\"dual:wood\":null,\"reduced-cost:shelves\":null,\"relaxed-dual:wood\":"));
        assertTrue(lines.get(1).contains("\"iis\":{\"outcome\":\"irreducible\""), lines.get(1));
        assertTrue(lines.get(1).endsWith("\"plan\":{\"status\":\"optimal\",\"objective\":1980}}}"), lines.get(1));
    }

    @ParameterizedTest
    @CsvSource({"--relax, 1, 'bound of|row '", "--ranging, 9, 'row  |demand|supply'"})
    void longNamesKeepAnAnalysisInColumns(String flag, int supply, String start) {
        String model = "min\n x\nst\n demand_of_berlin_in_week_12: x >= 2\n" + " supply_of_lyon_in_week_1: x <= "
                + supply + "\nend\n";
        List<Integer> lengths = runWithInput(model, "solve", "-", flag)
                .out()
                .lines()
                .filter(line -> line.matches("(" + start + ").*"))
                .map(String::length)
                .toList();
        assertTrue(lengths.size() > 1, lengths.toString());
        assertEquals(1, lengths.stream().distinct().count(), lengths.toString());
    }

    @Test
    void csvKeepsTheRelaxedPlanApartFromTheScenariosOwnValues() {
        List<String> lines = study(RUSH + "typo,x,\n", "--csv --in-order --relax-weights columns=hard --solutions")
                .out()
                .lines()
                .toList();
        assertTrue(lines.get(0)
                .endsWith("relaxed-objective,unfinished,value:chairs,value:tables,value:shelves,"
                        + "relaxed-value:chairs,relaxed-value:tables,relaxed-value:shelves"));
        assertTrue(lines.get(1).endsWith(",24,14,0,,,"), lines.get(1));
        assertTrue(
                lines.get(2).endsWith(",optimal,20,\"row wood <= 400 becomes 420\",optimal,1980,,,,,12,18,0"),
                lines.get(2));
        assertEquals(
                1,
                lines.stream()
                        .map(line -> line.replaceAll("\"[^\"]*\"|[^,]", ""))
                        .distinct()
                        .count());
    }

    @Test
    void labelsComeThroughUnchangedUnlessTheyClashOrAreFormulas() {
        String file = "scenario,Status,share,day,sum,wood,cost:chairs\na,new,-0.5,2026-01-31,=1+1,7,45\n";
        CommandLine ran = study(file, "--csv --labels");
        assertTrue(ran.out().startsWith("file,scenario,label:Status,share,day,sum,wood,status,"), ran.out());
        assertTrue(ran.out().contains(",a,new,-0.5,2026-01-31,'=1+1,7,optimal,2200,"), ran.out());
        assertTrue(ran.err().contains("'wood' is read as a label and changes nothing"), ran.err());
        assertTrue(study(file, "--csv").out().startsWith("file,scenario,status,"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --select dual:x*           | no row matches the pattern 'x*'
            --select value:wood        | there is no column named 'wood'
            --select dual:wood,labour  | each item needs its own prefix
            --select price:wood        | takes value:NAME
            --relax-weights row:x*=2   | no row matches the pattern 'x*'
            """)
    void aMistakeInAFlagIsNamedBeforeAnythingIsWritten(String flags, String cause) {
        Path output = folder.resolve("results.csv");
        CommandLine ran = study(RUSH, flags, "--output", output);
        assertEquals(2, ran.code());
        assertTrue(ran.err().contains(cause), ran.err());
        assertFalse(Files.exists(output));
    }

    @ParameterizedTest
    @ValueSource(strings = {"results.csv", "results.jsonl"})
    void aResumedStudyEndsAsAFreshOneDoes(String name) throws IOException {
        String flags = "--in-order --labels --iis --relax --select value:*s,dual:wood --threads 3 --output";
        StringBuilder text = new StringBuilder("scenario,région,lower:tables,rhs%:wood,coefficient:wood:chairs\n");
        for (int k = 0; k < 60; k++) {
            text.append("s" + k % 50 + ",é" + k + ",15," + -k + "," + (1 + k % 7) + "\n");
        }
        String before = text.toString();
        String after =
                before.replace(",é3,", ",other,").replace(",-5,", ",-5.5,").replace("s9,é9,15", "new,,15");
        Path resumed = folder.resolve(name);
        Path fresh = folder.resolve("fresh-" + name);
        assertEquals(
                2, study(before.replace(",é20,15", ",é20,oops"), flags, resumed).code());
        CommandLine again = study(after, flags, resumed, "--resume");
        assertEquals(0, again.code(), again.err());
        assertTrue(again.err().contains("(56 kept from before)"), again.err());
        study(after, flags, fresh);
        assertEquals(withoutSeconds(fresh), withoutSeconds(resumed));
        assertTrue(Files.readString(fresh).contains("irreducible"));

        String whole = Files.readString(resumed);
        CommandLine refused = study(after, flags.replace("dual:wood", "dual:labour"), resumed, "--resume");
        assertTrue(refused.err().contains("cannot resume"), refused.err());
        assertEquals(whole, Files.readString(resumed));
    }

    @Test
    void aLimitStopsADiagnosisButNotTheBatch() throws IOException {
        Path crossed =
                Files.writeString(folder.resolve("crossed.lp"), INFEASIBLE.replace("end", "bounds\n 2 <= y <= 1\nend"));
        CommandLine ran = run("batch", crossed, "--iis", "--relax", "--json", "--time-limit", 0);
        assertEquals(0, ran.code(), ran.err());
        assertTrue(ran.out().contains("\"relaxation\":{\"status\":\"time-limit\""), ran.out());
    }

    @Test
    void filesAreDiagnosedTooAndWeightsThatFitNoneOfOnesRowsLoseNoVerdict() throws IOException {
        Path model = Files.writeString(folder.resolve("m.lp"), INFEASIBLE);
        CommandLine ran = run("batch", model, WORKSHOP, "--in-order", "--json", "--relax-weights", "row:h*=3");
        assertEquals(List.of("infeasible", "optimal"), ran.field("status"));
        assertEquals(List.of("1"), ran.field("total"));
        CommandLine unfit = run("batch", model, "--json", "--iis", "--relax-weights", "row:z*=3");
        assertEquals(2, unfit.code());
        assertEquals(List.of("irreducible"), unfit.field("outcome"));
        assertTrue(unfit.err().contains("no row matches the pattern 'z*'"), unfit.err());
    }

    @Test
    void aConvertedScenarioSolvesAsItDoesInTheBatch() {
        String file = "scenario,cost%:*,coefficient:finish:shelves,rhs:wood\na,7,0.5,-3%\nb,1,,\nb,2,,\nbad,,,x\n";
        String model = convert(file, "a").out();
        assertEquals(
                Double.parseDouble(
                        study(file, "--json --in-order").field("objective").get(0)),
                Double.parseDouble(runWithInput(model, "solve", "-", "--json")
                        .field("objective")
                        .get(0)),
                1e-9);
        Map.of("b", "2 scenarios are named 'b'", "c", "no scenario is named 'c'", "bad", "line 5: expected a number")
                .forEach((name, cause) -> {
                    CommandLine ran = convert(file, name);
                    assertEquals(List.of(2, ""), List.of(ran.code(), ran.out()));
                    assertTrue(ran.err().contains(cause), ran.err());
                });
    }

    @Test
    void flagsThatCannotGoTogetherAreRefusedByName() {
        Map.of(
                        "batch - --scenarios -",
                        "cannot both come from standard input",
                        "convert - - --scenarios - --scenario a",
                        "cannot both come from standard input",
                        "solve " + WORKSHOP + " --ranging --crossover off",
                        "--ranging needs a basis")
                .forEach((words, cause) -> {
                    CommandLine ran = run((Object[]) words.split(" "));
                    assertEquals(List.of(2, ""), List.of(ran.code(), ran.out()));
                    assertTrue(ran.err().contains(cause), ran.err());
                });
    }

    @Test
    void aSlightMoveOfABoundIsShownWithTheDigitsThatItNeeds() {
        String model = "min\n x\nst\n a: x >= 1.000000000001\n b: x <= 1\nend\n";
        String out = runWithInput(model, "solve", "-", "--exact", "--relax-weights", "row:b=hard")
                .out();
        assertTrue(out.matches("(?s).*row a +>= 1\\.000000000001 +>= 1 .*"), out);
    }

    private static CommandLine convert(String scenarios, String name) {
        return runWithInput(scenarios, "convert", WORKSHOP, "-", "--scenarios", "-", "--scenario", name);
    }

    private static CommandLine study(String scenarios, String flags, Object... more) {
        Stream<String> words = Stream.of(("batch " + WORKSHOP + " --scenarios - " + flags).split(" "));
        return runWithInput(scenarios, Stream.concat(words, Stream.of(more)).toArray());
    }

    private static String withoutSeconds(Path results) throws IOException {
        return Files.readString(results).replaceAll("\"seconds\":[^,]*|,\\d+\\.\\d{6},", "");
    }
}
