package org.longstep.interop.ojalgo;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longstep.IntegerSolver;
import org.longstep.batch.Result;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.UpdatableSolver;
import org.ojalgo.structure.Access1D;

/**
 * Solves an ojAlgo model, whose bounds change in place between solves. It never declines an update: ojAlgo
 * would then build another solver from the model, which does not know of the update.
 */
final class PreparedSolver implements UpdatableSolver {
    private final ExpressionsBasedModel source;
    /** As first translated, with the bounds under which ojAlgo's presolve dropped constraints. */
    private final org.longstep.model.Model presolved;

    // In full, since ojAlgo's Model, Solver and Options are inherited.
    private final org.longstep.Solver solver;
    private final org.longstep.model.Options options;
    private final List<Expression> rows;
    private boolean hasAllConstraints;
    private ConstraintSides sides;
    /** Of the last solve, if it was optimal. They outlive updates, since ojAlgo reads them while it fixes variables. */
    private double @Nullable [] multipliers;

    private double @Nullable [] reducedCosts;

    PreparedSolver(ExpressionsBasedModel source, org.longstep.model.Options options) {
        this.source = source;
        this.options = options;
        rows = new ArrayList<>(source.constraints().toList());
        presolved = Translation.model(source, rows);
        solver = new org.longstep.Solver(presolved, options);
        sides = new ConstraintSides(presolved.columnCount(), rows);
    }

    @Override
    public Result solve(@Nullable Result ignoredStart) {
        multipliers = null;
        reducedCosts = null;
        if (sides.rowCount() != rows.size()) {
            sides = new ConstraintSides(presolved.columnCount(), rows);
        }
        solver.setOptions(Translation.options(source.options, options));
        if (presolved.integerCount() > 0) {
            return search();
        }
        Status status = solver.run();
        State state = stateOf(status, solver.hasPoint());
        double[] values = new double[presolved.columnCount()];
        if (!solver.hasPoint()) {
            return Result.of(state, values);
        }
        solver.readValues(values);
        Result result = Result.of(solver.objective(), state, values);
        return status == Status.OPTIMAL ? withDuals(result) : result;
    }

    /** Replaces the bounds, as ojAlgo's own solvers do. */
    @Override
    public boolean updateRange(int index, double lower, double upper) {
        solver.setColumnBounds(index, lower, upper);
        if (!hasAllConstraints && (lower < presolved.columnLower(index) || upper > presolved.columnUpper(index))) {
            restoreDroppedConstraints();
        }
        return true;
    }

    @Override
    public boolean fixVariable(int index, double value) {
        return updateRange(index, value, value);
    }

    @Override
    public double getDualMultiplier(int index) {
        return ofOptimum(multipliers)[index];
    }

    @Override
    public double getReducedGradient(int index) {
        return ofOptimum(reducedCosts)[index];
    }

    @Override
    public Optional<ExpressionsBasedModel.EntityMap> getEntityMap() {
        return Optional.of(sides);
    }

    /** The linear solver only keeps the updates here. */
    private Result search() {
        Solution solution = IntegerSolver.solve(solver.model(), solver.options());
        State state = stateOf(solution.status(), solution.hasPoint());
        return solution.hasPoint()
                ? Result.of(solution.objective(), state, solution.values())
                : Result.of(state, new double[presolved.columnCount()]);
    }

    private static State stateOf(Status status, boolean hasPoint) {
        return switch (status) {
            case OPTIMAL -> State.OPTIMAL;
            case INFEASIBLE -> State.INFEASIBLE;
            case UNBOUNDED -> State.UNBOUNDED;
            default -> hasPoint ? State.FEASIBLE : State.FAILED;
        };
    }

    private Result withDuals(Result result) {
        double[] duals = new double[rows.size()];
        solver.readDuals(duals);
        multipliers = sides.multipliers(duals, presolved.sense() == org.longstep.model.Sense.MAXIMIZE);
        reducedCosts = new double[presolved.columnCount()];
        solver.readReducedCosts(reducedCosts);
        Access1D<?> dualValues = ArrayR064.wrap(multipliers);
        Access1D<?> gradient = ArrayR064.wrap(reducedCosts);
        return result.withDualValues(sides.toMetaData(), () -> dualValues).withReducedGradient(() -> gradient);
    }

    /** ojAlgo's presolve drops a constraint that the bounds imply, or that it made into a bound. Wider ones do not. */
    private void restoreDroppedConstraints() {
        Set<Expression> present = new HashSet<>(rows);
        for (Expression constraint : source.getExpressions()) {
            if (constraint.isConstraint() && !present.contains(constraint)) {
                solver.addRow(
                        "r" + rows.size(),
                        Translation.lower(constraint),
                        Translation.upper(constraint),
                        Translation.columns(constraint),
                        Translation.values(constraint));
                rows.add(constraint);
            }
        }
        hasAllConstraints = true;
    }

    private static double[] ofOptimum(double @Nullable [] prices) {
        if (prices == null) {
            throw new IllegalStateException("there are no duals until a solve without integers ends at an optimum");
        }
        return prices;
    }
}
