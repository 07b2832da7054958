package org.longstep.internal.integer.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.integer.program.Sides;

/** The learnt conflicts, each watched at two bounds that do not hold yet. The least recently useful are dropped. */
final class Nogoods {
    private static final int MOST_KEPT = 4000;

    private final Domain domain;
    private final double[] bound;
    private final List<Nogood> all = new ArrayList<>();

    /** Those whose watches are yet to be chosen. */
    private final List<Nogood> fresh = new ArrayList<>();

    /** Those of one bound, which wait for the root. */
    private final List<Nogood> units = new ArrayList<>();

    // By side.
    private final @Nullable Nogood[][] watchers;
    private final int[] watcherCount;

    private long clock;

    Nogoods(Domain domain, double[] bound) {
        this.domain = domain;
        this.bound = bound;
        watchers = new Nogood[bound.length][];
        Arrays.fill(watchers, new Nogood[0]);
        watcherCount = new int[bound.length];
    }

    void add(Nogood nogood) {
        if (nogood.side.length <= 1) {
            units.add(nogood);
            return;
        }
        if (all.size() == MOST_KEPT) {
            all.sort(Comparator.comparingLong(kept -> -kept.lastUse));
            List<Nogood> older = all.subList(MOST_KEPT / 2, MOST_KEPT);
            older.forEach(dropped -> dropped.isDropped = true);
            older.clear();
        }
        nogood.lastUse = clock++;
        all.add(nogood);
        fresh.add(nogood);
    }

    boolean hasUnits() {
        return !units.isEmpty();
    }

    /** Begins to watch the new nogoods; returns one that is violated, or null. */
    @Nullable
    Nogood takeNew() {
        while (domain.level() == 0 && !units.isEmpty()) {
            Nogood unit = units.remove(units.size() - 1);
            if (unit.side.length == 0 || !denyFirst(unit)) {
                return unit;
            }
        }
        while (!fresh.isEmpty()) {
            Nogood nogood = fresh.remove(fresh.size() - 1);
            for (int watched = 0; watched < 2; watched++) {
                nogood.exchange(watched, latest(nogood, watched));
                watch(nogood, nogood.side[watched]);
            }
            if (holds(nogood, 1) && !denyFirst(nogood)) {
                return nogood;
            }
        }
        return null;
    }

    /** Follows a rise of one side's bound; returns a nogood that is violated, or null. */
    @Nullable
    Nogood follow(int side) {
        @Nullable Nogood[] list = watchers[side];
        for (int k = watcherCount[side] - 1; k >= 0; k--) {
            Nogood nogood = Objects.requireNonNull(list[k]);
            if (nogood.side[0] == side) {
                nogood.exchange(0, 1);
            }
            if (!nogood.isDropped && (!holds(nogood, 1) || isDenied(nogood, 0))) {
                continue;
            }
            if (nogood.isDropped || movesWatch(nogood)) {
                list[k] = list[--watcherCount[side]];
                list[watcherCount[side]] = null;
            } else if (!denyFirst(nogood)) {
                return nogood;
            }
        }
        return null;
    }

    int watcherCount(int side) {
        return watcherCount[side];
    }

    private boolean movesWatch(Nogood nogood) {
        for (int k = 2; k < nogood.side.length; k++) {
            if (!holds(nogood, k)) {
                nogood.exchange(1, k);
                watch(nogood, nogood.side[1]);
                return true;
            }
        }
        return false;
    }

    /** All other bounds hold, so the first must not; returns false if it does. */
    private boolean denyFirst(Nogood nogood) {
        nogood.lastUse = clock++;
        return !holds(nogood, 0) && domain.imply(Sides.opposite(nogood.side[0]), 1 - nogood.value[0], nogood);
    }

    /** Returns a bound from this one on that does not hold, or else the one that a backtrack would undo first. */
    private int latest(Nogood nogood, int from) {
        int latest = from;
        for (int k = from; k < nogood.side.length; k++) {
            if (!holds(nogood, k)) {
                return k;
            }
            latest = domain.trail.latest[nogood.side[k]] > domain.trail.latest[nogood.side[latest]] ? k : latest;
        }
        return latest;
    }

    private boolean holds(Nogood nogood, int k) {
        return bound[nogood.side[k]] >= nogood.value[k];
    }

    private boolean isDenied(Nogood nogood, int k) {
        return -bound[Sides.opposite(nogood.side[k])] < nogood.value[k];
    }

    private void watch(Nogood nogood, int side) {
        if (watcherCount[side] == watchers[side].length) {
            watchers[side] = Arrays.copyOf(watchers[side], 2 * watcherCount[side] + 4);
        }
        watchers[side][watcherCount[side]++] = nogood;
    }
}
