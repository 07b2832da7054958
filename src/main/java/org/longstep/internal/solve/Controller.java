package org.longstep.internal.solve;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.edit.EditableProgram;
import org.longstep.internal.edit.Room;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.StopSignal;
import org.longstep.internal.solve.result.VerifiedResult;
import org.longstep.internal.solve.result.VerifiedSolution;
import org.longstep.internal.solve.start.EngineEntrant;
import org.longstep.model.Method;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Phase;
import org.longstep.model.Solution;
import org.longstep.model.Start;
import org.longstep.model.Status;

/**
 * Owns all that a solver keeps between solves, and alone decides where the next one starts. It is always in one {@link
 * State}, and each public method says which one it leaves.
 */
public final class Controller {
    private final SolveContext context;
    private EditableProgram program;
    /** Holds the result; made by the first solve of the program in its present size. */
    private @Nullable Run run;

    private State state = State.COLD;
    private Seed seed = Seed.NONE;
    private @Nullable EngineEntrant engine;
    /** While {@code COLD} with a snapshot's basis and matrix: that snapshot. */
    private @Nullable Snapshot restored;
    /** Of the last snapshot that a solve began from, while the program's matrix and the engine's options stay. */
    private @Nullable SavedStart savedStart;

    private History history = new History();
    /** Options that a listener has set, and that the running solve cannot follow. */
    private @Nullable Options deferredOptions;

    private boolean hasResult;
    private double seconds;

    private enum State {
        /** The next solve begins a run from {@code seed}: with presolve if that is empty, and else in a new engine. */
        COLD,
        /** A limit or a gap has stopped {@code run}, and the next solve goes on with it exactly there. */
        PAUSED,
        /** The next solve begins a run in {@code engine}, which holds a basis with its factors and weights. */
        WARM,
        /** Within {@link #solve}. Only a listener can call now, and it may only cancel or set options. */
        SOLVING
    }

    /** Starts {@code COLD}, with an empty seed. */
    public Controller(Model model, Options options) {
        program = new EditableProgram(model);
        context = new SolveContext(options);
    }

    /**
     * Solves. After a stop it is {@code PAUSED}. Otherwise it is {@code WARM} if an engine ran on the program itself,
     * and else {@code COLD} with the last basis as its seed. After an exception it is {@code COLD} with an empty seed.
     */
    public Status solve() {
        requireIdle();
        Options options = context.options();
        StopSignal signal = context.budget.signal;
        signal.start(options.timeLimit(), options.deadline().orElse(null));
        context.budget.start(options.iterationLimit());
        context.clock.start(options.timings());
        hasResult = false;
        try {
            prepareProgram();
            Run running = run();
            if (state == State.PAUSED || begin(running)) {
                state = State.SOLVING;
                boolean hasEnded = running.advance();
                state = State.PAUSED;
                if (hasEnded) {
                    endRun();
                }
            }
            context.clock.enter(Phase.VERIFICATION);
            seconds = signal.seconds();
            hasResult = true;
            return running.result.status();
        } finally {
            signal.end();
            if (!hasResult) {
                // A listener threw, or memory ran out, in the middle of a step.
                forgetRun();
                savedStart = null;
            }
            if (deferredOptions != null) {
                setOptions(deferredOptions);
            }
        }
    }

    /** Stops the running solve, or else the next one. The state is as after any other stop. */
    public void cancel() {
        context.budget.signal.cancel();
    }

    /**
     * Must come before a cost or a bound of the {@link #program} gets another value. A paused run ends as if it had
     * finished, so the basis that it had reached is kept; in presolve or the interior method it has none. The point and
     * the bound are dropped.
     */
    public void beforeChange() {
        endRun();
        if (engine != null) {
            engine.giveUpRun();
        }
        if (run != null) {
            run.result.forgetPointAndBound();
        }
    }

