package org.longstep.modelling;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.check.Numbers;

/**
 * The variables, or the constraints, in order and with distinct names. A removal leaves a gap, and gaps are closed
 * together, so many removals take linear time. Names are hashed into chains of the lines themselves: a set would add an
 * object for each, and the collector's work on those would rival the rest of the building.
 */
final class LineTable {
    private static final int FIRST_CAPACITY = 16;

    private final String kind;
    private final Lifetimes lifetimes;
    private final List<Line> lines = new ArrayList<>();
    private @Nullable Line[] buckets = new Line[FIRST_CAPACITY];
    private int gaps;

    LineTable(String kind, Lifetimes lifetimes) {
        this.kind = kind;
        this.lifetimes = lifetimes;
    }

    /** Returns the new line, or refuses and changes nothing. */
    Line add(String name, double lower, double upper) {
        if (name.isEmpty()) {
            throw new IllegalArgumentException(kind + " " + (lines.size() - gaps) + " has an empty name");
        }
        Line line = new Line(name, lifetimes.now());
        setBounds(line, lower, upper);
        for (Line other = buckets[bucket(name)]; other != null; other = other.nextInBucket) {
            if (other.name.hashCode() == name.hashCode() && other.name.equals(name)) {
                throw new IllegalArgumentException("two " + kind + "s are named '" + name + "'");
            }
        }
        if (lines.size() - gaps == buckets.length) {
            buckets = new Line[2 * buckets.length];
            lines().forEach(this::link);
        }
        line.place = lines.size();
        lines.add(line);
        link(line);
        return line;
    }

    void setBounds(Line line, double lower, double upper) {
        if (!Numbers.areBounds(lower, upper)) {
            throw Numbers.badBounds(kind, line.name, lower, upper);
        }
        line.lower = lower;
        line.upper = upper;
    }

    void remove(Line line) {
        int bucket = bucket(line.name);
        if (buckets[bucket] == line) {
            buckets[bucket] = line.nextInBucket;
        }
        for (Line other = buckets[bucket]; other != null; other = other.nextInBucket) {
            if (other.nextInBucket == line) {
                other.nextInBucket = line.nextInBucket;
            }
        }
        line.nextInBucket = null;
        line.terms = null;
        line.removedAt = lifetimes.countRemoval();
        if (2 * ++gaps > lines.size()) {
            closeGaps();
        }
    }

    /** Returns a line that is in this table, and refuses any other. */
    Line require(Line line) {
        if (line.isRemoved()) {
            throw new IllegalArgumentException(describe(line) + " was removed");
        }
        if (line.place >= lines.size() || lines.get(line.place) != line) {
            throw new IllegalArgumentException(describe(line) + " belongs to another formulation");
        }
        return line;
    }

    int indexOf(Line line) {
        if (line.isRemoved()) {
            throw new IllegalStateException(describe(line) + " was removed");
        }
        closeGaps();
        return line.place;
    }

    /** Returns the lines, each at its {@link Line#place}. */
    List<Line> lines() {
        closeGaps();
        return lines;
    }

    private void closeGaps() {
        if (gaps > 0) {
            lines.removeIf(Line::isRemoved);
            for (int k = 0; k < lines.size(); k++) {
                lines.get(k).place = k;
            }
            gaps = 0;
        }
    }

    private String describe(Line line) {
        return "the " + kind + " '" + line.name + "'";
    }

    private void link(Line line) {
        int bucket = bucket(line.name);
        line.nextInBucket = buckets[bucket];
        buckets[bucket] = line;
    }

    private int bucket(String name) {
        int hash = name.hashCode();
        return (hash ^ (hash >>> 16)) & (buckets.length - 1);
    }
}
