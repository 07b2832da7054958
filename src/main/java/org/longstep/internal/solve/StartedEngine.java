package org.longstep.internal.solve;

import org.jspecify.annotations.Nullable;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.engine.refine.Correction;
import org.longstep.internal.engine.report.Rival;
import org.longstep.internal.interior.InteriorMethod.Outcome;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.Answer;
import org.longstep.internal.lp.InteriorPoint;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.SolveContext;
import org.longstep.model.Options;
import org.longstep.model.Start;
import org.longstep.model.Status;

/**
 * An engine with the start that it is to take. Each start hands its result to one of the engine's {@code startFrom}
 * methods, and falls back to the crash if it has none. One that a limit stops returns an answer without a basis, and
 * keeps its state for the next solve until {@link #dropStart}.
 */
final class StartedEngine {
    private final LinearProgram lp;
    private final Scaling scaling;
    private final Monitor monitor;
    private final SolveContext context;
    private final StartReport report;
    private Engine engine;
    /** The start that is still to be taken or, after a limit, to be finished. */
    private @Nullable Start pending;

    private @Nullable InteriorStart interior;
    private @Nullable StartChoice choice;

    /** Takes the warm start if there is one, and else the cold one. */
    StartedEngine(
            LinearProgram lp,
            Scaling scaling,
            WarmStart warm,
            Start cold,
            Monitor monitor,
            SolveContext context,
            StartReport report) {
        this.lp = lp;
        this.scaling = scaling;
        this.monitor = monitor;
        this.context = context;
        this.report = report;
        engine = warm.newEngine(lp, scaling, monitor, context);
        pending = warm.isEmpty() ? cold : null;
    }

    Answer solve(Accuracy accuracy, boolean feasibleFirst) {
        if (pending == null) {
            return engine.solve(accuracy, feasibleFirst, Rival.NONE);
        }
        report.noteStart(Start.CRASH);
        Answer answer = switch (pending) {
            case CRASH -> engine.solve(accuracy, feasibleFirst, Rival.NONE);
            case INTERIOR -> fromInterior(accuracy);
            case AUTO -> fromBetterStart(accuracy, feasibleFirst);
        };
        if (!answer.wasStopped()) {
            dropStart();
        }
        return answer;
    }

    Answer correct(Correction correction) {
        return engine.correct(correction);
    }

    double[] weights() {
        return engine.weights();
    }

    /** Follows a change of costs or bounds, after which the engine goes on from whatever support it has. */
    void noteChange() {
        engine.noteChange();
        dropStart();
    }

    private Answer fromBetterStart(Accuracy accuracy, boolean feasibleFirst) {
        Options options = context.options();
        // A trace comes from MDHPM's own steps.
        if (options.iterationListener().isPresent()) {
            return engine.solve(accuracy, feasibleFirst, Rival.NONE);
        }
        // Which early point a race gave, or where a gap stopped it, would depend on the clock.
        boolean mayRace = options.solveThreads() > 1 && !feasibleFirst && !GapTest.isWanted(options);
        return mayRace ? fromBothAtOnce(accuracy) : fromCrashUntilOvertaken(accuracy, feasibleFirst);
    }

    private Answer fromCrashUntilOvertaken(Accuracy accuracy, boolean feasibleFirst) {
        if (choice == null) {
            choice = new StartChoice(lp, interior(), context.budget);
        }
        choice.beforeRun();
        Answer answer = engine.solve(accuracy, feasibleFirst, choice);
        return choice.hasChosenInterior() ? fromInterior(accuracy) : answer;
    }

    private Answer fromInterior(Accuracy accuracy) {
        pending = Start.INTERIOR;
        InteriorStart running = interior();
        Outcome outcome = running.run(monitor);
        report.noteInterior(running.report());
        if (outcome == Outcome.STOPPED || outcome == Outcome.WITHIN_GAP) {
            report.noteStart(Start.INTERIOR);
            Answer answer = running.answer();
            answer.status = outcome == Outcome.STOPPED ? context.budget.stopStatus() : Status.WITHIN_GAP;
            return answer;
        }
        InteriorPoint point = running.point();
        dropStart();
        if (point != null) {
            report.noteStart(Start.INTERIOR);
            engine.startFrom(point);
        }
        return engine.solve(accuracy, false, Rival.NONE);
    }

    private Answer fromBothAtOnce(Accuracy accuracy) {
        StartRace race = new StartRace(lp, scaling, context);
        try {
            Answer answer = engine.solve(accuracy, false, race);
            StartRace.Finish won = race.decide();
            if (won == null) {
                return answer;
            }
            report.noteStart(Start.INTERIOR);
            report.noteInterior(won.run());
            dropStart();
            engine = new WarmStart(won.answer().basis, null, null).newEngine(lp, scaling, monitor, context);
            return engine.solve(accuracy, false, Rival.NONE);
        } finally {
            race.close();
        }
    }

    private InteriorStart interior() {
        if (interior == null) {
            interior = new InteriorStart(lp, scaling, context.options().solveThreads(), context);
        }
        return interior;
    }

    private void dropStart() {
        pending = null;
        interior = null;
        choice = null;
    }
}
