package org.longstep;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.lp.Answer;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.PhaseClock;
import org.longstep.internal.presolve.Presolved;
import org.longstep.model.Options;
import org.longstep.model.Phase;
import org.longstep.model.Status;

/** The engine at work on a presolved program, with everything that it shows undone to the original. */
final class ReducedSolve implements Monitor {
    private final Presolved presolved;
    private final Findings findings;
    private final Budget budget;
    private final PhaseClock clock;
    private final Answer undone;
    private @Nullable Engine engine;

    ReducedSolve(LinearProgram original, Presolved presolved, Findings findings, Budget budget, PhaseClock clock) {
        this.presolved = presolved;
        this.findings = findings;
        this.budget = budget;
        this.clock = clock;
        undone = new Answer(original.rowCount, original.columnCount);
    }

    /** Makes the engine if there is time; returns whether any is left after that. */
    boolean prepare(Options options) {
        if (engine == null && !budget.isExpired()) {
            engine = Engines.create(presolved.reduced(), true, options, budget, clock);
        }
        return !budget.isExpired();
    }

    /** Rays are not undone: a claim that needs one, or that loses its basis, comes back as only a start. */
    Answer solve(Options options, int strictness) {
        Answer reduced = Objects.requireNonNull(engine).solve(options, strictness, this, findings.sign);
        clock.enter(Phase.PRESOLVE);
        boolean keepsBasis = presolved.undo(reduced, undone);
        boolean needsRay = reduced.status == Status.INFEASIBLE || reduced.status == Status.UNBOUNDED;
        undone.status =
                needsRay || (!keepsBasis && reduced.status == Status.OPTIMAL) ? Status.IMPRECISE : reduced.status;
        return undone;
    }

    @Override
    public boolean isDue() {
        return findings.isDue();
    }

    @Override
    public boolean offer(Answer current, double estimate) {
        presolved.undo(current, undone);
        return findings.offer(undone, estimate);
    }
}
