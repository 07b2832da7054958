package org.longstep.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.longstep.batch.Batch;
import org.longstep.batch.Job;
import org.longstep.batch.Result;
import org.longstep.batch.Scenario;
import org.longstep.batch.ScenarioSolver;
import org.longstep.internal.flags.SolverFlags;
import org.longstep.io.ModelFile;
import org.longstep.io.SolutionWriter;
import org.longstep.model.Status;

/** What executors run. Options travel as flags, and each result comes back as a line of JSON. */
final class Tasks {
    private Tasks() {}

    record OfFiles(Broadcast<SerializableConfiguration> hadoop, String flags, boolean withValues)
            implements Function<String, String> {
        @Override
        public String call(String file) {
            List<String> lines = new ArrayList<>(1);
            Job job = new HadoopJob(file, new HadoopFiles(hadoop.value().value()));
            new Batch(SolverFlags.read(flags), 1)
                    .solve(
                            List.of(job),
                            (same, result) ->
                                    lines.add(json(file, result, result.readWarnings(), withValues, Map.of())));
            if (lines.isEmpty()) {
                throw stopped();
            }
            return lines.get(0);
        }
    }

    record OfScenarios(Broadcast<SharedBase> shared, String flags, boolean withValues)
            implements FlatMapFunction<Iterator<Scenario>, String> {
        @Override
        public Iterator<String> call(Iterator<Scenario> scenarios) {
            SharedBase base = shared.value();
            ScenarioSolver solver = new ScenarioSolver(base.model(), SolverFlags.read(flags), base.start());
            return new Iterator<>() {
                @Override
                public boolean hasNext() {
                    return scenarios.hasNext();
                }

                @Override
                public String next() {
                    Scenario scenario = scenarios.next();
                    Map<String, String> name = Map.of("scenario", scenario.name());
                    return json(base.file(), solver.solve(scenario), base.warnings(), withValues, name);
                }
            };
        }
    }

    private record HadoopJob(String name, HadoopFiles files) implements Job {
        @Override
        public ModelFile load() throws IOException {
            return files.read(name);
        }
    }

    /** An executor that is being stopped cancels solves and closes files; that must fail the task, not the model. */
    private static String json(
            String file, Result result, List<String> warnings, boolean withValues, Map<String, String> moreFields) {
        if (result.status().equals(Status.CANCELLED.label())
                || Thread.currentThread().isInterrupted()
                || ShutdownHookManager.get().isShutdownInProgress()) {
            throw stopped();
        }
        StringBuilder line = new StringBuilder();
        try {
            if (result.solution().isPresent()) {
                SolutionWriter.writeJson(result.solution().get(), file, warnings, withValues, moreFields, line);
            } else {
                SolutionWriter.writeJsonError(file, result.message(), moreFields, line);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }

    private static IllegalStateException stopped() {
        return new IllegalStateException("the task was stopped before its model was solved");
    }
}
