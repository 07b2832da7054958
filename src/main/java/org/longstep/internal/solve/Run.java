package org.longstep.internal.solve;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.edit.EditableProgram;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.exact.ExactAnswer;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.Standing;
import org.longstep.internal.lp.StopReason;
import org.longstep.internal.solve.recovery.ExactFinish;
import org.longstep.internal.solve.recovery.Remedy;
import org.longstep.internal.solve.result.Judge;
import org.longstep.internal.solve.result.ProgressMonitor;
import org.longstep.internal.solve.result.VerifiedResult;
import org.longstep.internal.solve.start.Attempt;
import org.longstep.internal.solve.start.ColdRun;
import org.longstep.internal.solve.start.EngineEntrant;
import org.longstep.internal.solve.start.Portfolio;
import org.longstep.internal.solve.start.PublishedAttempt;
import org.longstep.internal.solve.start.StartReport;
import org.longstep.internal.verify.Grade;
import org.longstep.model.Method;
import org.longstep.model.Options;
import org.longstep.model.Phase;
import org.longstep.model.Start;
import org.longstep.model.Status;

/**
 * The way from a start to a verdict, which may take many solves: the opening portfolio, the remedies for refused
 * claims, and exact arithmetic. One object serves all runs on a program in turn, so that a warm one allocates nothing.
 */
final class Run {
    /** Each correction gains some eight digits on one side, the point or the duals. */
    private static final int MOST_CORRECTIONS = 4;
    /** A correction that leaves less than this share of the least error so far does not count. */
    private static final double CLEAR_PROGRESS = 1e-2;
    /**
     * A remedy may take this multiple of the work up to the first claim, and {@link #LEAST_RETRY_WORK} more. So may all
     * remedies together once there is a verdict, and only a better proof is sought.
     */
    private static final int RETRY_WORK_PER_WORK = 2;
    /** A correction that takes more than this part of a remedy's work has lost its way. */
    private static final int CORRECTIONS_PER_REMEDY_WORK = 4;
    /** An optimum that only uses the tolerance is nearly always right, so the search for a better one gets less. */
    private static final int POLISHES_PER_REMEDY_WORK = 24;

    private static final long LEAST_RETRY_WORK = 100_000_000;
    /** Exact arithmetic as a last resort may take this much, and as much again as all work before it. */
    private static final long LEAST_LAST_RESORT_WORK = 50_000_000;

    final VerifiedResult result;
    final StartReport starts = new StartReport();

    private final LinearProgram lp;
    private final SolveContext context;
    private final Judge judge;
    private final ProgressMonitor monitor;
    private final Portfolio opening;
    private final ColdRun cold;

    private @Nullable EngineEntrant warm;
    /** The attempt whose claim is due. */
    private Attempt current;
    /** The attempt that the next one starts from: the last, unless that worked on auxiliary programs. */
    private Attempt main;

    private Remedy remedy = Remedy.NONE;
    /** Since the last remedy or clear progress. */
    private int corrections;

    private double leastDualError;
    private @Nullable Claim lastClaim;
    private @Nullable ExactFinish exact;
    private long coldWork;
    private boolean hasStopped;
    /** Whether no further claim is to be sought in doubles. */
    private boolean isExhausted;

    private long retryWork;
    /** The work at which the search for a better proof ends. */
    private long searchEnd;

    Run(EditableProgram program, SolveContext context) {
        this.context = context;
        lp = program.lp();
        judge = new Judge(lp, context);
        result = new VerifiedResult(program, judge, context);
        monitor = new ProgressMonitor(lp, judge, result, context);
        opening = new Portfolio(context);
        cold = new ColdRun(lp, context);
        current = opening;
        main = opening;
    }

    /**
     * Begins a run from a seed, which may be empty.
     *
     * @param history what earlier runs have shown
     */
    void begin(Seed seed, History history) {
        if (context.options().method() != Method.MDHPM) {
            begin(new PublishedAttempt(lp, seed, Accuracy.NORMAL, context));
        } else if (seed.isEmpty()) {
            opening.add(cold.begin(history.coldWork, true));
            begin(opening);
        } else {
            begin(EngineEntrant.from(seed, lp, context), history);
        }
    }

