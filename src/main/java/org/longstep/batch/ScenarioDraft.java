package org.longstep.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.text.Text;

/** A scenario being read, which keeps its first fault. */
final class ScenarioDraft {
    /** As in model files, a bound of this size or more is infinite. */
    private static final double INFINITE_BOUND = 1e20;

    private final ScenarioText text;
    private final List<Edit> edits = new ArrayList<>();
    private final Map<String, Set<String>> labels = new LinkedHashMap<>();
    private long[] lines = new long[4];
    private @Nullable String fault;

    ScenarioDraft(ScenarioText text) {
        this.text = text;
    }

    /** Adds a change; {@code column} is that of a coefficient, and otherwise null. */
    void add(long line, ChangeWord word, String name, @Nullable String column, Numeral number) {
        if (number.hasPercentSign()
                && !word.inPercent()
                && "+-".indexOf(number.plain().charAt(0)) < 0) {
            // It may as well be a share that a spreadsheet shows so, or mean "of" and not "more".
            refuse(
                    line,
                    Text.quoted(number.written()) + " needs a sign to be a change by a percentage, as in +"
                            + number.written() + "; or put the percent sign after the kind of change, as in cost%");
        }
        if (edits.size() == lines.length) {
            lines = Arrays.copyOf(lines, 2 * lines.length);
        }
        lines[edits.size()] = line;
        Change.Kind kind = word.kind();
        boolean isPercentage = word.inPercent() || number.hasPercentSign();
        boolean isBound = kind != null && kind != Change.Kind.COST && !isPercentage;
        double value = number.value();
        if (isBound && Math.abs(value) >= INFINITE_BOUND) {
            value *= Double.POSITIVE_INFINITY;
        } else {
            text.checkRounding(line, number);
        }
        Edit edit = kind == null
                ? new CoefficientChange(name, Objects.requireNonNull(column), value)
                : new Change(kind, name, value);
        edits.add(isPercentage ? edit.asPercentage() : edit);
    }

    /** Adds a label's text, which may be empty. A scenario of several lines keeps each distinct one. */
    void label(String name, String cell) {
        Set<String> texts = labels.computeIfAbsent(name, first -> new LinkedHashSet<>());
        if (!cell.isEmpty()) {
            texts.add(cell);
        }
    }

    void refuse(long line, String cause) {
        if (fault == null) {
            fault = text.message(line, cause);
        }
    }

    Scenario named(String name) {
        String[] flat = new String[2 * labels.size()];
        int k = 0;
        for (Map.Entry<String, Set<String>> label : labels.entrySet()) {
            flat[k++] = label.getKey();
            flat[k++] = String.join("; ", label.getValue());
        }
        return new Scenario(name, fault == null ? edits : List.of(), flat, text.name(), lines, fault);
    }
}
