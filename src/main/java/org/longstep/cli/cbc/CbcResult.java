package org.longstep.cli.cbc;

import java.io.IOException;
import org.longstep.cli.common.Cells;
import org.longstep.internal.text.ShortestDecimal;
import org.longstep.internal.text.Text;
import org.longstep.model.Model;
import org.longstep.model.Solution;

/**
 * A solve's result in CBC's words.
 *
 * @param reachedNodeLimit whether that limit cancelled the solve
 */
record CbcResult(Solution solution, boolean reachedNodeLimit) {
    /** The only words that PuLP and Pyomo read as a stop without a point. They take any other stop to have one. */
    private static final String NO_POINT = " (no integer solution - continuous used)";

    /** Returns a number with no exponent, which linopy would not read. */
    static String plain(double number) {
        return Double.isFinite(number)
                ? ShortestDecimal.of(number).stripTrailingZeros().toPlainString()
                : Cells.rounded(number, 1);
    }

    /** Returns what follows "Result - " in the log. */
    String summary() {
        return switch (solution.status()) {
            case OPTIMAL -> "Optimal solution found";
            case WITHIN_GAP -> "Optimal solution found (within gap tolerance)";
            case INFEASIBLE -> "Problem proven infeasible";
            case UNBOUNDED -> "Linear relaxation unbounded";
            case TIME_LIMIT -> "Stopped on time limit";
            case ITERATION_LIMIT -> "Stopped on iterations limit";
            case CANCELLED -> reachedNodeLimit ? "Stopped on node limit" : "User ctrl-c";
            case IMPRECISE -> "Stopped on difficulties";
        };
    }

    /**
     * Writes the solution file: the status, and with a point a line for each row if asked, and for each column. Numbers
     * have all their digits, and a dual that the solve did not find is {@code nan}.
     */
    void write(Appendable out, boolean withRows) throws IOException {
        out.append(heading() + " - objective value " + plain(solution.hasPoint() ? solution.objective() : 0) + "\n");
        if (!solution.hasPoint()) {
            return;
        }
        Model model = solution.model();
        boolean hasDuals = solution.hasDuals();
        for (int i = 0; withRows && i < model.rowCount(); i++) {
            out.append(line(i, model.rowName(i), solution.activity(i), hasDuals ? solution.dual(i) : Double.NaN));
        }
        for (int j = 0; j < model.columnCount(); j++) {
            double reducedCost = hasDuals ? solution.reducedCost(j) : Double.NaN;
            out.append(line(j, model.columnName(j), solution.value(j), reducedCost));
        }
    }

    private String heading() {
        String lack = solution.hasPoint() ? "" : NO_POINT;
        return switch (solution.status()) {
            case OPTIMAL -> "Optimal";
            case WITHIN_GAP -> "Optimal (within gap tolerance)";
            case INFEASIBLE -> "Infeasible";
            case UNBOUNDED -> "Unbounded";
            case TIME_LIMIT -> "Stopped on time" + lack;
            case ITERATION_LIMIT -> "Stopped on iterations" + lack;
            case CANCELLED -> (reachedNodeLimit ? "Stopped on iterations" : "Stopped on ctrl-c") + lack;
            // Without words in between, PuLP would call this optimal.
            case IMPRECISE -> "Stopped on difficulties (no verdict passed verification)";
        };
    }

    private static String line(int index, String name, double value, double price) {
        return Cells.right(Integer.toString(index), 7) + " " + Cells.left(name, 16)
                + Cells.right(Text.number(value), 24)
                + Cells.right(Double.isNaN(price) ? "nan" : Text.number(price), 24) + "\n";
    }
}
