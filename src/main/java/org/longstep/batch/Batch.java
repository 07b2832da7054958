package org.longstep.batch;

import java.io.IOException;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.longstep.Solver;
import org.longstep.internal.check.Heap;
import org.longstep.io.ModelFile;
import org.longstep.model.Basis;
import org.longstep.model.Deadline;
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
 *
 * <p>The options' limits apply to each model, and their deadline to the whole batch. Once it has expired, the models in
 * flight end {@linkplain Result#isCutShort cut short}, and the rest of the input is not taken and gets no result.
 */
public final class Batch {
    private final Options options;
    private final int threads;
    /** Lies within the caller's deadline, which {@link #cancel} and a failure must leave alone. */
    private final Deadline deadline;

    /** Makes a batch that uses every core. */
    public Batch(Options options) {
        this(options, Runtime.getRuntime().availableProcessors());
    }

    /** Makes a batch that uses this many threads, the caller's among them. */
    public Batch(Options options, int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("a batch needs at least one thread, not " + threads);
        }
        Objects.requireNonNull(options, "options");
        deadline = options.deadline().orElseGet(Deadline::never).within(Double.POSITIVE_INFINITY);
        this.options = options.withDeadline(deadline);
        this.threads = threads;
        // Fixed before any model is read, so that the threads cannot change it.
        Heap.size();
    }

    /** Solves each job from scratch, and returns when all have ended. */
    public <J extends Job> void solve(Iterable<J> jobs, BiConsumer<? super J, Result> results) {
        new Workers<J>(jobs.iterator(), JobTask::new, results, deadline).run(threads);
    }

    /** Solves the base model, then each scenario from the base's basis, and returns when all have ended. */
    public void solveScenarios(Model base, Iterable<Scenario> scenarios, BiConsumer<Scenario, Result> results) {
        Basis start = ScenarioSolver.startOf(Solver.solve(base, options));
        new Workers<>(scenarios.iterator(), () -> new ScenarioSolver(base, options, start).task(), results, deadline)
                .run(threads);
    }

    /**
     * Stops this batch for good, from any thread: models in flight end as cancelled, and no more are taken.
     * Interrupting the thread that called it does the same. The options' deadline is not cancelled.
     */
    public void cancel() {
        deadline.cancel();
    }

    private final class JobTask<J extends Job> implements Workers.Task<J> {
        @Override
        public String nameOf(J job) {
            return job.name();
        }

        @Override
        public Result solve(J job) throws IOException {
            ModelFile file = job.load();
            return Result.of(Solver.solve(file.model(), options), file.warnings(), deadline);
        }
    }
}
