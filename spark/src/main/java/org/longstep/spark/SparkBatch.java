package org.longstep.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.longstep.Solver;
import org.longstep.batch.Batch;
import org.longstep.batch.Integrality;
import org.longstep.batch.Scenario;
import org.longstep.batch.ScenarioReader;
import org.longstep.batch.ScenarioSolver;
import org.longstep.internal.flags.SolverFlags;
import org.longstep.io.ModelFile;
import org.longstep.io.ReadOptions;
import org.longstep.model.Basis;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Sense;

/**
 * Solves many models, or many scenarios of one, on a Spark cluster. Paths are those of any Hadoop file system. Each
 * result is a row with the fields of {@code longstep batch --json}, and a model's failure is that model's row.
 *
 * <p>Like any Dataset, the results are computed by each action: write or cache them before looking twice.
 *
 * <p>A selection or an analysis that does not fit the batch throws {@link IllegalArgumentException} before any solve.
 */
public final class SparkBatch {
    /** Models differ widely in time, so each core gets several partitions. */
    private static final int PARTITIONS_PER_CORE = 8;
    /** Spark's own default for {@code spark.task.maxFailures}. */
    private static final int DEFAULT_ATTEMPTS = 4;

    private final SparkSession spark;
    private final Options options;
    private final Extras extras;
    /** Zero leaves the choice to this class. */
    private final int partitions;
    /** Null leaves the sense to each file. */
    private final @Nullable Sense sense;

    private final Integrality integrality;

    /** Makes a batch. The options' listeners do not reach the executors. */
    public SparkBatch(SparkSession spark, Options options) {
        this(spark, options, Extras.NONE, 0, null, Integrality.RELAXED);
    }

    private SparkBatch(
            SparkSession spark,
            Options options,
            Extras extras,
            int partitions,
            @Nullable Sense sense,
            Integrality integrality) {
        this.spark = spark;
        this.options = options;
        this.extras = extras;
        this.partitions = partitions;
        this.sense = sense;
        this.integrality = integrality;
    }

    /** Returns a batch whose rows have the fields {@code columns} and {@code rows}, or not. */
    public SparkBatch withSolutions(boolean solutions) {
        return with(new Extras(solutions, extras.selection(), extras.subsets(), extras.weights()));
    }

    /**
     * Returns a batch whose scenarios have the map {@code selected}, with the numbers that a list names as for {@code
     * --select}: {@code value:make_*,dual:wood}, say. Null selects none.
     */
    public SparkBatch withSelection(@Nullable String list) {
        return with(new Extras(extras.values(), list, extras.subsets(), extras.weights()));
    }

    /** Returns a batch whose infeasible rows have bounds in conflict in the field {@code iis}, or not. */
    public SparkBatch withInfeasibleSubsets(boolean subsets) {
        return with(new Extras(extras.values(), extras.selection(), subsets, extras.weights()));
    }

    /**
     * Returns a batch whose infeasible rows have the field {@code relaxation}. The weights are a list as for {@code
     * --relax-weights}; an empty one leaves them all at 1, and null asks for no relaxation.
     */
    public SparkBatch withRelaxation(@Nullable String weights) {
        return with(new Extras(extras.values(), extras.selection(), extras.subsets(), weights));
    }

