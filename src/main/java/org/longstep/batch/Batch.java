package org.longstep.batch;

import java.io.IOException;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.longstep.Solver;
import org.longstep.io.ModelFile;
import org.longstep.model.Basis;
import org.longstep.model.Model;
import org.longstep.model.Options;

/**
 * Solves many models, or many scenarios of one, on several threads. No answer depends on the number of threads.
 *
 * <p>Input is taken as threads come free, and each result goes to the consumer as it ends, one call at a time, so
 * memory holds only the models in flight. A model's failure is that model's result. An exception from the input or the
 * consumer cancels the batch and is thrown on.
 *
 * <p>When memory runs out, in the consumer too, that model is tried once more with no other in flight. A consumer
 * should therefore prepare first and record last.
 */
public final class Batch {
    private final Options options;
    private final int threads;
    private final Cancellation cancellation = new Cancellation();

    /** Makes a batch that uses every core. */
    public Batch(Options options) {
        this(options, Runtime.getRuntime().availableProcessors());
    }

    /** Makes a batch that uses this many threads, the caller's among them. */
    public Batch(Options options, int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("a batch needs at least one thread, not " + threads);
        }
        this.options = Objects.requireNonNull(options, "options");
        this.threads = threads;
    }

    /** Solves each job from scratch, and returns when all have ended. */
    public <J extends Job> void solve(Iterable<J> jobs, BiConsumer<? super J, Result> results) {
        new Workers<J>(jobs.iterator(), JobTask::new, results, cancellation).run(threads);
    }

    /** Solves the base model, then each scenario from the base's basis, and returns when all have ended. */
    public void solveScenarios(Model base, Iterable<Scenario> scenarios, BiConsumer<Scenario, Result> results) {
        Basis start = ScenarioSolver.startOf(cancellation.solve(new Solver(base, options)));
        new Workers<>(
                        scenarios.iterator(),
                        () -> new ScenarioSolver(base, options, start, cancellation).task(),
                        results,
                        cancellation)
                .run(threads);
    }

    /**
     * Stops this batch for good, from any thread: models in flight end as cancelled, and no more are taken.
     * Interrupting the thread that called it does the same.
     */
    public void cancel() {
        cancellation.cancel();
    }

    private final class JobTask<J extends Job> implements Workers.Task<J> {
        @Override
        public String nameOf(J job) {
            return job.name();
        }

        @Override
        public Result solve(J job) throws IOException {
            ModelFile file = job.load();
            return Result.of(cancellation.solve(new Solver(file.model(), options)), file.warnings());
        }
    }
}
