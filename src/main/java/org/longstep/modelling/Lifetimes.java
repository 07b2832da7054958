package org.longstep.modelling;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.longstep.model.Model;

/**
 * Keeps a handle from reading a namesake's numbers, since a removed name may be used again. Time is the count of
 * removals, and at any one time a name belongs to one line at most.
 */
final class Lifetimes {
    /** Synchronised, since solutions may be read on any thread. */
    private final Map<Model, Long> madeAt = Collections.synchronizedMap(new WeakHashMap<>());

    private long removals;

    long now() {
        return removals;
    }

    long countRemoval() {
        return ++removals;
    }

    void record(Model model, long time) {
        madeAt.put(model, time);
    }

    /** Refuses a model in which the line's name may be another's. In one made elsewhere, it is the live line's. */
    void check(String kind, Line line, Model model) {
        if (line.addedAt == 0 && !line.isRemoved()) {
            return;
        }
        Long time = madeAt.get(model);
        if (time == null ? line.isRemoved() : time >= line.removedAt) {
            throw new IllegalArgumentException("the " + kind + " '" + line.name + "' was removed");
        }
        if (time != null && time < line.addedAt) {
            throw new IllegalArgumentException("the " + kind + " '" + line.name + "' was added after that solve");
        }
    }
}
