package org.longstep.internal.engine.state;

import org.longstep.internal.lp.PhaseClock;
import org.longstep.internal.lu.BasisFactor;
import org.longstep.internal.lu.Columns;
import org.longstep.internal.lu.WorkVector;
import org.longstep.model.Phase;

/** The forward solves of an iteration: how the support's values change with the entering and the flipped variables. */
public final class EnteringColumn {
    /** B⁻¹ times the entering variable's column, by position. */
    public final WorkVector solved;
    /** B⁻¹ times the sum of the flipped columns, each times its change. */
    public final WorkVector flipSum;

    private final Columns matrix;
    private final Targets targets;
    private final BasisFactor factor;
    private final EdgeWeights weights;
    private final PhaseClock clock;

    public EnteringColumn(Columns matrix, Targets targets, BasisFactor factor, EdgeWeights weights, PhaseClock clock) {
        this.matrix = matrix;
        this.targets = targets;
        this.factor = factor;
        this.weights = weights;
        this.clock = clock;
        solved = new WorkVector(matrix.rowCount);
        flipSum = new WorkVector(matrix.rowCount);
    }

    /** Solves the column alone. */
    public void solve(int entering) {
        load(entering);
        factor.solveEntering(solved);
    }

    /** Solves only for the pivot, which is all that an exchange needs. The leaving row must have been solved. */
    public void solveToPivot(int entering, int position) {
        load(entering);
        factor.solveToPivot(solved, position);
    }

    /** Solves the column, the flips' sum and what the weights' update needs, in one sweep through the factors. */
    public void solveWithFlips(int entering, int[] flips, int flipCount, DualDirection direction) {
        load(entering);
        flipSum.clear();
        for (int k = 0; k < flipCount; k++) {
            matrix.addTo(flipSum, flips[k], targets.move[flips[k]] * targets.range[flips[k]]);
        }
        weights.solveAlongWith(solved, flipSum, direction);
    }

    private void load(int entering) {
        clock.enter(Phase.DIRECTION);
        solved.clear();
        matrix.addTo(solved, entering, 1);
    }
}
