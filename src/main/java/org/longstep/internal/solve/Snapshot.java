package org.longstep.internal.solve;

import org.longstep.internal.lp.Seed;
import org.longstep.model.Model;

/** A controller's model and start, by the model's indices. Nothing in it is written again, so threads may share it. */
public final class Snapshot {
    public final Model model;
    final Seed seed;
    final History history;

    Snapshot(Model model, Seed seed, History history) {
        this.model = model;
        this.seed = seed;
        this.history = history;
    }
}
