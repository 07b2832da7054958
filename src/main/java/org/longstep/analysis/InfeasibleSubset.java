package org.longstep.analysis;

import java.util.List;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;

/**
 * Why a model is infeasible: bounds of rows and columns that cannot all hold, though any smaller set of them can. A
 * model may have many such sets; this is one, and not always the smallest.
 */
public final class InfeasibleSubset {
    private final Model source;
    private final Outcome outcome;
    private final List<Member> members;
    private final boolean reachedLimit;

    /** What the search proved. */
    public enum Outcome {
        /** The members cannot all hold, and without any one of them the rest can. */
        IRREDUCIBLE,
        /** The members cannot all hold, but a limit or an imprecise solve left some of them untested. */
        INFEASIBLE,
        /** The model has a feasible point. There are no members. */
        FEASIBLE,
        /** A limit or an imprecise solve left open whether the model is feasible. There are no members. */
        UNDECIDED
    }

    /**
     * One bound of a row or a column.
     *
     * @param isRow whether it bounds a row's activity, or else a column
     * @param index the row or column in the caller's model
     * @param name the name of that row or column
     * @param isUpper whether it is the upper bound, or else the lower
     * @param bound the bound's value
     */
    public record Member(boolean isRow, int index, String name, boolean isUpper, double bound) {
        /** Returns a text such as {@code row wood <= 400.0}. */
        @Override
        public String toString() {
            return (isRow ? "row " : "column ") + name + (isUpper ? " <= " : " >= ") + bound;
        }
    }

    InfeasibleSubset(Model source, Outcome outcome, List<Member> members, boolean reachedLimit) {
        this.reachedLimit = reachedLimit;
        this.source = source;
        this.outcome = outcome;
        this.members = List.copyOf(members);
    }

    /** Searches without limits. */
    public static InfeasibleSubset of(Model model) {
        return of(model, Options.defaults());
    }

    /**
     * Searches until done, interrupted, or at the options' deadline, time limit or iteration limit, which cover the
     * whole search. A search that is stopped returns the smallest subset that it has proven infeasible.
     */
    public static InfeasibleSubset of(Model model, Options options) {
        return new DeletionFilter(model, options).search(null);
    }

    /**
     * Searches a solution's model in the same way. An infeasible solution's ray saves the first solve, and gives
     * members however early the search is stopped.
     *
     * @throws IllegalArgumentException if the solution is an integer solve's
     */
    public static InfeasibleSubset of(Solution solution, Options options) {
        LinearOnly.require(solution, "an infeasible subset");
        return new DeletionFilter(solution.model(), options)
                .search(solution.infeasibilityRay().orElse(null));
    }

    /** Returns what the search proved. */
    public Outcome outcome() {
        return outcome;
    }

    /** Returns whether a limit, the deadline or an interruption ended the search before it was done. */
    public boolean reachedLimit() {
        return reachedLimit;
    }

    /** Returns the bounds: those of rows, then those of columns, each in the model's order. */
    public List<Member> members() {
        return members;
    }

    /** Returns the names of the rows that have a bound in the subset. */
    public List<String> rows() {
        return names(true);
    }

    /** Returns the names of the columns that have a bound in the subset. */
    public List<String> columns() {
        return names(false);
    }

    /** Returns the subset as a model: its rows, their columns, no bounds but the members, and no costs. */
    public Model toModel() {
        return Submodel.of(source, members);
    }

    @Override
    public String toString() {
        return outcome + " " + members;
    }

    private List<String> names(boolean ofRows) {
        return members.stream()
                .filter(member -> member.isRow() == ofRows)
                .map(Member::name)
                .distinct()
                .toList();
    }
}
