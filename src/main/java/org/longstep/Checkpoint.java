package org.longstep;

import org.longstep.internal.solve.Snapshot;
import org.longstep.model.Model;

/**
 * A solver's model, basis and edge weights at one moment; see {@link Solver#checkpoint}. It is immutable, and any
 * solver on any thread may return to it any number of times.
 */
public final class Checkpoint {
    final Snapshot snapshot;

    Checkpoint(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    /** Returns the model as it stood. */
    public Model model() {
        return snapshot.model;
    }
}
