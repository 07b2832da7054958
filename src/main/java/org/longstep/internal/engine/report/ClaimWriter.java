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

    public ClaimWriter(EngineState state, IterativeRefinement refinement) {
        this.refinement = refinement;
        problem = state.problem;
        support = state.support;
        targets = state.targets;
        costs = state.costs;
        point = state.point;
        pivoting = state.pivoting;
        buffer = new ClaimBuffer(problem.rowCount, problem.columnCount);
        multipliers = new WorkVector(problem.rowCount);
    }

    /** Writes x, and the multipliers of the true costs if there are factors to solve with. */
    public void writePointAndDuals() {
        for (int j = 0; j < problem.columnCount; j++) {
            buffer.iterate.values[j] = problem.unscaleValue(j, point.value[j]);
        }
        if (pivoting.isFactorized()) {
            costs.solveTrueMultipliers(multipliers);
            writeRows(multipliers, 1, buffer.iterate.duals);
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
    public void writePseudoSolution(PseudoSolution pseudo) {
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

    public void writeBasis() {
        for (int j = 0; j < problem.variableCount; j++) {
            if (support.contains(j)) {
                buffer.basis[j] = VariableStatus.BASIC;
            } else if (problem.isFree(j)) {
                buffer.basis[j] = VariableStatus.FREE;
            } else {
                double side = problem.isFixed(j) ? costs.value[j] : targets.move[j];
                buffer.basis[j] = problem.statusAt(j, side < 0 != targets.isArtificial(j));
            }
        }
    }

    private void writeRows(WorkVector scaled, double multiple, double[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = problem.unscaleDual(i, multiple * scaled.values[i]);
        }
    }
}
