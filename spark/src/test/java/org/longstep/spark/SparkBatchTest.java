package org.longstep.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longstep.batch.Batch;
import org.longstep.batch.Change;
import org.longstep.batch.Integrality;
import org.longstep.batch.Job;
import org.longstep.batch.Result;
import org.longstep.batch.Scenario;
import org.longstep.batch.ScenarioReader;
import org.longstep.io.ModelReader;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Sense;
import org.longstep.model.Solution;

/** Runs on two executor processes, which get the packaged jar as a cluster's would. */
class SparkBatchTest {
    private static final Path BASE =
            Path.of("../examples/transport.lp").toAbsolutePath().normalize();
    private static SparkSession spark;

    @BeforeAll
    static void startCluster() {
        spark = SparkSession.builder()
                .master("local-cluster[2,1,1024]")
                .config("spark.jars", System.getProperty("longstep.jar"))
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.scheduler.minRegisteredResourcesRatio", "1.0")
                .config("spark.executor.extraJavaOptions", "--add-modules=jdk.incubator.vector")
                .getOrCreate();
    }

    @AfterAll
    static void stopCluster() {
        spark.stop();
    }

    @Test
    void answersEqualTheLocalOnes() throws IOException {
        Path folder =
                Path.of(System.getProperty("longstep.models")).toAbsolutePath().normalize();
        Map<String, List<Object>> local = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            List<Job> jobs = files.filter(file -> file.toString().matches(".*\\.(mps|lp)(\\.gz)?"))
                    .map(Job::of)
                    .toList();
            new Batch(Options.defaults()).solve(jobs, (job, result) -> local.put("file:" + job.name(), answer(result)));
        }
        assertFalse(local.isEmpty());
        assertEquals(
                local,
                answers(new SparkBatch(spark, Options.defaults()).solveFiles(List.of(folder.toString())), "file"));
    }

    @Test
    void aFailureIsItsModelsRowAndOptionsReachTheExecutors() throws IOException {
        Options limited = Options.defaults().withIterationLimit(0).withPresolve(false);
        String pattern = BASE.resolveSibling("transp*.lp").toString();
        List<Row> rows = new SparkBatch(spark, limited)
                .solveFiles(List.of("/no/such.mps", BASE.toString(), pattern))
                .collectAsList();
        assertEquals(List.of("/no/such.mps", BASE.toString(), "file:" + BASE), column(rows, "file"));
        assertEquals(List.of("error", "iteration-limit", "iteration-limit"), column(rows, "status"));
        assertEquals(
                "/no/such.mps: cannot read it: no such file or folder",
                rows.get(0).getAs("message"));
    }

    @Test
    void scenariosOfAFileEqualTheLocalOnes(@TempDir Path folder) throws IOException {
        Model base = ModelReader.read(BASE).model();
        StringBuilder csv = new StringBuilder("scenario;change;name;value;column\nwrong;cost;nobody;1\n");
        for (int k = 0; k < 200; k++) {
            csv.append("s" + k + ";cost;" + base.columnName(k % base.columnCount()) + ";" + k % 7 + ",5\n");
            csv.append(k % 3 == 0 ? ";coefficient;*th;-" + k % 9 + "%;*_city\n" : "");
        }
        Path file = Files.writeString(folder.resolve("scenarios.csv"), csv);
        Map<String, List<Object>> local = new TreeMap<>();
        List<double[]> values = new ArrayList<>();
        try (ScenarioReader reader = ScenarioReader.open(file)) {
            new Batch(Options.defaults(), 1).solveScenarios(base, reader, (scenario, result) -> {
                local.put(scenario.name(), answer(result));
                result.solution().ifPresent(solution -> values.add(solution.values()));
            });
        }
        Dataset<Row> results = new SparkBatch(spark, Options.defaults())
                .withSolutions(true)
                .solveScenarios(BASE.toString(), file.toString())
                .cache();
        assertEquals(201, local.size());
        assertEquals(local, answers(results, "scenario"));
        List<Double> remote = results.where("scenario = 's5'")
                .selectExpr("columns.value")
                .first()
                .getList(0);
        assertEquals(Arrays.stream(values.get(5)).boxed().toList(), remote);
    }

    @Test
    void integersAreRelaxedOrKeptWholeInFilesAndScenarios() throws IOException {
        String depots = BASE.resolveSibling("depots.lp").toString();
        SparkBatch relaxing = new SparkBatch(spark, Options.defaults()).withPartitions(2);
        Row relaxed = relaxing.solveFiles(List.of(depots)).first();
        assertEquals(350, relaxed.<Double>getAs("objective"), 1e-9);
        assertEquals(true, relaxed.getAs("integersRelaxed"));

        SparkBatch enforcing =
                relaxing.withIntegrality(Integrality.ENFORCED_WITH_DUALS).withSolutions(true);
        String facts =
                "format_string('%.3f %.3f %s %d', objective, rows[1].dual, nodes is not null, size(warnings)) facts";
        assertEquals(
                "480.000 5.000 true 0",
                enforcing.solveFiles(List.of(depots)).selectExpr(facts).first().getString(0));
        List<Row> scenarios = enforcing
                .solveScenarios(
                        depots, BASE.resolveSibling("depots-scenarios.csv").toString())
                .orderBy("scenario")
                .selectExpr(facts)
                .collectAsList();
        assertEquals(
                List.of("480.000 5.000 true 0", "560.000 3.000 true 0", "510.000 3.000 true 0"),
                column(scenarios, "facts"));
    }

    @Test
    void rowsHaveTheWarningsOfTheScenarioFileAndTheProof(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("m.lp"), "min\n x\nst\n low: x >= 1e-400\nend\n");
        Path scenarios = Files.writeString(folder.resolve("s.csv"), "scenario,rhs:low\na,0.10000000000000001\n");
        Row row = new SparkBatch(spark, Options.defaults().withExact(true))
                .solveScenarios(model.toString(), scenarios.toString())
                .selectExpr("warnings", "proof is not null")
                .first();
        List<String> warnings = row.getList(0);
        assertEquals(2, warnings.size(), warnings.toString());
        assertTrue(warnings.get(0).contains("line 4: '1e-400' is too small"), warnings.get(0));
        assertTrue(warnings.get(1).contains("s.csv, line 2: '0.10000000000000001' has more digits"), warnings.get(1));
        assertTrue(row.getBoolean(1));
    }

    @Test
    void filesAreReadAsAskedAndRowsKeepTheExactAnswers(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(
                folder.resolve("third.lp"), "min\n x\nst\n cap: 3 x <= 1\n low: x >= 0.10000000000000001\nend\n");
        Path scenarios = Files.writeString(folder.resolve("s.csv"), "scenario,rhs:cap\nsame,1\n");
        SparkBatch batch = new SparkBatch(spark, Options.defaults().withExact(true))
                .withSense(Sense.MAXIMIZE)
                .withPartitions(1)
                .withSolutions(true);
        for (Dataset<Row> results : List.of(
                batch.solveFiles(List.of(model.toString())),
                batch.solveScenarios(model.toString(), scenarios.toString()))) {
            Row row = results.selectExpr(
                            "exactObjective",
                            "columns[0].exactValue",
                            "rows[0].exactDual",
                            "quality.primalViolation < 1e-9",
                            "string(warnings)")
                    .first();
            assertEquals(List.of("1/3", "1/3", "1/3", true), List.of(row.get(0), row.get(1), row.get(2), row.get(3)));
            assertTrue(row.getString(4).contains("has more digits than a double holds"), row.getString(4));
        }
    }

    @Test
    void everyResultArrivesOnceThoughAnExecutorIsKilled(@TempDir Path folder) throws Exception {
        Model base = ModelReader.read(BASE).model();
        List<Scenario> scenarios = IntStream.range(0, 40_000)
                .mapToObj(k -> Scenario.of("s" + k, new Change(Change.Kind.COST, base.columnName(k % 3), k % 11)))
                .toList();
        Map<String, List<Object>> local = new TreeMap<>();
        new Batch(Options.defaults())
                .solveScenarios(base, scenarios, (scenario, result) -> local.put(scenario.name(), answer(result)));

        Killer killer = new Killer();
        spark.sparkContext().listenerBus().waitUntilEmpty();
        spark.sparkContext().addSparkListener(killer);
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        Dataset<Row> results =
                new SparkBatch(spark, Options.defaults()).solveScenarios(base, context.parallelize(scenarios, 40));
        String output = folder.resolve("results").toString();
        results.write().json(output);

        assertTrue(killer.lostTask.await(30, TimeUnit.SECONDS), "no task died with its executor");
        assertEquals(local, answers(spark.read().schema(results.schema()).json(output), "scenario"));
    }

    /** Once a task has ended, kills one of the executors that this test started. */
    private static final class Killer extends SparkListener {
        private final AtomicBoolean killed = new AtomicBoolean();
        private final CountDownLatch lostTask = new CountDownLatch(1);

        @Override
        public void onTaskEnd(SparkListenerTaskEnd end) {
            if (end.reason() instanceof ExecutorLostFailure) {
                lostTask.countDown();
            }
            if (!killed.getAndSet(true)) {
                String executor = "--executor-id " + end.taskInfo().executorId() + " ";
                ProcessHandle.current()
                        .children()
                        .filter(child -> child.info().commandLine().orElse("").contains(executor))
                        .forEach(ProcessHandle::destroyForcibly);
            }
        }
    }

    private static List<Object> answer(Result result) {
        Solution solution = result.solution().orElse(null);
        if (solution == null) {
            return List.of(result.status(), result.message().replaceFirst("^.*/", ""));
        }
        return List.of(result.status(), solution.hasPoint() ? solution.objective() : "none", solution.iterations());
    }

    private static Map<String, List<Object>> answers(Dataset<Row> results, String key) {
        Map<String, List<Object>> answers = new TreeMap<>();
        for (Row row : results.collectAsList()) {
            String status = row.getAs("status");
            Object objective = row.getAs("objective");
            List<Object> answer = status.equals("error")
                    ? List.of(status, row.<String>getAs("message").replaceFirst("^.*/", ""))
                    : List.of(status, objective == null ? "none" : objective, row.<Long>getAs("iterations"));
            assertEquals(null, answers.put(row.getAs(key), answer), "a result came twice");
        }
        return answers;
    }

    private static List<String> column(List<Row> rows, String name) {
        return rows.stream().map(row -> row.<String>getAs(name)).toList();
    }
}
