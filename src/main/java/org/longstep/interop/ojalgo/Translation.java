package org.longstep.interop.ojalgo;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Sense;
import org.longstep.sparse.SparseMatrix;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** An ojAlgo model in Longstep's terms. Variables keep their indices; names, which may repeat, are not used. */
final class Translation {
    private static final double MILLIS_PER_SECOND = 1000;

    private Translation() {}

    /** Returns the model with these of its constraints, as rows in their order. */
    static Model model(ExpressionsBasedModel source, List<Expression> constraints) {
        List<Variable> variables = source.getVariables();
        Expression objective = source.objective();
        BigDecimal constant =
                objective.evaluate(Optimisation.Result.of(Optimisation.State.VALID, new double[variables.size()]));
        return Model.of(
                        source.getOptimisationSense() == Optimisation.Sense.MAX ? Sense.MAXIMIZE : Sense.MINIMIZE,
                        matrix(constraints, variables.size()),
                        variables.stream()
                                .mapToDouble(variable -> objective.doubleValue(variable.getIndex(), false))
                                .toArray(),
                        variables.stream().mapToDouble(Translation::lower).toArray(),
                        variables.stream().mapToDouble(Translation::upper).toArray(),
                        constraints.stream().mapToDouble(Translation::lower).toArray(),
                        constraints.stream().mapToDouble(Translation::upper).toArray())
                .withObjectiveConstant(constant.doubleValue())
                // After relax(true) the variables keep their marks, and only the model knows better.
                .withIntegers(IntStream.range(0, source.isAnyVariableInteger() ? variables.size() : 0)
                        .filter(j -> variables.get(j).isInteger())
                        .toArray());
    }

    /** Returns the given options, with the model's limits where those are smaller. */
    static Options options(Optimisation.Options limits, Options given) {
        double seconds = (double) Math.max(0, limits.time_abort) / MILLIS_PER_SECOND;
        return given.withTimeLimit(Math.min(given.timeLimit(), seconds))
                .withIterationLimit(Math.min(given.iterationLimit(), Math.max(0, limits.iterations_abort)));
    }

    static double lower(ModelEntity<?> entity) {
        return entity.getLowerLimit(false, -Model.INFINITY);
    }

    static double upper(ModelEntity<?> entity) {
        return entity.getUpperLimit(false, Model.INFINITY);
    }

    static int[] columns(Expression constraint) {
        return constraint.getLinearEntrySet().stream()
                .mapToInt(term -> term.getKey().index)
                .toArray();
    }

    static double[] values(Expression constraint) {
        return constraint.getLinearEntrySet().stream()
                .mapToDouble(term -> term.getValue().doubleValue())
                .toArray();
    }

    private static SparseMatrix matrix(List<Expression> constraints, int columnCount) {
        int count = constraints.stream()
                .mapToInt(row -> row.getLinearEntrySet().size())
                .sum();
        int[] rows = new int[count];
        int[] columns = new int[count];
        double[] values = new double[count];
        int k = 0;
        for (int i = 0; i < constraints.size(); i++) {
            for (var term : constraints.get(i).getLinearEntrySet()) {
                rows[k] = i;
                columns[k] = term.getKey().index;
                values[k++] = term.getValue().doubleValue();
            }
        }
        return SparseMatrix.ofEntries(constraints.size(), columnCount, rows, columns, values);
    }
}
