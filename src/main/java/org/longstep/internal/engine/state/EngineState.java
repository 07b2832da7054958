package org.longstep.internal.engine.state;

import org.longstep.internal.check.Savepoint;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lu.BasisFactor;

/** The quantities that the engine's steps share, each made after those that it uses. */
public final class EngineState {
    public final LargeBounds largeBounds;
    public final ScaledProblem problem;
    public final Support support;
    public final BasisFactor factor;
    public final Targets targets;
    public final ReducedCosts costs;
    public final PseudoSolution pseudo;
    public final EdgeWeights weights;
    public final Point point;
    public final DualDirection direction;
    public final EnteringColumn column;
    public final Pivoting pivoting;

    private final RowwiseMatrix rows;

    public EngineState(LinearProgram lp, Scaling scaling, SolveContext context) {
        largeBounds = new LargeBounds(lp);
        problem = new ScaledProblem(lp, scaling, largeBounds);
        support = new Support(problem);
        factor = context.newFactor(problem.matrix);
        rows = new RowwiseMatrix(problem.matrix, support);
        targets = new Targets(problem, support);
        costs = new ReducedCosts(problem, support, factor, context.clock);
        pseudo = new PseudoSolution(problem, support, targets, factor, context);
        weights = new EdgeWeights(problem, support, factor, context.kernels);
        point = new Point(problem, support, targets, costs, pseudo, factor);
        direction = new DualDirection(problem, rows, factor, context);
        column = new EnteringColumn(problem.matrix, targets, factor, weights, context.clock);
        pivoting = new Pivoting(problem, support, factor, rows, targets, costs, pseudo, weights, context);
    }

    /** Saves or restores all that later pivots depend on. The matrix must not change in between. */
    public void passThrough(Savepoint savepoint) {
        largeBounds.passThrough(savepoint);
        problem.passThrough(savepoint);
        support.passThrough(savepoint);
        factor.passThrough(savepoint);
        rows.passThrough(savepoint);
        targets.passThrough(savepoint);
        costs.passThrough(savepoint);
        pseudo.passThrough(savepoint);
        weights.passThrough(savepoint);
        point.passThrough(savepoint);
        pivoting.passThrough(savepoint);
    }
}
