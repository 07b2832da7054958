package org.longstep.internal.solve.result;

import java.util.Locale;
import org.longstep.model.Model;

/** What the caller should know beyond the status. It is worded only when read, so that a solve allocates no text. */
enum Finding {
    NONE,
    /** The number is the variable whose bounds cross. */
    CROSSED_BOUNDS,
    /** The number is the ray's margin. */
    SLIGHT_CONFLICT,
    SLIGHT_DESCENT,
    /** The number is the ray's reach. */
    ROUNDED_CONFLICT,
    ROUNDED_DESCENT,
    // The rest are refusals. A refused claim is no evidence, so they do not repeat it.
    /** The number is the point's violation. */
    ROWS_MISSED,
    /** The number is the largest reduced cost that selects an infinite bound. */
    NO_BOUND,
    /** The number is the dual violation. */
    GAP_OPEN,
    /** The number is the point's violation. */
    EXACT_CONFLICT,
    RAY_REFUSED,
    BREAKDOWN;

    private static final String EXACT = "--exact (Options.withExact), which needs no tolerance";

    /** Returns the message, for a result with this point and bound. */
    String words(double number, Model model, Incumbent best) {
        return switch (this) {
            case NONE -> "";
            case CROSSED_BOUNDS -> nameOf((int) number, model) + " has a lower bound above its upper bound";
            case SLIGHT_CONFLICT -> "the conflict is exact, but may be as slight as " + brief(number) + " in each row";
            case SLIGHT_DESCENT -> "the ray is exact, but changing each cost by " + brief(number) + " could level it";
            case ROUNDED_CONFLICT ->
                "the ray holds to rounding: a feasible point would need terms " + brief(number)
                        + " times as large as those where the conflict showed";
            case ROUNDED_DESCENT ->
                "the ray holds to rounding: duals that prove a bound would need terms " + brief(number)
                        + " times as large as the solver's own";
            case ROWS_MISSED ->
                whatHolds(best) + "the last point misses a row by " + brief(number)
                        + ". Try a larger feasibility tolerance, units in which the rows' numbers are near 1, or "
                        + EXACT;
            case NO_BOUND ->
                whatHolds(best) + "the last duals leave a reduced cost of " + brief(number)
                        + " on a column without a bound. Try finite bounds on such columns, or " + EXACT;
            case GAP_OPEN ->
                whatHolds(best) + "the last point and duals are too far apart, with a dual violation of "
                        + brief(number) + ". Try a larger optimality tolerance, a gap, or " + EXACT;
            case EXACT_CONFLICT ->
                "no point meets the rows exactly, but this one misses them by only " + brief(number)
                        + ", and no optimum within the tolerance was proven. Try to loosen the rows that it misses";
            case RAY_REFUSED ->
                whatHolds(best) + "the ray that stopped the method proves nothing, as when rows or columns are nearly"
                        + " dependent. Try finite bounds on all columns, or " + EXACT;
            case BREAKDOWN ->
                whatHolds(best)
                        + "the method could not go on accurately. Try units in which the numbers are near 1, or "
                        + EXACT;
        };
    }

    private static String whatHolds(Incumbent best) {
        if (best.hasPoint()) {
            return best.hasDuals()
                    ? "the point is feasible and the bound holds, but "
                    : "the point is feasible, but no bound is proven: ";
        }
        return best.hasDuals()
                ? "the bound holds, but no feasible point was found: "
                : "neither a feasible point nor a bound was found: ";
    }

    private static String nameOf(int variable, Model model) {
        int row = variable - model.columnCount();
        return (row < 0 ? "column '" + model.columnName(variable) : "row '" + model.rowName(row)) + "'";
    }

    private static String brief(double number) {
        return Double.isFinite(number) ? String.format(Locale.ROOT, "%.1e", number) : Double.toString(number);
    }
}
