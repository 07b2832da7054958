package org.longstep.internal.solve.start;

import org.longstep.internal.lp.Iterate;
import org.longstep.internal.lp.Monitor;

/** Shows the iterates of a {@link WorkingSet}'s last part to the monitor of the whole program. */
record PartMonitor(WorkingSet working, Monitor ofWhole) implements Monitor {
    @Override
    public double sign() {
        return ofWhole.sign();
    }

    @Override
    public boolean isDue() {
        return ofWhole.isDue();
    }

    /** A part's own bound ignores the resting columns, and so proves nothing. */
    @Override
    public boolean wouldStopAt(double objective, double gap) {
        return false;
    }

    @Override
    public boolean offer(Iterate current, double estimate) {
        return ofWhole.offer(working.expand(current), estimate + working.restingObjective());
    }

    @Override
    public boolean keep(Iterate iterate) {
        return ofWhole.keep(working.expand(iterate));
    }
}