    /** Begins a run from a warm engine. A cold run stands by, except under a trace, which shows one method's steps. */
    void begin(EngineEntrant engine, History history) {
        warm = engine.begin(Accuracy.NORMAL, context.options().feasibleFirst());
        warm.setFarFromOptimum(history.isFarFromOptimum);
        opening.add(warm);
        if (context.options().iterationListener().isEmpty()) {
            opening.add(cold.begin(history.coldWork, false));
        }
        begin(opening);
    }

    /** Goes on; returns true if the run has ended, and false if the caller's limits or gap have stopped it. */
    boolean advance() {
        monitor.beginSolve();
        result.reportVerdict();
        boolean hasEnded = exact != null ? finishExactly(exact) : advanceInDoubles();
        monitor.endSolve();
        return hasEnded;
    }

    /** Returns the start of the attempt that is advancing, unless that goes on from a basis. */
    Optional<Start> leadingStart() {
        StartReport report = new StartReport();
        current.report(report);
        return report.start();
    }

    /**
     * Returns the engine that the next run can go on with, if one has worked on the program itself with its scaling.
     */
    @Nullable
    EngineEntrant warmEngine() {
        Engine engine = bestStart().engine();
        if (engine == null || !engine.solves(lp) || remedy == Remedy.RESTART_UNSCALED) {
            return null;
        }
        return warm != null && engine.equals(warm.engine()) ? warm : EngineEntrant.of(engine, lp, context);
    }

    /** Returns what the next run should start from, if it has no {@link #warmEngine}. */
    Seed seed() {
        return bestStart().seed();
    }

    /** Returns whether a claim has been judged. Before that, reading the {@link #seed} changes nothing. */
    boolean hasClaimed() {
        return lastClaim != null;
    }

    /** Adds what this run has shown. */
    void record(History history) {
        history.coldWork = coldWork > 0 ? coldWork : history.coldWork;
        history.isFarFromOptimum = lastClaim == null && (warm == null || history.isFarFromOptimum);
    }

    /** Ends the run, finished or not, and lets go of its attempts. */
    void clear() {
        opening.clear();
        cold.clear();
        warm = null;
        current = opening;
        main = opening;
        lastClaim = null;
        exact = null;
    }

    private void begin(Attempt first) {
        current = first;
        main = first;
        remedy = Remedy.NONE;
        corrections = 0;
        coldWork = 0;
        hasStopped = false;
        isExhausted = false;
        searchEnd = Long.MAX_VALUE;
        leastDualError = Double.POSITIVE_INFINITY;
        monitor.beginRun();
        judge.beginRun();
        context.budget.forgetWork();
    }

    private boolean advanceInDoubles() {
        StopReason stop = monitor.isGapMet() && hasStopped ? StopReason.GAP : seekVerdict();
        // A verdict in hand ends the search for a better proof, unless the caller asked for an exact one.
        hasStopped = stop != null && (!result.hasVerdict() || context.options().exact());
        if (stop != null && hasStopped) {
            result.reportStop(monitor.isGapMet() ? StopReason.GAP : stop);
            return false;
        }
        context.budget.liftWorkLimit();
        exact = exactFinish();
        return exact == null || finishExactly(exact);
    }

    /** A warm engine that has not lost yet is worth more than a cold run that has not won. */
    private Attempt bestStart() {
        return remedy == Remedy.NONE && warm != null && opening.contains(warm) ? warm : main;
    }

    /** Has claims made and judged until one holds well or no remedy is left; returns null, or why it stopped sooner. */
    private @Nullable StopReason seekVerdict() {
        Budget budget = context.budget;
        while (!isExhausted) {
            Standing standing = current.advance(monitor);
            if (standing == Standing.PAUSED) {
                continue;
            }
            noteStarts(standing);
            Claim claim = current.claim();
            if (standing == Standing.STOPPED && budget.stopReason().isRequested()) {
                keepWhereItStands(claim);
                return budget.stopReason();
            }
            // An attempt that has used up its work counts as refused, and the next gets work of its own.
            budget.liftWorkLimit();
            Grade grade = judgeAndKeep(claim != null ? claim : Objects.requireNonNull(lastClaim));
            isExhausted = grade == Grade.HOLDS_RELATIVELY || budget.work() >= searchEnd || !beginRetry(grade);
            if (!result.hasVerdict() && monitor.isGapMet()) {
                return StopReason.GAP;
            }
        }
        return null;
    }

