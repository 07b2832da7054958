package org.longstep.internal.presolve;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.presolve.Presolved.Outcome;
import org.longstep.internal.presolve.rule.Sparsification;
import org.longstep.internal.presolve.state.Effort;
import org.longstep.internal.presolve.state.PresolveCosts;
import org.longstep.internal.presolve.state.Problem;
import org.longstep.internal.presolve.state.Rounding;
import org.longstep.internal.presolve.state.UndoStack;

/** Reduces a program, which is left as it is. It can stop after any pass over the matrix, and then goes on there. */
public final class Presolve {
    private final LinearProgram original;
    private final Budget budget;
    private final Effort effort;
    private final Set<Rule> rules;
    private final UndoStack undo = new UndoStack();

    /** By column; null for a linear program. */
    private boolean @Nullable [] isInteger;
    /** What the rules start from: the original, or a sparser program. Null before the survey. */
    private @Nullable LinearProgram start;

    private @Nullable Reducer reducer;
    private @Nullable Presolved result;

    public Presolve(LinearProgram lp, Budget budget) {
        original = lp;
        this.budget = budget;
        effort = new Effort(budget, lp);
        rules = EnumSet.allOf(Rule.class);
    }

    /** Prepares to apply some of the rules, whatever the survey would say. */
    Presolve(LinearProgram lp, Budget budget, Set<Rule> only) {
        this(lp, budget);
        rules.retainAll(only);
        start = lp;
    }

    /**
     * Prepares for a program with integer columns, whose bounds must be whole. The reduced program has the same optimum
     * among the points that are whole there, and only {@link Presolved#expand} leads back.
     */
    public static Presolve withIntegers(LinearProgram lp, boolean[] isInteger, Budget budget) {
        Presolve presolve = new Presolve(lp, budget, EnumSet.complementOf(EnumSet.of(Rule.BOXED_COLUMN)));
        presolve.isInteger = isInteger;
        return presolve;
    }

    /** Returns the result, or null if the budget expired or its slice ended first. */
    public @Nullable Presolved advance() {
        while (result == null && !budget.isExpired()) {
            if (start == null) {
                survey();
            } else if (reducer == null) {
                load(start);
            } else if (reducer.isDone()) {
                result = pack(reducer);
            } else {
                reducer.step();
            }
            effort.charge();
            if (budget.isSliceOver()) {
                break;
            }
        }
        return result;
    }

    private void survey() {
        start = Survey.hasLongColumns(original)
                ? Sparsification.apply(original, PresolveCosts.SPARSIFIED_SHARE, undo, effort)
                : original;
        if (start.equals(original) && !Survey.isPromising(original)) {
            result = new Presolved(Outcome.UNCHANGED, original);
        }
    }

    private void load(LinearProgram lp) {
        if (crosses(lp.columnLower, lp.columnUpper) || crosses(lp.rowLower, lp.rowUpper)) {
            result = new Presolved(Outcome.INFEASIBLE_OR_UNBOUNDED, original);
        } else {
            reducer = new Reducer(new Problem(lp, isInteger, undo, effort), rules);
        }
    }

    private Presolved pack(Reducer done) {
        if (effort.foundNoOptimum()) {
            return new Presolved(Outcome.INFEASIBLE_OR_UNBOUNDED, original);
        }
        return done.hasGained() || !original.equals(start)
                ? new Presolved(done.problem, original)
                : new Presolved(Outcome.UNCHANGED, original);
    }

    private static boolean crosses(double[] lower, double[] upper) {
        for (int k = 0; k < lower.length; k++) {
            if (lower[k] > upper[k] || lower[k] == Rounding.INFINITY || upper[k] == -Rounding.INFINITY) {
                return true;
            }
        }
        return false;
    }
}
