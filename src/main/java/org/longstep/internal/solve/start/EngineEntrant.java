package org.longstep.internal.solve.start;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.Iterate;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.ProgramChange;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.Standing;
import org.longstep.model.InteriorRun;
import org.longstep.model.Phase;
import org.longstep.model.Start;

/** The engine, from its crash or from a warm start. It is built when it first runs. */
public final class EngineEntrant implements Entrant {
    /** From a crash, the forecast allows so many pivots, at their latest cost, for each infeasibility that is left. */
    private static final double PIVOTS_PER_INFEASIBILITY = 7.5;
    /** And this multiple of the work so far, since a solve that has been long tends to stay so. */
    private static final double FUTURE_WORK_PER_PAST_WORK = 1.5;
    /** Without costs every step is degenerate, and a few infeasibilities can last for very many of them. */
    private static final double FUTURE_WORK_PER_DEGENERATE_WORK = 6;

    /** A warm start gives way once it has cost one and a half times what its rival is expected to. */
    private static final double WARM_FORECAST_PER_WORK = 2.0 / 3;

    private final LinearProgram lp;
    private final SolveContext context;
    /** Null for the usual one, made with the engine. */
    private final @Nullable Scaling scaling;

    private Seed seed;
    private @Nullable Engine engine;

    /** Present while it may still try sifting. */
    private @Nullable MemoryPlan memoryForSifting;

    /** While present, the engine waits for its result. */
    private @Nullable Sifting sifting;

    /** What sifting has reached, until the engine has a claim. */
    private @Nullable Iterate sifted;

    private @Nullable InteriorRun siftedByInterior;
    private boolean ranShortOfMemory;
    private Accuracy accuracy = Accuracy.NORMAL;
    private boolean feasibleFirst;
    private double forecast = Double.POSITIVE_INFINITY;
    private long workAtPause;
    private long iterationsAtPause;
    private boolean isFromCrash;
    private boolean isFarFromOptimum;

    private EngineEntrant(LinearProgram lp, @Nullable Scaling scaling, Seed seed, SolveContext context) {
        this.lp = lp;
        this.scaling = scaling;
        this.seed = seed;
        this.context = context;
        isFromCrash = seed.isEmpty();
        isFarFromOptimum = isFromCrash;
    }

    public static EngineEntrant fromCrash(LinearProgram lp, Scaling scaling, SolveContext parent) {
        return new EngineEntrant(lp, scaling, Seed.NONE, parent.child());
    }

    public static EngineEntrant from(Seed seed, LinearProgram lp, SolveContext parent) {
        return new EngineEntrant(lp, null, seed, parent.child());
    }

    /** Takes over an engine on the same program from whichever attempt made it. */
    public static EngineEntrant of(Engine engine, LinearProgram lp, SolveContext parent) {
        engine.context().budget.moveUnder(parent.budget);
        EngineEntrant entrant = new EngineEntrant(lp, null, Seed.NONE, engine.context());
        entrant.engine = engine;
        entrant.isFromCrash = false;
        return entrant;
    }

    /** Prepares a run, from wherever the engine stands. */
    public EngineEntrant begin(Accuracy newAccuracy, boolean wantsFeasibleFirst) {
        accuracy = newAccuracy;
        feasibleFirst = wantsFeasibleFirst;
        if (engine != null) {
            isFromCrash = false;
            context.budget.forgetWork();
            iterationsAtPause = context.budget.iterations();
            workAtPause = 0;
            engine.begin(accuracy, feasibleFirst);
        }
        return this;
    }

    /** Lets one that starts from its crash try {@link Sifting}, at its first pause that makes it seem worthwhile. */
    void allowSifting(MemoryPlan memory) {
        memoryForSifting = memory;
    }

    /** Says whether its start is no better than a crash, so that its infeasibilities tell what is left to do. */
    public void setFarFromOptimum(boolean isFar) {
        isFarFromOptimum = isFar;
    }

    /** See {@link Engine#giveUpRun}. */
    public void giveUpRun() {
        if (engine != null) {
            engine.giveUpRun();
        }
    }

