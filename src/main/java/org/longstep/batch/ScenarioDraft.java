package org.longstep.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.text.Text;

/** A scenario being read, which keeps its first fault. */
final class ScenarioDraft {
    /** As in model files, a bound of this size or more is infinite. */
    private static final double INFINITE_BOUND = 1e20;

    private final ScenarioText text;
    private final List<Change> changes = new ArrayList<>();
    private long[] lines = new long[4];
    private @Nullable String fault;

    ScenarioDraft(ScenarioText text) {
        this.text = text;
    }

    /** Returns the kind that a word names, in any letter case and with a blank or underscore for the dash. */
    static Change.@Nullable Kind kindOf(String word) {
        String name = word.strip().toUpperCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
        for (Change.Kind kind : Change.Kind.values()) {
            if (kind.name().equals(name)) {
                return kind;
            }
        }
        return null;
    }

    static String unknownKind(String word) {
        return Text.quoted(word) + " is no kind of change; expected cost, lower, upper, rhs, row-lower or row-upper";
    }

    void add(long line, Change.Kind kind, String name, Numeral number) {
        if (changes.size() == lines.length) {
            lines = Arrays.copyOf(lines, 2 * lines.length);
        }
        lines[changes.size()] = line;
        double value = number.value();
        boolean infinite = kind != Change.Kind.COST && Math.abs(value) >= INFINITE_BOUND;
        if (!infinite) {
            text.checkRounding(line, number);
        }
        changes.add(new Change(kind, name, infinite ? value * Double.POSITIVE_INFINITY : value));
    }

    void refuse(long line, String cause) {
        if (fault == null) {
            fault = text.message(line, cause);
        }
    }

    Scenario named(String name) {
        return new Scenario(name, fault == null ? changes : List.of(), text.name(), lines, fault);
    }
}
