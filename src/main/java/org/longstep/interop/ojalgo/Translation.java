package org.longstep.interop.ojalgo;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.longstep.Solver;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;
import org.longstep.model.Options;
import org.longstep.model.Sense;
import org.longstep.model.Solution;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.optimisation.ConstraintsMetaData;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.ConstraintType;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.structure.Access1D;

/** An ojAlgo model as a Longstep model, and the way back for a solution. Variables keep their indices. */
final class Translation {
    private static final double MILLIS_PER_SECOND = 1000;

    private final List<Expression> constraints;
    private final Model model;
    private final Options options;

    Translation(ExpressionsBasedModel source, Options given) {
        double seconds = (double) Math.max(0, source.options.time_abort) / MILLIS_PER_SECOND;
        options = given.withTimeLimit(Math.min(given.timeLimit(), seconds))
                .withIterationLimit(Math.min(given.iterationLimit(), Math.max(0, source.options.iterations_abort)));
        constraints = source.constraints().toList();
        ModelBuilder builder = Model.builder();
        if (source.getOptimisationSense() == Optimisation.Sense.MAX) {
            builder.maximize();
        }
        Expression objective = source.objective();
        List<Variable> variables = source.getVariables();
        // ojAlgo's names need not be distinct, so they are not used.
        for (int j = 0; j < variables.size(); j++) {
            Variable variable = variables.get(j);
            builder.column(
                    "c" + j, objective.doubleValue(variable.getIndex(), false), lower(variable), upper(variable));
        }
        for (int i = 0; i < constraints.size(); i++) {
            Expression constraint = constraints.get(i);
            builder.row("r" + i, lower(constraint), upper(constraint));
            for (var term : constraint.getLinearEntrySet()) {
                builder.coefficient(i, term.getKey().index, term.getValue().doubleValue());
            }
        }
        BigDecimal constant = objective.evaluate(Optimisation.Result.of(State.VALID, new double[variables.size()]));
        model = builder.objectiveConstant(constant.doubleValue()).build();
    }

    Optimisation.Result solve() {
        Solution solution = Solver.solve(model, options);
        State state = switch (solution.status()) {
            case OPTIMAL -> State.OPTIMAL;
            case INFEASIBLE -> State.INFEASIBLE;
            case UNBOUNDED -> State.UNBOUNDED;
            default -> solution.hasPoint() ? State.FEASIBLE : State.FAILED;
        };
        if (!solution.hasPoint()) {
            return Optimisation.Result.of(state, new double[model.columnCount()]);
        }
        Optimisation.Result result = Optimisation.Result.of(solution.objective(), state, solution.values());
        return state == State.OPTIMAL ? withDuals(result, solution) : result;
    }

    /** One dual for each limit of each constraint: upper limits, then lower limits, then levels, as ojAlgo has them. */
    private Optimisation.Result withDuals(Optimisation.Result result, Solution solution) {
        double sign = model.sense() == Sense.MAXIMIZE ? 1 : -1;
        List<Dual> duals = new ArrayList<>();
        for (ConstraintType type : List.of(ConstraintType.UPPER, ConstraintType.LOWER, ConstraintType.EQUALITY)) {
            for (int i = 0; i < constraints.size(); i++) {
                Expression constraint = constraints.get(i);
                double gain = sign * solution.dual(i);
                if (type == ConstraintType.UPPER && constraint.isUpperConstraint()) {
                    duals.add(new Dual(constraint, type, Math.max(0, gain)));
                } else if (type == ConstraintType.LOWER && constraint.isLowerConstraint()) {
                    duals.add(new Dual(constraint, type, Math.max(0, -gain)));
                } else if (type == ConstraintType.EQUALITY && constraint.isEqualityConstraint()) {
                    duals.add(new Dual(constraint, type, gain));
                }
            }
        }
        ConstraintsMetaData map = ConstraintsMetaData.newEntityMap(duals.size());
        double[] adjusted = new double[duals.size()];
        for (int k = 0; k < adjusted.length; k++) {
            Dual dual = duals.get(k);
            map.setEntry(k, dual.constraint(), dual.type());
            // ojAlgo takes a solver's duals to be those of its scaled rows, and multiplies this factor back in.
            adjusted[k] = dual.value() / dual.constraint().getAdjustmentFactor();
        }
        Access1D<?> multipliers = ArrayR064.wrap(adjusted);
        Access1D<?> gradient = ArrayR064.wrap(solution.reducedCosts());
        return result.withDualValues(map, () -> multipliers).withReducedGradient(() -> gradient);
    }

    private static double lower(ModelEntity<?> entity) {
        return entity.getLowerLimit(false, -Model.INFINITY);
    }

    private static double upper(ModelEntity<?> entity) {
        return entity.getUpperLimit(false, Model.INFINITY);
    }

    private record Dual(Expression constraint, ConstraintType type, double value) {}
}
