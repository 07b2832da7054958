package org.longstep.batch;

import java.io.IOException;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.longstep.IntegerSolver;
import org.longstep.Solver;
import org.longstep.internal.check.Heap;
import org.longstep.internal.text.FileErrors;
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
    private final boolean inInputOrder;
    private final Integrality integrality;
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
        deadline = options.deadlineWithin(Double.POSITIVE_INFINITY);
        this.options = options.withDeadline(deadline);
        this.threads = threads;
        inInputOrder = false;
        integrality = Integrality.RELAXED;
        // Fixed before any model is read, so that the threads cannot change it.
        Heap.size();
    }

    private Batch(Batch original, boolean inInputOrder, Integrality integrality) {
        options = original.options;
        threads = original.threads;
        deadline = original.deadline;
        this.inInputOrder = inInputOrder;
        this.integrality = integrality;
    }

    /**
     * Returns this batch with its results in the order of its input; {@link #cancel} on either stops both. A result
     * waits for those before it, and while a few dozen for each thread are waiting, no more input is taken.
     */
    public Batch inInputOrder() {
        return new Batch(this, true, integrality);
    }

    /**
     * Returns this batch with another treatment of integer marks, which it otherwise relaxes; {@link #cancel} on either
     * stops both. Each scenario of an integer model is searched from scratch.
     *
     * @throws IllegalArgumentException if integers are enforced, and an {@link IntegerSolver} refuses the options
     */
    public Batch withIntegrality(Integrality newIntegrality) {
        newIntegrality.check(options);
        return new Batch(this, inInputOrder, newIntegrality);
    }

    /** Solves each job from scratch, and returns when all have ended. */
    public <J extends Job> void solve(Iterable<J> jobs, BiConsumer<? super J, Result> results) {
        solve(jobs, (job, result) -> result, results);
    }

    /**
     * The same, but the consumer gets what {@code prepare} makes of each result. That function runs on the thread that
     * solved the job, beside the others, so it is the place for slow work such as an analysis.
     */
    public <J extends Job, R> void solve(
            Iterable<J> jobs, BiFunction<? super J, Result, R> prepare, BiConsumer<? super J, R> results) {
        this.<J, R>run(jobs, JobTask::new, prepare, results);
    }

    /** Solves the base model, then each scenario from the base's basis, and returns when all have ended. */
    public void solveScenarios(Model base, Iterable<Scenario> scenarios, BiConsumer<Scenario, Result> results) {
        run(scenarios, scenarioTasks(base, false), (scenario, result) -> result, results);
    }

    /**
     * The same, with a function that prepares each result as for jobs. The solution is only lent to it, and is not
     * copied out of the solver unless more than its status, objective and bound is read. The function must take what it
     * needs: later reads may throw {@link IllegalStateException}.
     */
    public <R> void solveScenarios(
            Model base,
            Iterable<Scenario> scenarios,
            BiFunction<Scenario, Result, R> prepare,
            BiConsumer<Scenario, R> results) {
        run(scenarios, scenarioTasks(base, true), prepare, results);
    }

    /**
     * Stops this batch for good, from any thread: models in flight end as cancelled, and no more are taken.
     * Interrupting the thread that called it does the same. The options' deadline is not cancelled.
     */
    public void cancel() {
        deadline.cancel();
    }

    private Supplier<Workers.Task<Scenario>> scenarioTasks(Model base, boolean lends) {
        Basis start = integrality.searches(base) ? null : ScenarioSolver.startOf(Solver.solve(base, options));
        return () -> new ScenarioSolver(base, options, start, integrality).task(lends);
    }

    private <T, R> void run(
            Iterable<T> items,
            Supplier<Workers.Task<T>> tasks,
            BiFunction<? super T, Result, R> prepare,
            BiConsumer<? super T, R> results) {
        BiFunction<T, Result, Runnable> handOver = (item, result) -> {
            R prepared = prepare.apply(item, result);
            return () -> results.accept(item, prepared);
        };
        new Workers<>(items.iterator(), tasks, handOver, new Deliveries(inInputOrder, threads, deadline), deadline)
                .run(threads);
    }

    private final class JobTask<J extends Job> implements Workers.Task<J> {
        @Override
        public String nameOf(J job) {
            return job.name();
        }

        @Override
        public Result solve(J job) throws IOException {
            ModelFile file;
            try {
                file = job.load();
            } catch (OutOfMemoryError e) {
                throw FileErrors.heapTooSmall(job.name(), "the model", e);
            }
            return integrality.solve(file.model(), file.warnings(), options);
        }
    }
}
