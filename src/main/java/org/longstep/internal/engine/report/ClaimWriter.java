package org.longstep.internal.engine.report;

import org.longstep.internal.engine.refine.IterativeRefinement;
import org.longstep.internal.engine.state.EngineState;
import org.longstep.internal.engine.state.Pivoting;
import org.longstep.internal.engine.state.Point;
import org.longstep.internal.engine.state.PseudoSolution;
import org.longstep.internal.engine.state.ReducedCosts;
import org.longstep.internal.engine.state.ScaledProblem;
import org.longstep.internal.engine.state.Support;
import org.longstep.internal.engine.state.Targets;
import org.longstep.internal.lp.ClaimBuffer;
import org.longstep.internal.lp.VariableStatus;
import org.longstep.internal.lu.WorkVector;

/** Writes the engine's state into its one buffer, in the caller's units. It changes nothing that pivots depend on. */
public final class ClaimWriter {
    public final ClaimBuffer buffer;

    private final ScaledProblem problem;
    private final Support support;
    private final Targets targets;
    private final ReducedCosts costs;
    private final Point point;
    private final Pivoting pivoting;
    private final IterativeRefinement refinement;
    private final WorkVector multipliers;
    private final PseudoSolution pseudo;

    /** The revision of the κ whose refined values the buffer holds, or -1. */
    private long refinedRevision = -1;

    public ClaimWriter(EngineState state, IterativeRefinement refinement) {
        this.refinement = refinement;
        problem = state.problem;
        support = state.support;
        targets = state.targets;
        costs = state.costs;
        point = state.point;
        pseudo = state.pseudo;
        pivoting = state.pivoting;
        buffer = new ClaimBuffer(problem.rowCount, problem.columnCount);
        multipliers = new WorkVector(problem.rowCount);
    }

    /** Writes x, and the multipliers of the true costs if there are factors to solve with. */
    public void writePointAndDuals() {
        refinedRevision = -1;
        for (int j = 0; j < problem.columnCount; j++) {
            buffer.iterate.values[j] = problem.unscaleValue(j, point.value[j]);
        }
        writeDuals();
    }

    private void writeDuals() {
        if (pivoting.isFactorized()) {
            costs.solveTrueMultipliers(multipliers);
            writeRows(multipliers, 1, buffer.iterate.duals);
        }
    }

    /**
     * Writes a refined optimum, once x has reached κ on factors. New costs alone often leave its values as they are.
     */
    public void writeOptimum() {
        writeBasis();
        if (refinedRevision == pseudo.revision()) {
            writeDuals();
            refinement.refineDuals(buffer.iterate.duals, 1);
        } else {
            writePointAndDuals();
            refinement.refine(buffer.optimum, false);
            refinedRevision = pseudo.revision();
        }
    }

    /** Writes the state between two iterations, refined as far as it can prove anything. */
    public void writeProgress() {
        writePointAndDuals();
        writeBasis();
        if (!pivoting.isFactorized()) {
            return;
        }
        if (point.isFeasible()) {
            refinement.refine(buffer.optimum, false);
        } else {
            refinement.refineDuals(buffer.iterate.duals, 1);
        }
    }

    /** Writes κ in place of x, as the place where a conflict showed. */
    public void writePseudoSolution() {
        for (int j = 0; j < problem.columnCount; j++) {
            buffer.iterate.values[j] = problem.unscaleValue(j, pseudo.of(j));
        }
    }

    public void writeRowRay(WorkVector inverseRow, double side) {
        writeRows(inverseRow, side, buffer.infeasibility.ray());
    }

    public void writeColumnRay(int entering, double sense, WorkVector column) {
        for (int j = 0; j < problem.columnCount; j++) {
            double move = support.contains(j) ? -column.values[support.positionOf[j]] : j == entering ? 1 : 0;
            buffer.unboundedness.ray()[j] = problem.unscaleValue(j, sense * move);
        }
    }

    /** The first loop has no branch, which could not be predicted, and is right for all but a few variables. */
    public void writeBasis() {
        byte[] basis = buffer.basis;
        for (int j = 0; j < basis.length; j++) {
            // A fixed variable has no move, and is on the side that its reduced cost selects.
            double move = targets.move[j];
            int atUpper = WorkVector.oneIfGreater(0, move + (1 - move * move) * costs.value[j]);
            basis[j] = (byte) (VariableStatus.AT_LOWER + (j < problem.columnCount ? atUpper : 1 - atUpper));
        }
        for (int j = 0; j < basis.length && (targets.hasArtificial() || targets.hasNonbasicFree()); j++) {
            if (problem.isFree(j)) {
                basis[j] = VariableStatus.FREE;
            } else if (targets.isArtificial(j)) {
                basis[j] = problem.statusAt(j, targets.move[j] > 0);
            }
        }
        for (int j : support.variableAt) {
            basis[j] = VariableStatus.BASIC;
        }
    }

    private void writeRows(WorkVector scaled, double multiple, double[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = problem.unscaleDual(i, multiple * scaled.values[i]);
        }
    }
}
