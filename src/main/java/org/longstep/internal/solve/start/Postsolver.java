package org.longstep.internal.solve.start;

import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.ClaimBuffer;
import org.longstep.internal.lp.Iterate;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.PhaseClock;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.StopReason;
import org.longstep.internal.presolve.Presolved;
import org.longstep.model.Phase;

/** Takes all that a method shows of a presolved program back to the caller's: its claims, and its iterates. */
final class Postsolver implements Monitor {
    private final Presolved presolved;
    private final PhaseClock clock;
    private final ClaimBuffer undone;
    private Monitor monitor = Monitor.NONE;

    Postsolver(LinearProgram original, Presolved presolved, PhaseClock clock) {
        this.presolved = presolved;
        this.clock = clock;
        undone = new ClaimBuffer(original.rowCount, original.columnCount);
    }

    /** Returns the monitor of the presolved program that passes all on to this one of the caller's. */
    Monitor before(Monitor ofOriginal) {
        monitor = ofOriginal;
        return this;
    }

    Claim undo(Claim reduced) {
        clock.enter(Phase.PRESOLVE);
        return presolved.undo(reduced, undone);
    }

    /** Returns a claim's statuses and values as a start, which they are even where postsolve loses the basis. */
    Seed seedOf(Claim reduced) {
        presolved.undo(reduced, undone);
        return new Seed(undone.basis.clone(), null, undone.iterate.values.clone());
    }

    @Override
    public double sign() {
        return monitor.sign();
    }

    @Override
    public boolean isDue() {
        return monitor.isDue();
    }

    @Override
    public boolean wouldStopAt(double objective, double gap) {
        return monitor.wouldStopAt(objective, gap);
    }

    @Override
    public boolean offer(Iterate current, double estimate) {
        return monitor.offer(undo(current), estimate);
    }

    @Override
    public boolean keep(Iterate iterate) {
        return monitor.keep(undo(iterate));
    }

    private Iterate undo(Iterate reduced) {
        return presolved
                .undo(new Claim.Partial(reduced, null, StopReason.INACCURACY), undone)
                .iterate();
    }
}
