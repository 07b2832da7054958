package org.longstep.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.longstep.batch.Batch;
import org.longstep.batch.Integrality;
import org.longstep.batch.Job;
import org.longstep.batch.Scenario;
import org.longstep.batch.ScenarioSolver;
import org.longstep.internal.flags.SolverFlags;
import org.longstep.io.ModelFile;
import org.longstep.io.ReadOptions;
import org.longstep.model.Deadline;
import org.longstep.model.Options;
import org.longstep.model.Sense;

/** What executors run. Options travel as flags, and each result comes back as a line of JSON. */
final class Tasks {
    private Tasks() {}

    /** Returns how a batch reads its models, on the driver and on the executors alike. */
    static ReadOptions reading(Options options, @Nullable Sense sense, Integrality integrality) {
        return ReadOptions.defaults()
                .withExact(options.exact())
                .withSense(sense)
                .withIntegers(integrality != Integrality.RELAXED);
    }

    record OfFiles(
            Broadcast<SerializableConfiguration> hadoop,
            String flags,
            @Nullable Sense sense,
            Integrality integrality,
            Extras extras,
            int attempts)
            implements FlatMapFunction<Iterator<String>, String> {
        @Override
        public Iterator<String> call(Iterator<String> names) {
            HadoopFiles files = new HadoopFiles(hadoop.value().value());
            Options options = untilKilled(flags);
            Batch batch = new Batch(options, 1).withIntegrality(integrality);
            ResultLines format = new ResultLines(extras, null, options);
            return lazily(
                    names,
                    name -> solve(batch, format, new HadoopJob(name, files, reading(options, sense, integrality))));
        }

        /** A read that may succeed elsewhere or later fails the task, unless that would fail the whole job. */
        private String solve(Batch batch, ResultLines format, HadoopJob job) {
            List<String> lines = new ArrayList<>(1);
            batch.solve(List.of(job), (same, result) -> {
                if (job.passingFailure != null && TaskContext.get().attemptNumber() + 1 < attempts) {
                    throw new IllegalStateException(result.message(), job.passingFailure);
                }
                lines.add(format.of(job.name(), result, result.readWarnings(), Map.of()));
            });
            if (lines.isEmpty()) {
                throw ResultLines.stopped();
            }
            return lines.get(0);
        }
    }

    record OfScenarios(Broadcast<SharedBase> shared, String flags, Integrality integrality, Extras extras)
            implements FlatMapFunction<Iterator<Scenario>, String> {
        @Override
        public Iterator<String> call(Iterator<Scenario> scenarios) {
            SharedBase base = shared.value();
            Options options = untilKilled(flags);
            ScenarioSolver solver = new ScenarioSolver(base.model(), options, base.start(), integrality);
            ResultLines format = new ResultLines(extras, base.model(), options);
            return lazily(scenarios, scenario -> {
                Map<String, Object> fields = scenario.labels().isEmpty()
                        ? Map.of("scenario", scenario.name())
                        : Map.of("scenario", scenario.name(), "labels", scenario.labels());
                return format.of(base.file(), solver.solve(scenario), base.warnings(), fields);
            });
        }
    }

    private static final class HadoopJob implements Job {
        private final String name;
        private final HadoopFiles files;
        private final ReadOptions reading;
        private @Nullable Exception passingFailure;

        HadoopJob(String name, HadoopFiles files, ReadOptions reading) {
            this.name = name;
            this.files = files;
            this.reading = reading;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public ModelFile load() throws IOException {
            try {
                return files.read(name, reading);
            } catch (IOException | RuntimeException e) {
                passingFailure = HadoopFiles.mayPass(e) ? e : null;
                throw e;
            }
        }
    }

    /** Returns the options with a deadline that the killing of the calling thread's task cancels. */
    private static Options untilKilled(String flags) {
        Deadline deadline = Deadline.never();
        KillWatcher.start(deadline::cancel);
        return SolverFlags.read(flags).withDeadline(deadline);
    }

    private static <T> Iterator<String> lazily(Iterator<T> items, Function<T, String> solve) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return items.hasNext();
            }

            @Override
            public String next() {
                return solve.apply(items.next());
            }
        };
    }
}
