package org.longstep.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * The immutable result of a solve. Arrays are copies. Asking for a point or duals that are absent throws {@link
 * IllegalStateException}. Only the library implements this interface, and it may gain methods.
 *
 * <p>A dual is the change of the stated objective per unit of the row's bound, in either sense, and the reduced costs
 * are {@code c - A' duals}.
 */
public interface Solution {
    /** Returns the model that was solved. */
    Model model();

    /** Returns how the solve ended. */
    Status status();

    /** Returns the kind of proof behind the verdict; empty if the status is no verdict. */
    default Optional<Proof> proof() {
        return Optional.empty();
    }

    /** Returns whether there is a verified feasible point. */
    boolean hasPoint();

    /** Returns whether there are duals, which prove {@link #bound()}. */
    boolean hasDuals();

    /** Returns the point's objective, in the model's own sense and with its constant. */
    double objective();

    /** Returns a proven bound on the optimum, if one is known. */
    OptionalDouble bound();

    /** Returns how well the point and the duals hold on the model, as measured. */
    default Quality quality() {
        return new Quality(Double.NaN, Double.NaN, Double.NaN);
    }

    /** Returns the value of each column. */
    double[] values();

    /** Returns the activity of each row. */
    double[] activities();

    /** Returns the dual of each row. */
    double[] duals();

    /** Returns the reduced cost of each column. */
    double[] reducedCosts();

    /** Returns a column's value. */
    double value(int column);

    /** Returns a column's value. */
    default double value(String column) {
        return value(model().columnIndex(column));
    }

    /** Returns a row's activity. */
    double activity(int row);

    /** Returns a row's activity. */
    default double activity(String row) {
        return activity(model().rowIndex(row));
    }

    /** Returns a row's dual. */
    double dual(int row);

    /** Returns a row's dual. */
    default double dual(String row) {
        return dual(model().rowIndex(row));
    }

    /** Returns a column's reduced cost. */
    double reducedCost(int column);

    /** Returns a column's reduced cost. */
    default double reducedCost(String column) {
        return reducedCost(model().columnIndex(column));
    }

    /**
     * Returns the last basis that was reached, if any. It is nonsingular, with one basic variable for each row. A solve
     * that stops before it has pivoted removed rows and columns out of the way has none, nor has one that skipped its
     * crossover.
     */
    Optional<Basis> basis();

    /**
     * Returns the proof of infeasibility: y with {@code y'Ax < y'r} for all x within the column bounds and all r within
     * the row bounds. When two bounds cross there is no such x or r: the ray is zero and the message names them.
     */
    Optional<double[]> infeasibilityRay();

    /** Returns the direction in which the point stays feasible and improves without end. */
    Optional<double[]> unboundedRay();

    /**
     * Returns the verdict as fractions, if {@link Options#withExact} asked for them. The other methods then give the
     * nearest doubles. Where two bounds cross, the ray is zero.
     */
    default Optional<ExactSolution> exact() {
        return Optional.empty();
    }

    /**
     * Returns the start that led to the answer, the crash or the interior one; empty for a published method, and for a
     * warm solve that did not have to start afresh.
     */
    default Optional<Start> start() {
        return Optional.empty();
    }

    /** Returns what the interior method did, if it led at some time. */
    default Optional<InteriorRun> interior() {
        return Optional.empty();
    }

    /**
     * Returns whether the interior start was dropped because other work had filled the heap. The answer is verified as
     * any other, but may be another optimum than that of a solve with the heap to itself.
     */
    default boolean ranShortOfMemory() {
        return false;
    }

    /** Returns the number of support changes and interior steps. */
    long iterations();

    /** Returns the nodes of an integer search; empty if the model's integer marks, if any, were ignored. */
    default OptionalLong nodes() {
        return OptionalLong.empty();
    }

    /** Returns the wall time from the model in memory to the verified answer. */
    double seconds();

    /** Returns the seconds spent in each phase; empty unless {@link Options#withTimings} asked for them. */
    Map<Phase, Double> timings();

    /** Returns what the caller should know about how the model was solved. */
    List<String> warnings();

    /** Returns more about the status, such as the residuals of an imprecise answer; may be empty. */
    String message();
}
