package org.longstep.internal.format.text;

import java.util.List;
import org.longstep.internal.text.Text;
import org.longstep.model.Model;

/** What a reader says of a file's integer columns, unless it was told that they will be kept whole. */
public final class RelaxationWarning {
    private static final String OPENING = "INTEGRALITY IGNORED for ";

    private RelaxationWarning() {}

    /** Adds the warning if the model has integer columns. */
    public static void add(Model model, Warnings warnings) {
        if (model.integerCount() == 0) {
            return;
        }
        int first = 0;
        while (!model.isInteger(first)) {
            first++;
        }
        warnings.add(
                "integers",
                OPENING + Text.counted(model.integerCount(), "column") + ", such as "
                        + Text.quoted(model.columnName(first))
                        + ": this is the LP relaxation, whose answer may be fractional; --integer keeps them whole");
    }

    /** Returns a file's other warnings. */
    public static List<String> removeFrom(List<String> warnings) {
        return warnings.stream().filter(text -> !text.startsWith(OPENING)).toList();
    }
}
