package org.longstep.modelling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longstep.IntegerSolver;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;

/** A formulation's integer search. It goes on while the model stays the same, and any change begins another. */
final class KeptSearch {
    private final Sheet sheet;
    private @Nullable IntegerSolver solver;
    /** The count of removals when the solver was made. While that stays, a line keeps its place, name and mark. */
    private long time;

    KeptSearch(Sheet sheet) {
        this.sheet = sheet;
    }

    void forget() {
        solver = null;
    }

    Solution solve(Options options) {
        Model model = sheet.toModel();
        if (solver != null && time == sheet.lifetimes.now() && haveSameNumbers(solver.model(), model)) {
            solver.setOptions(options);
        } else {
            solver = new IntegerSolver(model, options);
            time = sheet.lifetimes.now();
        }
        return solver.solve();
    }

    private static boolean haveSameNumbers(Model one, Model other) {
        return one.sense() == other.sense()
                && one.objectiveConstant() == other.objectiveConstant()
                && one.matrix().equals(other.matrix())
                && Arrays.equals(one.costs(), other.costs())
                && Arrays.equals(one.columnLowerBounds(), other.columnLowerBounds())
                && Arrays.equals(one.columnUpperBounds(), other.columnUpperBounds())
                && Arrays.equals(one.rowLowerBounds(), other.rowLowerBounds())
                && Arrays.equals(one.rowUpperBounds(), other.rowUpperBounds());
    }
}
