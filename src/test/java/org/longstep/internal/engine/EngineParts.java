package org.longstep.internal.engine;

import org.longstep.internal.engine.state.DualDirection;
import org.longstep.internal.engine.state.EdgeWeights;
import org.longstep.internal.engine.state.EnteringColumn;
import org.longstep.internal.engine.state.LargeBounds;
import org.longstep.internal.engine.state.Pivoting;
import org.longstep.internal.engine.state.PseudoSolution;
import org.longstep.internal.engine.state.ReducedCosts;
import org.longstep.internal.engine.state.RowwiseMatrix;
import org.longstep.internal.engine.state.ScaledProblem;
import org.longstep.internal.engine.state.Support;
import org.longstep.internal.engine.state.Targets;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lu.BasisFactor;
import org.longstep.internal.lu.Columns;
import org.longstep.lu.SparseLu;
import org.longstep.model.Options;
import org.longstep.sparse.SparseMatrix;

/** The quantities of an engine without its driver, on the slack basis, for tests of single steps. */
public final class EngineParts {
    public final SolveContext context = new SolveContext(Options.defaults());
    public final ScaledProblem problem;
    public final Support support;
    public final Targets targets;
    public final ReducedCosts costs;
    public final DualDirection direction;
    public final EnteringColumn column;
    public final Pivoting pivoting;

    public EngineParts(LinearProgram lp) {
        problem = new ScaledProblem(lp, Scaling.none(lp), new LargeBounds(lp));
        problem.load();
        support = new Support(problem);
        BasisFactor factor = context.newFactor(problem.matrix);
        RowwiseMatrix rows = new RowwiseMatrix(problem.matrix, support);
        targets = new Targets(problem, support);
        costs = new ReducedCosts(problem, support, factor, context.clock);
        PseudoSolution pseudo = new PseudoSolution(problem, support, targets, factor, context);
        EdgeWeights weights = new EdgeWeights(problem, support, factor, context.kernels);
        direction = new DualDirection(problem, rows, factor, context);
        column = new EnteringColumn(problem.matrix, targets, factor, weights, context.clock);
        pivoting = new Pivoting(problem, support, factor, rows, targets, costs, pseudo, weights, context);
        targets.placeAll();
    }

    /** Returns the LU of the columns of [A I] that belong to these variables. */
    public static SparseLu factorize(Columns matrix, int[] variables) {
        double[][] dense = new double[variables.length][variables.length];
        for (int p = 0; p < variables.length; p++) {
            double[] entries = new double[variables.length];
            matrix.addTo(entries, variables[p], 1);
            for (int i = 0; i < entries.length; i++) {
                dense[i][p] = entries[i];
            }
        }
        return SparseLu.of(SparseMatrix.ofDense(dense));
    }
}
