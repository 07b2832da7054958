package org.longstep.io;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.longstep.model.Model;

/** A model's names as a format holds them. */
final class WrittenNames {
    private static final int LONGEST_TITLE = 255;

    final String[] columns;
    final String[] rows;
    /** The model's own name, on one line; may be empty. */
    final String title;

    private final NameRule rule;
    private final Set<String> taken = new HashSet<>();

    WrittenNames(Model model, NameRule rule, Warnings warnings) {
        this.rule = rule;
        columns = rule.apply(
                IntStream.range(0, model.columnCount())
                        .mapToObj(model::columnName)
                        .toList(),
                "column",
                warnings);
        rows = rule.apply(
                IntStream.range(0, model.rowCount()).mapToObj(model::rowName).toList(), "row", warnings);
        String line = model.name().replaceAll("[\\p{Cc}\\p{Z}]+", " ").trim();
        title = line.substring(0, Math.min(LONGEST_TITLE, line.length()));
        taken.addAll(Arrays.asList(columns));
        taken.addAll(Arrays.asList(rows));
    }

    /** Returns a name like this one that no row or column has. */
    String fresh(String name) {
        return rule.unused(name, 0, taken);
    }
}
