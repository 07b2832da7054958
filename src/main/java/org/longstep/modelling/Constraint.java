package org.longstep.modelling;

import org.longstep.model.Model;
import org.longstep.model.Solution;

/**
 * A constraint of one {@link Formulation}, and the handle of its row. The row has the variables on the left and the
 * constants in its bounds: {@code x + 3 <= y + 10} is {@code x - y <= 7}. In a solution it stands for the row with its
 * name; without such a row it throws {@link IllegalArgumentException}. It also refuses a solution from before it was
 * added, or after it was removed.
 */
public final class Constraint {
    final Line line;
    private final Sheet sheet;

    Constraint(Sheet sheet, Line line) {
        this.sheet = sheet;
        this.line = line;
    }

    /** Returns its name. */
    public String name() {
        return line.name;
    }

    /**
     * Returns its row in the formulation's present model. The first call after removals takes linear time.
     *
     * @throws IllegalStateException if it was removed
     */
    public int index() {
        return sheet.rows.indexOf(line);
    }

    /** Returns the row's activity, which holds no constants. */
    public double activity(Solution solution) {
        return solution.activity(rowIn(solution.model()));
    }

    /** Returns the change of the objective per unit added to the right-hand side. */
    public double dual(Solution solution) {
        return solution.dual(rowIn(solution.model()));
    }

    @Override
    public String toString() {
        return line.name;
    }

    /** The index is tried first, since the first look-up by name hashes all of a model's names. */
    private int rowIn(Model model) {
        sheet.lifetimes.check("constraint", line, model);
        int index = line.place;
        return index < model.rowCount() && model.rowName(index).equals(line.name) ? index : model.rowIndex(line.name);
    }
}
