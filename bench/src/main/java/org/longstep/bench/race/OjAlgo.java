package org.longstep.bench.race;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.sparse.SparseMatrix;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;

/** The solver that ojAlgo chooses by itself. Its integer search runs on one thread, to a relative gap of 1e-4. */
final class OjAlgo {
    /** ojAlgo states its gap as the significant digits in which a bound may agree with the incumbent. */
    private static final int GAP_DIGITS = 5;

    private OjAlgo() {}

    /** Loads the library and returns its version. */
    static String load() {
        return OjAlgoUtils.getVersion();
    }

    /** Keeps integer columns whole. */
    static Outcome solve(Model model, double limit) {
        ExpressionsBasedModel copy = copy(model);
        copy.options.time_abort = (long) Math.ceil(1000 * limit);
        copy.options.integer(IntegerStrategy.DEFAULT
                .withParallelism(() -> 1)
                .withGapTolerance(IntegerStrategy.DEFAULT.getGapTolerance().withPrecision(GAP_DIGITS)));
        long start = System.nanoTime();
        Optimisation.Result result;
        try {
            result = model.sense() == Sense.MAXIMIZE ? copy.maximise() : copy.minimise();
        } catch (StackOverflowError deepTree) {
            // Its integer search recurses.
            return new Outcome(Outcome.FAILED, Double.NaN, -1, (System.nanoTime() - start) * 1e-9);
        }
        double seconds = (System.nanoTime() - start) * 1e-9;
        String status = seconds >= limit ? Outcome.TIME_LIMIT : Outcome.FAILED;
        if (result.getState().isOptimal()) {
            status = Outcome.OPTIMAL;
        } else if (result.getState() == Optimisation.State.INFEASIBLE) {
            status = Outcome.INFEASIBLE;
        } else if (result.getState() == Optimisation.State.UNBOUNDED) {
            status = Outcome.UNBOUNDED;
        }
        return new Outcome(
                status,
                result.getState().isFeasible() ? result.getValue() + model.objectiveConstant() : Double.NaN,
                -1,
                seconds);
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
                    .weight(model.cost(j))
                    .integer(model.isInteger(j));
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