    /**
     * The same before a change of the matrix, which adds at most so many entries. If the program has no
     * room for it, it grows, and {@code WARM} becomes {@code COLD} with the engine's basis and weights as the seed.
     */
    public void beforeMatrixChange(Room room, int entries) {
        withdrawResult();
        beforeChange();
        if (run != null) {
            run.result.forgetBasis();
        }
        if (!program.prepareFor(room, entries)) {
            if (program.isWasteful()) {
                makePlain();
            }
            dropEngine();
            run = null;
            seed = seed.reshaped(program.grow(entries), program.lp().columnCount);
        }
    }

    /**
     * Takes the options of later solves. Limits, gaps, threads, timings and progress change no state. Any other change
     * ends a paused run. One of the method, the update rule or the kernels also turns {@code WARM} into {@code COLD},
     * with the engine's basis as the seed.
     */
    public void setOptions(Options options) {
        Options old = context.options();
        deferredOptions = null;
        if (state == State.SOLVING && !(suitSameEngine(old, options) && takeSamePath(old, options))) {
            deferredOptions = options;
            return;
        }
        if (!suitSameEngine(old, options)) {
            dropEngine();
        } else if (!takeSamePath(old, options)) {
            endRun();
        }
        context.setOptions(options);
    }

    /** Becomes {@code COLD} with this seed, by the model's indices, and drops the point, the bound and the basis. */
    public void startFrom(Seed newSeed) {
        withdrawResult();
        forgetRun();
        makePlain();
        savedStart = null;
        seed = newSeed;
    }

    /**
     * Returns all that {@link #restore} needs. A paused run goes on as it was, unless it is recovering from a refusal.
     */
    public Snapshot snapshot() {
        requireIdle();
        if (state == State.PAUSED && run().hasClaimed()) {
            endRun();
        }
        History known = history.copy();
        if (state == State.PAUSED) {
            run().record(known);
        }
        Seed bySlot = state == State.PAUSED ? run().seed() : engine != null ? engine.seed() : seed;
        return new Snapshot(program.model(), bySlot.reshaped(program.variables(), program.columns.count()), known);
    }

    /**
     * Becomes {@code COLD} with a snapshot's model and seed. Nothing that came before has any effect on the next solve.
     */
    public void restore(Snapshot snapshot) {
        withdrawResult();
        forgetRun();
        if (!program.takeNumbersOf(snapshot.model)) {
            program = new EditableProgram(snapshot.model);
            run = null;
            savedStart = null;
        }
        restored = snapshot.seed.basis != null ? snapshot : null;
        seed = snapshot.seed;
        history = snapshot.history.copy();
        context.budget.signal.end();
    }

    /** Becomes what a new controller is: {@code COLD} with an empty seed, and with no cancellation pending. */
    public void reset() {
        startFrom(Seed.NONE);
        history = new History();
        context.budget.signal.end();
    }

    /** Makes the last result unreadable. The state stays as it is. */
    public void withdrawResult() {
        requireIdle();
        hasResult = false;
    }

    public Options options() {
        return deferredOptions != null ? deferredOptions : context.options();
    }

    /** Returns the model under edit. A change must follow {@link #beforeChange} or {@link #beforeMatrixChange}. */
    public EditableProgram program() {
        return program;
    }

    /** Returns the last solve's support changes and interior steps. */
    public long iterations() {
        return context.budget.iterations();
    }

    /** Returns the start that leads the running solve, if one is running and has a start. */
    public Optional<Start> leadingStart() {
        return state == State.SOLVING ? run().leadingStart() : Optional.empty();
    }

    /** Returns the last solve's result, and throws if there is none. */
    public VerifiedResult result() {
        if (!hasResult) {
            throw new IllegalStateException("the model has not been solved since it was last changed");
        }
        return run().result;
    }

    /** Returns a copy of the last solve's result. */
    public Solution solution() {
        VerifiedResult result = result();
        return new VerifiedSolution(program.model(), result, run().starts, context, seconds);
    }