    /** Returns a batch that splits its files, or its file of scenarios, into at most this many tasks. */
    public SparkBatch withPartitions(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("a batch needs at least one partition, not " + count);
        }
        return new SparkBatch(spark, options, extras, count, sense, integrality);
    }

    /**
     * Returns a batch that gives this sense to the models that it reads from files, or for null leaves it to them. The
     * costs keep their signs.
     */
    public SparkBatch withSense(@Nullable Sense forced) {
        return new SparkBatch(spark, options, extras, partitions, forced, integrality);
    }

    /**
     * Returns a batch with another treatment of integer marks, which it otherwise relaxes.
     *
     * @throws IllegalArgumentException as {@link Batch#withIntegrality} does
     */
    public SparkBatch withIntegrality(Integrality treatment) {
        // Refused here on the driver, where it fails no job.
        new Batch(options, 1).withIntegrality(treatment);
        return new SparkBatch(spark, options, extras, partitions, sense, treatment);
    }

    /** Solves files, the models in and below folders, and those that glob patterns match. */
    public Dataset<Row> solveFiles(List<String> paths) throws IOException {
        extras.check(null, integrality);
        List<String> files = HadoopPaths.expand(paths, spark.sessionState().newHadoopConf());
        Broadcast<SerializableConfiguration> hadoop = context()
                .broadcast(new SerializableConfiguration(spark.sessionState().newHadoopConf()));
        Tasks.OfFiles task =
                new Tasks.OfFiles(hadoop, SolverFlags.write(options), sense, integrality, extras, attemptsPerTask());
        return rows(spread(files).mapPartitions(task), false);
    }

    /**
     * Solves a model under each scenario of a CSV or JSON Lines file. The driver reads both, and the warnings of both
     * are in every row that is not an error.
     */
    public Dataset<Row> solveScenarios(String modelPath, String scenarioPath) throws IOException {
        return solveScenarios(modelPath, scenarioPath, warning -> {});
    }

    /** Also tells of the scenario file's warnings, before anything is solved. */
    Dataset<Row> solveScenarios(String modelPath, String scenarioPath, Consumer<String> warn) throws IOException {
        ReadOptions reading = Tasks.reading(options, sense, integrality);
        ModelFile base = files().read(modelPath, reading);
        List<String> warnings = new ArrayList<>(base.warnings());
        List<Scenario> scenarios = new ArrayList<>();
        try (ScenarioReader reader = ScenarioReader.open(files().open(scenarioPath), scenarioPath, reading)) {
            reader.forEach(scenarios::add);
            reader.warnings().forEach(warn);
            warnings.addAll(reader.warnings());
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
        return solveScenarios(modelPath, new ModelFile(base.model(), warnings), spread(scenarios));
    }

    /** Solves a model under scenarios that are already spread. The field {@code file} is the model's name. */
    public Dataset<Row> solveScenarios(Model base, JavaRDD<Scenario> scenarios) {
        return solveScenarios(base.name(), new ModelFile(base, List.of()), scenarios);
    }

    private Dataset<Row> solveScenarios(String name, ModelFile base, JavaRDD<Scenario> scenarios) {
        extras.check(base.model(), integrality);
        // A search makes no use of a basis.
        boolean isLinear = integrality == Integrality.RELAXED || base.model().integerCount() == 0;
        Basis start = isLinear ? ScenarioSolver.startOf(Solver.solve(base.model(), options)) : null;
        SharedBase shared = new SharedBase(name, base, start);
        Tasks.OfScenarios task =
                new Tasks.OfScenarios(context().broadcast(shared), SolverFlags.write(options), integrality, extras);
        return rows(scenarios.mapPartitions(task), true);
    }

    private SparkBatch with(Extras others) {
        return new SparkBatch(spark, options, others, partitions, sense, integrality);
    }

    /** Deals the items out in turn, since neighbours tend to be alike in size. */
    private <T> JavaRDD<T> spread(List<T> items) {
        int wanted =
                partitions > 0 ? partitions : PARTITIONS_PER_CORE * context().defaultParallelism();
        int count = Math.max(1, Math.min(wanted, items.size()));
        List<List<T>> hands = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            hands.add(new ArrayList<>());
        }
        for (int k = 0; k < items.size(); k++) {
            hands.get(k % count).add(items.get(k));
        }
        return context().parallelize(hands, count).flatMap(List::iterator);
    }

    /** Rows are made from the command line's own JSON, of which Spark keeps the fields that the schema names. */
    private Dataset<Row> rows(JavaRDD<String> lines, boolean ofScenarios) {
        return spark.read()
                .schema(ResultSchema.of(ofScenarios, options.timings(), extras))
                .option("mode", "FAILFAST")
                .json(spark.createDataset(lines.rdd(), Encoders.STRING()));
    }

    /** A local master ignores the setting, and takes the number from its own name, as in {@code local[4,2]}. */
    private int attemptsPerTask() {
        if (!context().isLocal()) {
            return context().getConf().getInt("spark.task.maxFailures", DEFAULT_ATTEMPTS);
        }
        String master = context().master();
        int comma = master.indexOf(',');
        return comma < 0
                ? 1
                : Integer.parseInt(
                        master.substring(comma + 1, master.indexOf(']')).strip());
    }

    private HadoopFiles files() {
        return new HadoopFiles(spark.sessionState().newHadoopConf());
    }

    private JavaSparkContext context() {
        return JavaSparkContext.fromSparkContext(spark.sparkContext());
    }
}
