package org.longstep.spark;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.LongAccumulator;
import org.longstep.batch.Integrality;
import org.longstep.cli.common.Analyses;
import org.longstep.cli.common.Selection;
import org.longstep.internal.flags.Arguments;
import org.longstep.internal.flags.ExitCode;
import org.longstep.internal.flags.Flag;
import org.longstep.internal.flags.FlagHelp;
import org.longstep.internal.flags.IntegerFlags;
import org.longstep.internal.flags.SenseFlag;
import org.longstep.internal.flags.SolverFlags;
import org.longstep.internal.flags.UsageException;
import org.longstep.model.Options;
import org.longstep.model.Status;

/** The {@code spark-submit} application. */
public final class SparkMain {
    private static final Flag OUTPUT = new Flag("--output", "FOLDER", "a new folder for the results; required");
    private static final Flag PARQUET = new Flag("--parquet", "write Parquet instead of JSON Lines");
    private static final Flag SCENARIOS =
            new Flag("--scenarios", Flag.FILE, "solve one model under each scenario of this file");
    private static final Flag SOLUTIONS = new Flag("--solutions", "include the values of all columns and rows");
    private static final Flag PARTITIONS =
            new Flag("--partitions", "N", "the number of tasks (default: 8 for each core)");
    static final List<Flag> FLAGS = SolverFlags.after(
            OUTPUT,
            PARQUET,
            SCENARIOS,
            SOLUTIONS,
            Selection.SELECT,
            Analyses.IIS,
            Analyses.RELAX,
            Analyses.RELAX_WEIGHTS,
            PARTITIONS,
            SenseFlag.SENSE,
            IntegerFlags.INTEGER,
            IntegerFlags.DUALS);

    private SparkMain() {}

    /** Runs a batch, and exits as {@code longstep batch} does. */
    public static void main(String[] args) {
        List<String> words = List.of(args);
        if (words.contains("--help")) {
            System.out.print(
                    "Usage: spark-submit longstep-spark.jar PATH... --output FOLDER [FLAGS]\n" + FlagHelp.of(FLAGS));
            return;
        }
        int code;
        try {
            code = run(new Arguments(words, FLAGS), System.err);
        } catch (UsageException | Extras.Refusal | IOException e) {
            System.err.println("longstep: " + e.getMessage());
            code = ExitCode.ERROR;
        }
        if (code != ExitCode.SUCCESS) {
            System.exit(code);
        }
    }

    private static int run(Arguments arguments, PrintStream log) throws IOException {
        String output = arguments.text(OUTPUT);
        String scenarios = arguments.text(SCENARIOS);
        List<String> paths = scenarios == null ? arguments.operands() : arguments.operands("the base model");
        if (output == null || paths.isEmpty()) {
            throw new UsageException("name the models, and a folder for the results with --output (see --help)");
        }
        Options options = SolverFlags.read(arguments);
        IntegerFlags.check(arguments, options, Analyses.IIS, Analyses.RELAX, Analyses.RELAX_WEIGHTS);
        arguments.require(Selection.SELECT, SCENARIOS);
        String weights = Objects.requireNonNullElse(arguments.text(Analyses.RELAX_WEIGHTS), "");
        Integrality enforced =
                arguments.has(IntegerFlags.DUALS) ? Integrality.ENFORCED_WITH_DUALS : Integrality.ENFORCED;
        int partitions = (int) Math.min(Integer.MAX_VALUE, arguments.count(PARTITIONS, 1, 0));
        String format = arguments.has(PARQUET) ? "parquet" : "json";
        try (SparkSession spark = SparkSession.builder().appName("longstep").getOrCreate()) {
            Configuration hadoop = spark.sessionState().newHadoopConf();
            Path folder = HadoopPaths.parse(output, hadoop);
            if (folder.getFileSystem(hadoop).exists(folder)) {
                throw new IOException(output + ": it exists; name a new folder");
            }
            SparkBatch batch = new SparkBatch(spark, options)
                    .withSolutions(arguments.has(SOLUTIONS))
                    .withSelection(arguments.text(Selection.SELECT))
                    .withInfeasibleSubsets(arguments.has(Analyses.IIS))
                    .withRelaxation(Analyses.asksToRelax(arguments) ? weights : null)
                    .withIntegrality(arguments.has(IntegerFlags.INTEGER) ? enforced : Integrality.RELAXED)
                    .withSense(SenseFlag.read(arguments));
            batch = partitions == 0 ? batch : batch.withPartitions(partitions);
            Dataset<Row> results = scenarios == null
                    ? batch.solveFiles(paths)
                    : batch.solveScenarios(paths.get(0), scenarios, warning -> log.println("warning: " + warning));
            // Counted as they are written: read back, the folder's name would be taken for a pattern, or as hidden.
            // The write has one stage, in which Spark adds each partition's counts once however often it is run.
            Map<String, LongAccumulator> counts = new TreeMap<>();
            Stream.concat(Stream.of(Status.values()).map(Status::label), Stream.of("error"))
                    .forEach(status -> counts.put(status, spark.sparkContext().longAccumulator()));
            LongAccumulator unfinished = spark.sparkContext().longAccumulator();
            FilterFunction<Row> counting = row -> {
                Objects.requireNonNull(counts.get(row.<String>getAs("status"))).add(1);
                unfinished.add(row.isNullAt(row.fieldIndex("unfinished")) ? 0L : 1L);
                return true;
            };
            results.filter(counting)
                    .write()
                    .format(format)
                    .option("ignoreNullFields", false)
                    .save(folder.toString());
            return summarise(counts, unfinished.sum(), output, log);
        }
    }

    private static int summarise(Map<String, LongAccumulator> counts, long unfinished, String output, PrintStream log)
            throws IOException {
        StringJoiner summary = new StringJoiner(", ");
        int code = ExitCode.SUCCESS;
        for (Map.Entry<String, LongAccumulator> count : counts.entrySet()) {
            if (count.getValue().sum() > 0) {
                summary.add(count.getValue().sum() + " " + count.getKey());
                code = Math.max(code, ExitCode.of(count.getKey()));
            }
        }
        if (summary.length() == 0) {
            throw new IOException("no models or scenarios found");
        }
        log.println("longstep: wrote " + output + ": " + summary);
        if (unfinished > 0) {
            log.println("longstep: an analysis failed for " + unfinished + " of them; see the field unfinished");
            return ExitCode.ERROR;
        }
        return code;
    }
}