    private void requireIdle() {
        if (state == State.SOLVING) {
            throw new IllegalStateException("a listener may cancel its solver or set options, but not edit or solve");
        }
    }

    private void forgetRun() {
        history.isFarFromOptimum = false;
        becomeCold(Seed.NONE);
        if (run != null) {
            run.clear();
            run.result.forgetPointAndBound();
            run.result.forgetBasis();
        }
    }

    /** Brings the program and the engine up to date with the edits. Only MDHPM's warm runs work among vacant slots. */
    private void prepareProgram() {
        if (state == State.PAUSED) {
            return;
        }
        Options options = context.options();
        boolean isWarm = engine != null || seed.basis != null;
        boolean showsVariables = options.exact() || options.iterationListener().isPresent();
        if (!isWarm || showsVariables || options.method() != Method.MDHPM || program.isWasteful()) {
            makePlain();
        }
        program.merge();
        if (engine != null && !engine.follow(program.change)) {
            dropEngine();
        }
        program.change.clear();
        program.noteSolve();
    }

    /** Gives up the spare slots, and the engine with them. Its basis is repaired when the next one takes it. */
    private void makePlain() {
        if (!program.isPlain()) {
            dropEngine();
            seed = seed.reshaped(program.variables(), program.columns.count());
            program = new EditableProgram(program.model());
            run = null;
        }
    }

    private Run run() {
        if (run == null) {
            run = new Run(program, context);
        }
        return run;
    }

    /**
     * Begins a run, unless two bounds cross, which needs none, or a restored basis cannot be factorised in time. The
     * state then stays as it is.
     */
    private boolean begin(Run running) {
        running.starts.clear();
        running.result.beginRun();
        if (running.result.keepCrossedBounds()) {
            return false;
        }
        if (restored != null && context.options().method() == Method.MDHPM) {
            engine = savedStartOf(restored).restore();
            if (engine == null) {
                running.result.reportStop(context.budget.stopReason());
                return false;
            }
        }
        if (engine != null) {
            running.begin(engine, history);
        } else {
            running.begin(seed, history);
        }
        restored = null;
        seed = Seed.NONE;
        engine = null;
        return true;
    }

    private SavedStart savedStartOf(Snapshot snapshot) {
        context.clock.enter(Phase.START);
        if (savedStart == null || !savedStart.snapshot.equals(snapshot)) {
            savedStart = new SavedStart(snapshot, program.lp(), context);
        }
        return savedStart;
    }

    /** Leaves {@code PAUSED} for the best start that the run has to offer. */
    private void endRun() {
        if (state != State.PAUSED) {
            return;
        }
        Run ended = run();
        ended.record(history);
        engine = ended.warmEngine();
        if (engine != null) {
            state = State.WARM;
        } else {
            becomeCold(ended.seed());
        }
        ended.clear();
    }

    private void dropEngine() {
        restored = null;
        savedStart = null;
        endRun();
        if (engine != null) {
            becomeCold(engine.seed());
        }
    }

    private void becomeCold(Seed newSeed) {
        state = State.COLD;
        seed = newSeed;
        engine = null;
        restored = null;
    }

    private static boolean suitSameEngine(Options one, Options other) {
        return one.method() == other.method()
                && one.update() == other.update()
                && one.kernels() == other.kernels()
                && one.nativeLapack() == other.nativeLapack();
    }

    private static boolean takeSamePath(Options one, Options other) {
        return one.presolve() == other.presolve()
                && one.crossover() == other.crossover()
                && one.start() == other.start()
                && one.exact() == other.exact()
                && one.feasibleFirst() == other.feasibleFirst()
                && one.feasibilityTolerance() == other.feasibilityTolerance()
                && one.optimalityTolerance() == other.optimalityTolerance()
                && one.eta() == other.eta()
                && one.step() == other.step()
                && one.iterationListener().isPresent()
                        == other.iterationListener().isPresent();
    }
}
