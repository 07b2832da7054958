package org.longstep.modelling;

import java.util.function.ObjDoubleConsumer;
import org.longstep.model.Model;
import org.longstep.model.Solution;

/**
 * A variable of one {@link Formulation}, and the handle of its column. In a solution it stands for the column with its
 * name, so it also reads those of changed copies of the model; without such a column it throws {@link
 * IllegalArgumentException}. It also refuses a solution from before it was added, or after it was removed.
 */
public final class Variable extends LinearExpression {
    final Formulation formulation;
    final Line line;

    Variable(Formulation formulation, Line line) {
        this.formulation = formulation;
        this.line = line;
    }

    /** Returns its name. */
    public String name() {
        return line.name;
    }

    /**
     * Returns its column in the formulation's present model. The first call after removals takes linear time.
     *
     * @throws IllegalStateException if it was removed
     */
    public int index() {
        return formulation.sheet.columns.indexOf(line);
    }

    @Override
    public double value(Solution solution) {
        return solution.value(columnIn(solution.model()));
    }

    /** Returns its reduced cost. */
    public double reducedCost(Solution solution) {
        return solution.reducedCost(columnIn(solution.model()));
    }

    @Override
    public String toString() {
        return line.name;
    }

    @Override
    double expand(ObjDoubleConsumer<Variable> terms) {
        terms.accept(this, 1);
        return 0;
    }

    @Override
    int depth() {
        return 0;
    }

    /** The index is tried first, since the first look-up by name hashes all of a model's names. */
    int columnIn(Model model) {
        formulation.sheet.lifetimes.check("variable", line, model);
        int index = line.place;
        return index < model.columnCount() && model.columnName(index).equals(line.name)
                ? index
                : model.columnIndex(line.name);
    }
}
