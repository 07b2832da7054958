package org.longstep.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longstep.batch.Integrality;
import org.longstep.cli.common.Analyses;
import org.longstep.cli.common.OutputFlags;
import org.longstep.cli.common.Selection;
import org.longstep.internal.flags.Arguments;
import org.longstep.internal.flags.UsageException;
import org.longstep.model.Model;

/**
 * What each row holds beyond the outcome of its solve, in the terms of {@code longstep batch}.
 *
 * @param selection the value of {@code --select}, or null
 * @param weights the value of {@code --relax-weights}, which is empty for {@code --relax}; or null for neither
 */
record Extras(
        boolean values,
        @Nullable String selection,
        boolean subsets,
        @Nullable String weights) implements Serializable {
    static final Extras NONE = new Extras(false, null, false, null);

    /** Returns the command line that asks for the same. */
    Arguments arguments() {
        List<String> words = new ArrayList<>();
        if (values) {
            words.add(OutputFlags.SOLUTIONS.name());
        }
        if (selection != null) {
            words.add(Selection.SELECT.name() + "=" + selection);
        }
        if (subsets) {
            words.add(Analyses.IIS.name());
        }
        if (weights != null) {
            words.add(weights.isEmpty() ? Analyses.RELAX.name() : Analyses.RELAX_WEIGHTS.name() + "=" + weights);
        }
        return new Arguments(
                words,
                List.of(OutputFlags.SOLUTIONS, Selection.SELECT, Analyses.IIS, Analyses.RELAX, Analyses.RELAX_WEIGHTS));
    }

    /** Returns the numbers to take from each scenario of a base model, or none without one. */
    Selection selectionOf(@Nullable Model base) {
        return base == null ? Selection.NONE : Selection.of(base, false, selection);
    }

    /**
     * Refuses on the driver what would fail every task.
     *
     * @param base null for a batch of files
     * @throws Refusal with the cause
     */
    void check(@Nullable Model base, Integrality integrality) {
        if (base == null && selection != null) {
            throw new Refusal("a selection is for the scenarios of one model, not for files");
        }
        if (integrality != Integrality.RELAXED && (subsets || weights != null)) {
            throw new Refusal("infeasible subsets and relaxations are for linear programs, not for enforced integers");
        }
        try {
            Analyses.checkWeights(arguments(), base);
            selectionOf(base).checkAgainst(integrality);
        } catch (UsageException mistake) {
            throw new Refusal(String.valueOf(mistake.getMessage()));
        }
    }

    /** A caller's mistake, which the application tells apart from Spark's own exceptions. */
    static final class Refusal extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        Refusal(String message) {
            super(message);
        }
    }
}
