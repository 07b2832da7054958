package org.longstep.internal.format.solution;

import java.util.List;
import java.util.Optional;
import org.longstep.model.Basis;
import org.longstep.model.BasisStatus;
import org.longstep.model.ExactSolution;
import org.longstep.model.Fraction;
import org.longstep.model.Model;
import org.longstep.model.Solution;

/** A solution's columns, or its rows, seen alike. A number that the solution lacks is NaN. */
final class SolutionSide {
    private static final double[] ABSENT = {};

    private static final ExactSolution NOT_EXACT =
            new ExactSolution(Optional.empty(), List.of(), List.of(), List.of(), List.of(), List.of());

    final boolean isRows;
    // Each is empty unless the solution has it as fractions.
    final List<Fraction> exactValues;
    final List<Fraction> exactPrices;
    final List<Fraction> exactRay;

    private final Model model;
    private final double[] values;
    private final double[] prices;
    private final double[] ray;
    private final List<BasisStatus> statuses;

    private SolutionSide(Solution solution, boolean isRows) {
        this.isRows = isRows;
        model = solution.model();
        values = !solution.hasPoint() ? ABSENT : isRows ? solution.activities() : solution.values();
        prices = !solution.hasDuals() ? ABSENT : isRows ? solution.duals() : solution.reducedCosts();
        ray = (isRows ? solution.infeasibilityRay() : solution.unboundedRay()).orElse(ABSENT);
        ExactSolution exact = solution.exact().orElse(NOT_EXACT);
        exactValues = isRows ? exact.activities() : exact.values();
        exactPrices = isRows ? exact.duals() : exact.reducedCosts();
        exactRay = hasRay() ? exact.ray() : List.of();
        Optional<Basis> basis = solution.basis();
        statuses = basis.isEmpty()
                ? List.of()
                : isRows ? basis.get().rows() : basis.get().columns();
    }

    /** Returns the columns and then the rows. */
    static List<SolutionSide> of(Solution solution) {
        return List.of(new SolutionSide(solution, false), new SolutionSide(solution, true));
    }

    /** Returns whether a solution is that of a model's relaxation, in which its integer marks were ignored. */
    static boolean ignoresIntegers(Solution solution) {
        return solution.nodes().isEmpty() && solution.model().integerCount() > 0;
    }

    String kind() {
        return isRows ? "row" : "column";
    }

    int count() {
        return isRows ? model.rowCount() : model.columnCount();
    }

    String name(int k) {
        return isRows ? model.rowName(k) : model.columnName(k);
    }

    double lower(int k) {
        return isRows ? model.rowLower(k) : model.columnLower(k);
    }

    double upper(int k) {
        return isRows ? model.rowUpper(k) : model.columnUpper(k);
    }

    boolean hasValues() {
        return values.length > 0;
    }

    /** Returns a column's value or a row's activity. */
    double value(int k) {
        return hasValues() ? values[k] : Double.NaN;
    }

    boolean hasPrices() {
        return prices.length > 0;
    }

    /** Returns a column's reduced cost or a row's dual. */
    double price(int k) {
        return hasPrices() ? prices[k] : Double.NaN;
    }

    boolean hasFractions() {
        return !exactValues.isEmpty() || !exactPrices.isEmpty() || !exactRay.isEmpty();
    }

    boolean hasRay() {
        return ray.length > 0;
    }

    double ray(int k) {
        return hasRay() ? ray[k] : Double.NaN;
    }

    /** Returns the place in the basis as a word, which is empty without a basis. */
    String status(int k) {
        if (statuses.isEmpty()) {
            return "";
        }
        BasisStatus status = statuses.get(k);
        if (status == BasisStatus.BASIC || status == BasisStatus.FREE) {
            return status == BasisStatus.BASIC ? "basic" : "free";
        }
        return status == BasisStatus.AT_LOWER ? "lower" : "upper";
    }
}
