package org.longstep.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.longstep.Solver;
import org.longstep.batch.Change;
import org.longstep.batch.Integrality;
import org.longstep.batch.Scenario;
import org.longstep.io.ModelReader;
import org.longstep.io.ModelWriter;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;
import org.longstep.model.Options;

/** Runs in this JVM, under Kryo, with two attempts for each task. */
class SparkFaultsTest {
    private static final String WORKSHOP =
            Path.of("../examples/workshop.mps").toAbsolutePath().normalize().toString();
    private static final String ORDERS = WORKSHOP.replace("workshop.mps", "workshop-orders.csv");
    private static final String MODEL = "min\n x\nst\n need: x >= 1\nend\n";
    private static final int HARD_ROWS = 20_000;
    private static SparkSession spark;
    private static SparkBatch batch;

    @TempDir
    private Path folder;

    @BeforeAll
    static void start() {
        spark = SparkSession.builder()
                .master("local[1,2]")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .config("spark.hadoop.fs.flaky.impl", FlakyFileSystem.class.getName())
                .getOrCreate();
        batch = new SparkBatch(spark, Options.defaults());
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @Test
    void scenariosTravelUnderKryo() throws IOException {
        Path model = write("model.lp", MODEL);
        Path file = write("s.csv", "scenario,rhs:need\nmore,4\n");
        assertEquals(
                4.0,
                batch.solveScenarios(model.toString(), file.toString()).first().<Double>getAs("objective"));
        Path study = write("study.csv", "scenario,year,rhs:n*,coefficient:need:x\nmore,2026,+50%,0.5\n");
        assertEquals(
                "[3.0,2026]",
                batch.solveScenarios(model.toString(), study.toString())
                        .selectExpr("objective", "labels.year")
                        .first()
                        .toString());
        JavaRDD<Scenario> shuffled = spread(Scenario.of(
                        "dear",
                        new Change(Change.Kind.COST, "?", 250).asPercentage(),
                        Change.coefficient("need", "x", 0.5)))
                .repartition(2);
        assertEquals(
                7.0,
                batch.solveScenarios(ModelReader.read(model).model(), shuffled)
                        .first()
                        .<Double>getAs("objective"));
    }

    @Test
    void scenariosGetTheirSelectionAndInfeasibleOnesTheirDiagnosis() throws IOException {
        List<Row> rows = batch.withSelection("activity:labour,dual:w*")
                .withInfeasibleSubsets(true)
                .withRelaxation("columns=hard")
                .solveScenarios(WORKSHOP, ORDERS)
                .orderBy("scenario")
                .selectExpr(
                        "status",
                        "selected['dual:wood']",
                        "selected['relaxed-activity:labour']",
                        "iis.members[0].name",
                        "relaxation.violations[0].value",
                        "relaxation.plan.objective")
                .collectAsList();
        assertEquals("[[infeasible,null,390.0,wood,420.0,1980.0], [optimal,1.0,null,null,null,null]]", rows.toString());
    }

    @Test
    void filesAreDiagnosedAndAFailedAnalysisLosesNoVerdict() throws IOException {
        List<String> files = List.of(
                write("m.lp", "min\n x\nst\n low: x >= 3\n high: x <= 1\nend\n").toString());
        assertEquals(
                "[2.0,x]",
                batch.withRelaxation("")
                        .withSolutions(true)
                        .solveFiles(files)
                        .selectExpr("relaxation.total", "relaxation.plan.columns[0].name")
                        .first()
                        .toString());
        assertEquals(
                "[infeasible,irreducible,--relax]",
                batch.withInfeasibleSubsets(true)
                        .withRelaxation("row:z*=2")
                        .solveFiles(files)
                        .selectExpr("status", "iis.outcome", "unfinished[0].flag")
                        .first()
                        .toString());
    }

    @Test
    void whatDoesNotFitTheBatchIsRefusedOnTheDriver() {
        SparkBatch integer = batch.withIntegrality(Integrality.ENFORCED);
        Map<String, Executable> mistakes = Map.of(
                "no row matches the pattern 'x*'",
                () -> batch.withSelection("dual:x*").solveScenarios(WORKSHOP, ORDERS),
                "no column matches the pattern 'x*'",
                () -> batch.withRelaxation("column:x*=2").solveScenarios(WORKSHOP, ORDERS),
                "not for files",
                () -> batch.withSelection("value:*").solveFiles(List.of(WORKSHOP)),
                "needs --duals",
                () -> integer.withSelection("dual:wood").solveScenarios(WORKSHOP, ORDERS),
                "for linear programs",
                () -> integer.withInfeasibleSubsets(true).solveFiles(List.of(WORKSHOP)));
        mistakes.forEach((cause, mistake) -> {
            String message =
                    assertThrows(IllegalArgumentException.class, mistake).getMessage();
            assertTrue(message.contains(cause), message);
        });
    }

    @Test
    void aTimeoutIsRetriedUntilTheLastAttemptAndALastingFailureNever() throws IOException {
        write("model.lp", MODEL);
        write("bad.lp", "min\n x\nst\n >= >=\nend\n");
        assertEquals("optimal after 2 opens", solveFlaky("model.lp", 1));
        assertEquals("optimal after 4 opens", solveFlaky("model.lp", 3));
        assertEquals("error after 4 opens", solveFlaky("model.lp", 100));
        assertEquals("error after 1 opens", solveFlaky("bad.lp", 0));
        assertEquals("error after 1 opens", solveFlaky("absent.lp", 0));
    }

    @Test
    void hiddenNamesArePassedOverAndColonsAreRead() throws IOException {
        for (String name : List.of(
                "a/12:30.lp",
                "a/_first.lp",
                "a/_SUCCESS",
                "a/.hidden.lp",
                "a/_temporary/0/part.lp",
                "a/t:1/b.lp",
                "_temporary/c.lp")) {
            write(name, MODEL);
        }
        List<String> all = List.of("a/12:30.lp", "a/_first.lp", "a/t:1/b.lp");
        assertEquals(all, solved(""));
        assertEquals(all, solved("a/*"));
        assertEquals(all.subList(0, 2), solved("*/*.lp"));
        assertEquals(List.of("a/12:30.lp", "a/t:1/b.lp"), solved("{a/t:1/?,a/12:3[0-9]}.lp"));
        assertEquals(List.of("a/12:30.lp"), solved("a/12:30.lp"));
        assertEquals(List.of("_temporary/c.lp"), solved("_temporary"));
        assertEquals(List.of("_temporary/c.lp"), solved("_t*"));
        Row relative = batch.solveFiles(List.of("no:such.lp")).first();
        assertEquals("no:such.lp: cannot read it: no such file or folder", relative.getAs("message"));
    }

    /** The limit only guards against a hang: left alone, each solve would take far longer. */
    @Test
    @Timeout(value = 2, unit = TimeUnit.MINUTES)
    void cancellingAJobGroupStopsTheSolveInFlight() throws Exception {
        Path file = folder.resolve("hard.mps");
        ModelWriter.write(packing(-1), file);
        assertCancelled(batch.solveFiles(List.of(file.toString())));
        List<Change> costs = IntStream.range(0, 2 * HARD_ROWS)
                .mapToObj(j -> new Change(Change.Kind.COST, "c" + j, -1))
                .toList();
        assertCancelled(batch.solveScenarios(packing(1), spread(Scenario.of("hard", costs))));
    }

    private static void assertCancelled(Dataset<Row> results) throws Exception {
        FutureTask<List<Row>> job = new FutureTask<>(() -> {
            spark.sparkContext().setJobGroup("hard", "to be cancelled", false);
            return results.collectAsList();
        });
        new Thread(job).start();
        while (!isSolving()) {
            assertFalse(job.isDone(), "the job ended before it was cancelled");
            Thread.sleep(20);
        }
        spark.sparkContext().cancelJobGroup("hard");
        String message = assertThrows(ExecutionException.class, job::get).getMessage();
        assertTrue(message.contains("cancelled"), message);
        while (isSolving()) {
            Thread.sleep(20);
        }
    }

    private static boolean isSolving() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().equals(Solver.class.getName())
                        && frame.getMethodName().equals("run"));
    }

    /** Random and sparse, so that its factors fill in. With a positive cost, zero is optimal. */
    private static Model packing(double cost) {
        Random random = new Random(1);
        ModelBuilder builder = Model.builder();
        for (int i = 0; i < HARD_ROWS; i++) {
            builder.atMost("r" + i, 1);
        }
        for (int j = 0; j < 2 * HARD_ROWS; j++) {
            builder.column("c" + j, cost);
            for (int k = 0; k < 6; k++) {
                builder.coefficient(random.nextInt(HARD_ROWS), j, 1 + random.nextDouble());
            }
        }
        return builder.build();
    }

    private String solveFlaky(String name, int timeouts) throws IOException {
        FlakyFileSystem.timeouts = timeouts;
        FlakyFileSystem.OPENS.set(0);
        Row row = batch.solveFiles(List.of("flaky://" + folder.resolve(name)))
                .collectAsList()
                .get(0);
        return row.getAs("status") + " after " + FlakyFileSystem.OPENS + " opens";
    }

    /** Returns the files that a path within the folder stands for, each of which must solve. */
    private List<String> solved(String path) throws IOException {
        List<Row> rows = batch.solveFiles(List.of(folder + "/" + path)).collectAsList();
        rows.forEach(row -> assertEquals("optimal", row.getAs("status"), row.toString()));
        return rows.stream()
                .map(row -> row.<String>getAs("file").replace("file:", "").replace(folder + "/", ""))
                .sorted()
                .toList();
    }

    private static JavaRDD<Scenario> spread(Scenario scenario) {
        return JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(List.of(scenario), 1);
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }
}