    /** See {@link Engine#follow}. */
    public boolean follow(ProgramChange change) {
        return engine == null || engine.follow(change);
    }

    @Override
    public Standing advance(Monitor monitor) {
        if (engine == null) {
            if (context.budget.isExpired()) {
                return Standing.STOPPED;
            }
            context.clock.enter(Phase.START);
            engine = new Engine(lp, scaling != null ? scaling : Scaling.of(lp), context);
            engine.startFrom(seed);
            engine.begin(accuracy, feasibleFirst);
            seed = Seed.NONE;
        }
        if (sifting != null) {
            Standing standing = sift(sifting, engine, monitor);
            if (standing == Standing.PAUSED || standing == Standing.STOPPED) {
                return standing;
            }
            sifting = null;
        }
        Standing standing = engine.advance(monitor);
        sifted = standing == Standing.FINISHED ? null : sifted;
        if (standing == Standing.PAUSED) {
            forecast = forecastAtPause(engine);
            if (memoryForSifting != null && Sifting.isWorthTrying(lp, forecast)) {
                sifting = new Sifting(lp, Objects.requireNonNull(scaling), memoryForSifting, engine, context);
                memoryForSifting = null;
            }
        }
        return standing;
    }

    @Override
    public Budget budget() {
        return context.budget;
    }

    @Override
    public double forecast() {
        return sifting != null ? sifting.workLeft() : forecast;
    }

    /** A warm start stays: its basis could not be had again, and a program with spare room has no crash. */
    @Override
    public void shelve() {
        if (isFromCrash) {
            engine = null;
            sifting = null;
            sifted = null;
            siftedByInterior = null;
        }
    }

    @Override
    public @Nullable Claim claim() {
        return engine == null ? null : engine.claim();
    }

    @Override
    public Seed seed() {
        return engine == null ? seed : engine.seed();
    }

    @Override
    public @Nullable Engine engine() {
        return engine;
    }

    @Override
    public void keepOtherIterates(Monitor monitor) {
        if (sifted != null) {
            monitor.keep(sifted);
        }
    }

    @Override
    public boolean ranShortOfMemory() {
        return ranShortOfMemory;
    }

    @Override
    public void report(StartReport report) {
        if (isFromCrash && siftedByInterior != null) {
            report.noteStart(Start.INTERIOR);
            report.noteInterior(siftedByInterior);
        } else if (isFromCrash) {
            report.noteStart(Start.CRASH);
        }
    }

    /** Goes on with sifting, and starts the engine from its result once there is one. */
    private Standing sift(Sifting running, Engine whole, Monitor monitor) {
        Standing standing = running.advance(monitor);
        sifted = running.reached();
        ranShortOfMemory = running.ranShortOfMemory();
        if (standing == Standing.FINISHED) {
            // The new start may take the place of a feasible point.
            if (feasibleFirst) {
                monitor.keep(whole.claim().iterate());
            }
            running.handOver(whole);
            siftedByInterior = running.interiorRun();
            whole.begin(accuracy, feasibleFirst);
        }
        return standing;
    }

    /**
     * A warm start's infeasibilities say little, since one pivot may mend many. Its forecast follows from the work so
     * far alone.
     */
    private double forecastAtPause(Engine paused) {
        Budget budget = context.budget;
        double perPivot = (double) (budget.work() - workAtPause) / Math.max(1, budget.iterations() - iterationsAtPause);
        workAtPause = budget.work();
        iterationsAtPause = budget.iterations();
        // No other start has a feasible point before its end, so one that is wanted first is found here.
        if (feasibleFirst && !paused.hasFeasiblePoint()) {
            return 0;
        }
        return isFarFromOptimum
                ? PIVOTS_PER_INFEASIBILITY * paused.infeasibilities() * perPivot
                        + (lp.hasCosts() ? FUTURE_WORK_PER_PAST_WORK : FUTURE_WORK_PER_DEGENERATE_WORK) * budget.work()
                : WARM_FORECAST_PER_WORK * budget.work();
    }
}
