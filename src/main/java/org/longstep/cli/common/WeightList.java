package org.longstep.cli.common;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longstep.analysis.ViolationWeights;
import org.longstep.internal.flags.UsageException;
import org.longstep.internal.format.text.NamePatterns;
import org.longstep.model.Model;

/** Reads the value of {@code --relax-weights}, such as {@code columns=hard,row:wood=10,column:x=hard:2}. */
final class WeightList {
    private static final String FLAG = "--relax-weights";
    /** An item ends at the comma after its weight, so that a name such as {@code x[1,2]} needs no quoting. */
    private static final Pattern ITEM =
            Pattern.compile("(?:(rows|columns)=([^,]+)|(row|column):(.+?)=([^,=:]+)(?::([^,=]+))?)(?:,|$)");

    private WeightList() {}

    /** Throws {@link UsageException} for a bad item, or for a name or pattern that does not fit a given model. */
    static ViolationWeights parse(String list, @Nullable Model model) {
        ViolationWeights weights = new ViolationWeights();
        Matcher item = ITEM.matcher(list);
        for (int at = 0; at < list.length(); at = item.end()) {
            if (!item.region(at, list.length()).lookingAt()) {
                throw new UsageException(FLAG + " takes rows=W, columns=W, row:NAME=W and column:NAME=W, not '"
                        + list.substring(at) + "'");
            }
            if (item.group(1) == null) {
                setNamed(weights, item, model);
            } else if (item.group(1).equals("rows")) {
                weights.rows(weight(item.group(2)));
            } else {
                weights.columns(weight(item.group(2)));
            }
        }
        return weights;
    }

    private static void setNamed(ViolationWeights weights, Matcher item, @Nullable Model model) {
        boolean isRow = item.group(3).equals("row");
        String name = item.group(4);
        double lower = weight(item.group(5));
        double upper = item.group(6) == null ? lower : weight(item.group(6));
        try {
            if (model != null) {
                NamePatterns.find(model, isRow, name);
            }
        } catch (IllegalArgumentException unknown) {
            throw new UsageException(FLAG + ": " + unknown.getMessage());
        }
        if (isRow) {
            weights.row(name, lower, upper);
        } else {
            weights.column(name, lower, upper);
        }
    }

    private static double weight(String text) {
        if (text.equals("hard")) {
            return ViolationWeights.HARD;
        }
        if (!text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
            throw new UsageException(FLAG + " takes as a weight a number, zero or more, or hard, not '" + text + "'");
        }
        return Double.parseDouble(text);
    }
}
