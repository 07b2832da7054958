package org.longstep.bench.race;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.longstep.model.Model;
import org.longstep.sparse.SparseMatrix;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** The LP solver that ojAlgo chooses by itself. */
final class OjAlgo {
    private OjAlgo() {}

    /** Loads the library and returns its version. */
    static String load() {
        return OjAlgoUtils.getVersion();
    }

    /** Minimises. */
    static Outcome solve(Model model, double limit) {
        ExpressionsBasedModel copy = copy(model);
        copy.options.time_abort = (long) Math.ceil(1000 * limit);
        long start = System.nanoTime();
        Optimisation.Result result = copy.minimise();
        double seconds = (System.nanoTime() - start) * 1e-9;
        String status = seconds >= limit ? Outcome.TIME_LIMIT : Outcome.FAILED;
        if (result.getState().isOptimal()) {
            status = Outcome.OPTIMAL;
        } else if (result.getState() == Optimisation.State.INFEASIBLE) {
            status = Outcome.INFEASIBLE;
        } else if (result.getState() == Optimisation.State.UNBOUNDED) {
            status = Outcome.UNBOUNDED;
        }
        return new Outcome(status, result.getValue(), -1, seconds);
    }

    private static ExpressionsBasedModel copy(Model model) {
        ExpressionsBasedModel copy = new ExpressionsBasedModel();
        Expression[] rows = new Expression[model.rowCount()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = copy.addExpression().lower(bound(model.rowLower(i))).upper(bound(model.rowUpper(i)));
        }
        SparseMatrix matrix = model.matrix();
        for (int j = 0; j < model.columnCount(); j++) {
            Variable column = copy.addVariable()
                    .lower(bound(model.columnLower(j)))
                    .upper(bound(model.columnUpper(j)))
                    .weight(model.cost(j));
            for (int k = matrix.columnStart(j); k < matrix.columnStart(j + 1); k++) {
                rows[matrix.rowIndex(k)].set(column, matrix.value(k));
            }
        }
        return copy;
    }

    private static @Nullable BigDecimal bound(double value) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value) : null;
    }
}