    private void noteStarts(Standing standing) {
        current.report(starts);
        if (current.ranShortOfMemory()) {
            starts.noteLackOfMemory();
        }
        if (standing == Standing.FINISHED && lastClaim == null && opening.contains(cold)) {
            coldWork = cold.budget().work();
        }
    }

    private void keepWhereItStands(@Nullable Claim partial) {
        context.clock.enter(Phase.VERIFICATION);
        // A pair that meets the gap stands as it is: a better bound could cost it its point.
        if (partial != null) {
            result.keepPartial(partial, !monitor.isGapMet());
        }
        if (!monitor.isGapMet()) {
            current.keepOtherIterates(monitor);
        }
    }

    private Grade judgeAndKeep(Claim claim) {
        context.clock.enter(Phase.VERIFICATION);
        long work = context.budget.work();
        if (lastClaim == null) {
            retryWork = LEAST_RETRY_WORK + RETRY_WORK_PER_WORK * Math.max(work, (long) cold.expectedWork());
        }
        lastClaim = claim;
        Grade grade = result.judgeAndKeep(claim);
        if (grade == Grade.HOLDS) {
            long allowed = judge.onlyUsesTolerance() ? retryWork / POLISHES_PER_REMEDY_WORK : retryWork;
            searchEnd = Math.min(searchEnd, work + allowed);
        }
        return grade;
    }

    /** Begins a correction of the last claim, or else the next remedy; returns false if there is neither. */
    private boolean beginRetry(Grade grade) {
        Claim claim = Objects.requireNonNull(lastClaim);
        if (current.goOnAfterClaim()) {
            return true;
        }
        Engine engine = current.engine();
        boolean wasPresolved = engine != null && !engine.solves(lp);
        // Duals that span many powers of ten are put right a few digits at a time.
        double error = claim instanceof Claim.Optimum ? judge.dualError() : 0;
        if (error > 0 && error < CLEAR_PROGRESS * leastDualError) {
            leastDualError = error;
            corrections = 0;
        }
        // What postsolve adds to the error is beyond a presolved engine.
        boolean isCorrectable = !wasPresolved
                && corrections < MOST_CORRECTIONS
                && (claim instanceof Claim.Optimum || (claim instanceof Claim.Infeasibility && grade == Grade.FAILS));
        long work = context.budget.work();
        if (engine != null && isCorrectable) {
            corrections++;
            engine.beginCorrection(judge.correction());
            context.budget.limitWork(Math.min(searchEnd, work + retryWork / CORRECTIONS_PER_REMEDY_WORK));
            return true;
        }
        context.budget.limitWork(Math.min(searchEnd, work + retryWork));
        Remedy next = remedy.next(
                claim, wasPresolved, result.hasVerdict(), context.options().method());
        if (next == null) {
            return false;
        }
        remedy = next;
        corrections = 0;
        current = remedy.begin(main, lp, context);
        if (remedy != Remedy.SPLIT_UNBOUNDEDNESS) {
            main = current;
            opening.clear();
            cold.clear();
        }
        return true;
    }

    /**
     * On request exact arithmetic runs to the end. Otherwise it is the engine's last resort, within a counted budget.
     */
    private @Nullable ExactFinish exactFinish() {
        Options options = context.options();
        if (!options.exact() && (result.hasVerdict() || options.method() != Method.MDHPM)) {
            return null;
        }
        Claim claim = Objects.requireNonNull(lastClaim);
        byte[] basis = claim.basis() != null ? claim.basis() : main.seed().basis;
        long workLimit = options.exact() ? Long.MAX_VALUE : LEAST_LAST_RESORT_WORK + context.budget.work();
        return new ExactFinish(lp, claim, Objects.requireNonNull(basis), workLimit, context);
    }

    private boolean finishExactly(ExactFinish finish) {
        ExactAnswer answer = finish.advance();
        StopReason reason = context.budget.stopReason();
        if (answer.status().isVerdict()) {
            // Unless the caller asked for exactness, a point that is feasible within the tolerance wins here too.
            if (context.options().exact() || answer.status() != Status.INFEASIBLE || !result.isKnownFeasible()) {
                result.keepVerdict(answer);
            } else {
                result.noteExactConflict();
            }
            return true;
        }
        result.reportStop(reason);
        return !reason.isRequested();
    }
}
