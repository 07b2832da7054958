package org.longstep.modelling;

import java.util.List;
import java.util.Objects;
import org.longstep.IntegerSolver;
import org.longstep.internal.check.Numbers;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Sense;
import org.longstep.model.Solution;

/**
 * A linear or mixed-integer program that is being written. Variables become columns and constraints rows, in the order
 * in which they are added. A refused call throws {@link IllegalArgumentException}, names the variable or constraint,
 * and changes nothing. It may be changed through its handles, and {@link #resolve} then goes on from the last solve. A
 * formulation serves one thread at a time.
 *
 * <pre>{@code
 * Formulation workshop = new Formulation();
 * Variable chairs = workshop.variable("chairs");
 * Variable tables = workshop.variable("tables");
 * workshop.constraint("wood", chairs.times(5).plus(tables.times(20)).atMost(400));
 * workshop.maximize(chairs.times(45).plus(tables.times(80)));
 * double made = chairs.value(workshop.solve());
 * }</pre>
 */
public final class Formulation {
    final Sheet sheet = new Sheet();
    private final KeptSolver solver = new KeptSolver(sheet);
    private final RowCollector collector = new RowCollector(this);

    /** Starts with no variables, no constraints and an objective of zero. */
    public Formulation() {}

    /** Adds a variable that is at least zero. No two variables may have one name. */
    public Variable variable(String name) {
        return variable(name, 0, Model.INFINITY);
    }

    /** Adds a variable between two bounds; {@link Model#INFINITY}, with its sign, leaves one out. */
    public Variable variable(String name, double lower, double upper) {
        return new Variable(this, sheet.columns.add(name, lower, upper));
    }

    /**
     * Adds a variable that must be a whole number between two bounds. While there is one, the formulation is solved by
     * an {@link IntegerSolver}, and its solutions have no duals.
     */
    public Variable integerVariable(String name, double lower, double upper) {
        Variable variable = variable(name, lower, upper);
        variable.line.isInteger = true;
        return variable;
    }

    /** Adds an {@linkplain #integerVariable integer variable} that is 0 or 1. */
    public Variable binaryVariable(String name) {
        return integerVariable(name, 0, 1);
    }

    /** Adds a constraint on this formulation's variables. No two constraints may have one name. */
    public Constraint constraint(String name, Comparison comparison) {
        Terms terms = collector.collect(comparison.expression, "constraint '" + name + "'");
        Line row = sheet.rows.add(name, comparison.lower - terms.constant, comparison.upper - terms.constant);
        row.terms = terms;
        return new Constraint(sheet, row);
    }

    /** Replaces the objective with one to minimise. */
    public void minimize(LinearExpression expression) {
        setObjective(Sense.MINIMIZE, expression);
    }

    /** Replaces the objective with one to maximise. */
    public void maximize(LinearExpression expression) {
        setObjective(Sense.MAXIMIZE, expression);
    }

    /** Sets a variable's coefficient in the objective. */
    public void setCost(Variable variable, double cost) {
        Line column = sheet.columns.require(variable.line);
        if (!Double.isFinite(cost)) {
            throw Numbers.badCost(column.name, cost);
        }
        sheet.objective.set(column, cost);
    }

    /** Sets a variable's bounds. */
    public void setBounds(Variable variable, double lower, double upper) {
        sheet.columns.setBounds(sheet.columns.require(variable.line), lower, upper);
    }

    /** Sets the bounds of a constraint's activity, which holds none of the constants that it was written with. */
    public void setBounds(Constraint constraint, double lower, double upper) {
        sheet.rows.setBounds(sheet.rows.require(constraint.line), lower, upper);
    }

    /** Sets a variable's coefficient in a constraint's row, whether or not it had one. */
    public void setCoefficient(Constraint constraint, Variable variable, double value) {
        Line row = sheet.rows.require(constraint.line);
        Line column = sheet.columns.require(variable.line);
        if (!Double.isFinite(value)) {
            throw Numbers.badCoefficient(row.name, column.name, value);
        }
        Sheet.termsOf(row).set(column, value);
        solver.noteCoefficient(row, column, value);
    }

    /** Removes a variable with all its terms, and frees its name. Its handle can then only read earlier solutions. */
    public void remove(Variable variable) {
        sheet.columns.remove(sheet.columns.require(variable.line));
    }

    /** Removes a constraint, and frees its name. Its handle can then only read earlier solutions. */
    public void remove(Constraint constraint) {
        sheet.rows.remove(sheet.rows.require(constraint.line));
    }

    /** Solves the model so far from scratch, with the default options. */
    public Solution solve() {
        return solve(Options.defaults());
    }

    /** Solves the model so far from scratch, and keeps the solver for {@link #resolve}. */
    public Solution solve(Options options) {
        solver.forget();
        return resolve(options);
    }

    /** Solves from where the last solve ended, with the default options. */
    public Solution resolve() {
        return resolve(Options.defaults());
    }

    /**
     * Solves from where the last {@code solve} or {@code resolve} ended, or from scratch if there was none. One that
     * was stopped goes on exactly where it was, unless the model has changed. With integer variables, a change
     * starts the search from scratch.
     */
    public Solution resolve(Options options) {
        return solver.solve(Objects.requireNonNull(options, "options"));
    }

    /** Solves for several objectives, the most important first, in place of the formulation's own. */
    public Lexicographic solveInOrder(Objective... objectives) {
        return solveInOrder(List.of(objectives), Options.defaults());
    }

    /** Solves for several objectives, the most important first, with limits that cover them all together. */
    public Lexicographic solveInOrder(List<Objective> objectives, Options options) {
        for (int k = 0; k < objectives.size(); k++) {
            LinearExpression expression = objectives.get(k).expression;
            if (expression != null) {
                // Refuses another formulation's variable, which the model could know only by its name.
                collector.collect(expression, "objective " + k);
            }
        }
        return Lexicographic.solveWithIntegers(toModel(), objectives, options);
    }

    /** Returns the model so far, which later calls do not change. */
    public Model toModel() {
        return sheet.toModel();
    }

    private void setObjective(Sense sense, LinearExpression expression) {
        sheet.objective = collector.collect(expression, "the objective");
        sheet.sense = sense;
    }
}
