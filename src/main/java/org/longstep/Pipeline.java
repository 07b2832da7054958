package org.longstep;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.lp.Answer;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.PhaseClock;
import org.longstep.internal.presolve.Presolve;
import org.longstep.internal.presolve.Presolved;
import org.longstep.internal.reference.ReferenceMethod;
import org.longstep.internal.verify.Verifier;
import org.longstep.model.Method;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Phase;
import org.longstep.model.Status;

/**
 * The solves of one matrix: presolve, scale, start, iterate, undo, verify, and the recovery when verification fails. It
 * keeps whatever lets the next solve go on from the last.
 */
final class Pipeline {
    private static final int STRICTEST = 2;

    final LinearProgram lp;
    final Findings findings;

    private final Model names;
    private final Budget budget;
    private final PhaseClock clock;
    /** A start that no method has taken over yet. */
    private WarmStart pending;

    private @Nullable Engine engine;
    /** Kept only while a limit has cut it short. */
    private @Nullable ReducedSolve reducedSolve;

    private boolean presolveWasCutShort;

    Pipeline(Model model, WarmStart start, Budget budget, PhaseClock clock) {
        this.budget = budget;
        this.clock = clock;
        names = model;
        pending = start;
        lp = LinearProgram.of(model);
        findings = new Findings(lp, LinearProgram.sign(model.sense()), budget);
    }

    /** Must follow every change of a cost or a bound in {@link #lp}. */
    void noteChange() {
        if (engine != null) {
            engine.noteChange();
        }
        reducedSolve = null;
        findings.forget();
    }

    /** Drops all that earlier solves left, so that the next one is that of a new solver. */
    void restart(WarmStart start) {
        pending = start;
        engine = null;
        presolveWasCutShort = false;
        findings.hasBasis = false;
        noteChange();
    }

    /** Returns the start that the next solve would have. */
    WarmStart warmStart() {
        if (!pending.isEmpty() || !findings.hasBasis) {
            return pending;
        }
        return new WarmStart(findings.basis.clone(), engine == null ? null : engine.weights(), findings.values.clone());
    }

    void run(Options options) {
        WarmStart start = engine == null ? warmStart() : WarmStart.NONE;
        findings.begin(options);
        int crossed = Verifier.crossedBound(lp);
        if (crossed >= 0) {
            reportCrossedBounds(crossed);
            pending = start;
        } else if (options.method() != Method.MDHPM) {
            runReference(options, start);
        } else {
            runEngine(options, start);
        }
    }

    private void reportCrossedBounds(int variable) {
        int n = lp.columnCount;
        String name = variable < n ? "column '" + names.columnName(variable) : "row '" + names.rowName(variable - n);
        findings.status = Status.INFEASIBLE;
        findings.message = name + "' has a lower bound above its upper bound";
        Arrays.fill(findings.ray, 0);
    }

    private void runReference(Options options, WarmStart start) {
        pending = WarmStart.NONE;
        ReferenceMethod method = Engines.createReference(lp, options, findings, budget, clock);
        Answer answer = new Answer(lp.rowCount, lp.columnCount);
        method.solve(start.basis, start.point, 0, answer);
        for (int strictness = 1; !verify(answer) && strictness <= STRICTEST; strictness++) {
            method.solve(answer.basis, answer.values, strictness, answer);
        }
        if (!findings.status.isVerdict()) {
            // The findings keep only a feasible point, and phase one goes on from one that is not.
            pending = new WarmStart(answer.basis, null, answer.values);
        }
    }

    private void runEngine(Options options, WarmStart given) {
        pending = WarmStart.NONE;
        WarmStart start = given;
        if (!mayPresolve(options)) {
            reducedSolve = null;
        } else if (reducedSolve != null || (engine == null && start.isEmpty())) {
            if (runPresolved(options)) {
                return;
            }
            start = warmStart();
        }
        if (engine == null) {
            engine = startEngine(options, start, true);
        }
        boolean settled = runWithRecovery(engine, options);
        // The last resorts are to forget the start and the wish for a feasible point, and then the scaling too.
        for (int resort = 0; resort < 2 && !settled && !findings.status.isVerdict(); resort++) {
            engine = startEngine(options, WarmStart.NONE, resort == 0);
            settled = runWithRecovery(
                    engine, options.withFeasibleFirst(false).withGap(0).withRelativeGap(0));
        }
    }

    /** A gap and a trace are about the caller's own variables. */
    private boolean mayPresolve(Options options) {
        return options.presolve()
                && !presolveWasCutShort
                && !options.feasibleFirst()
                && options.iterationListener().isEmpty();
    }

    /** Returns false if the original has still to be solved, from the findings' basis if they have one. */
    private boolean runPresolved(Options options) {
        ReducedSolve solve = reducedSolve;
        if (solve == null) {
            clock.enter(Phase.PRESOLVE);
            Presolved presolved = Presolve.run(lp, budget);
            if (presolved.outcome() != Presolved.Outcome.REDUCED) {
                // Not tried again, or a run of short deadlines would never get past it.
                presolveWasCutShort = presolved.outcome() == Presolved.Outcome.STOPPED;
                findings.status = budget.stopStatus();
                return presolveWasCutShort;
            }
            solve = new ReducedSolve(lp, presolved, findings, budget, clock);
        }
        if (!solve.prepare(options)) {
            reducedSolve = solve;
            findings.status = budget.stopStatus();
            return true;
        }
        Answer answer = solve.solve(options, 0);
        boolean settled = verify(answer);
        if (!settled && answer.status == Status.OPTIMAL) {
            settled = verify(solve.solve(options, 1));
        }
        reducedSolve = settled && !findings.status.isVerdict() ? solve : null;
        return settled;
    }

    private Engine startEngine(Options options, WarmStart start, boolean scaled) {
        Engine started = Engines.create(lp, scaled, options, budget, clock);
        if (start.basis != null) {
            started.startFrom(start.basis, start.weights);
        }
        if (start.point != null) {
            started.startFrom(start.point);
        }
        return started;
    }

    private boolean runWithRecovery(Engine running, Options options) {
        for (int strictness = 0; strictness <= STRICTEST; strictness++) {
            if (verify(running.solve(options, strictness, findings, findings.sign))) {
                return true;
            }
        }
        return false;
    }

    private boolean verify(Answer answer) {
        clock.enter(Phase.VERIFICATION);
        return findings.accept(answer);
    }
}
