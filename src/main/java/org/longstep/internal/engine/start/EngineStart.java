package org.longstep.internal.engine.start;

import org.jspecify.annotations.Nullable;
import org.longstep.internal.engine.refine.Correction;
import org.longstep.internal.engine.refine.ShiftedProblem;
import org.longstep.internal.engine.state.DualDirection;
import org.longstep.internal.engine.state.EnteringColumn;
import org.longstep.internal.engine.state.LargeBounds;
import org.longstep.internal.engine.state.Pivoting;
import org.longstep.internal.engine.state.Point;
import org.longstep.internal.engine.state.ScaledProblem;
import org.longstep.internal.engine.state.Support;
import org.longstep.internal.engine.state.Targets;
import org.longstep.internal.engine.state.Termination;
import org.longstep.internal.lp.InteriorPoint;
import org.longstep.internal.lp.Iterate;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.VariableStatus;
import org.longstep.model.Phase;

/** Gives the engine its first support and point: the caller's, those of a crossover, or the crash's. */
public final class EngineStart {
    private final ScaledProblem problem;
    private final LargeBounds largeBounds;
    private final Targets targets;
    private final Point point;
    private final Pivoting pivoting;
    private final Support support;
    private final DualDirection direction;
    private final EnteringColumn column;
    private final SolveContext context;
    private @Nullable InteriorPoint interiorPoint;
    private @Nullable Crossover crossover;
    private boolean hasSupport;
    private boolean hasPoint;

    public EngineStart(
            ScaledProblem problem,
            LargeBounds largeBounds,
            Support support,
            Targets targets,
            Point point,
            DualDirection direction,
            EnteringColumn column,
            Pivoting pivoting,
            SolveContext context) {
        this.support = support;
        this.direction = direction;
        this.column = column;
        this.context = context;
        this.problem = problem;
        this.largeBounds = largeBounds;
        this.targets = targets;
        this.point = point;
        this.pivoting = pivoting;
    }

    public void takeBasis(byte[] basis, double @Nullable [] weightsByVariable) {
        int[] basics = new int[problem.rowCount];
        double[] weights = new double[problem.rowCount];
        int count = 0;
        for (int j = 0; j < problem.variableCount; j++) {
            targets.preferSide(j, basis[j] == problem.statusAt(j, true));
            revealIfUsed(j, basis[j]);
            if (basis[j] == VariableStatus.BASIC && count < problem.rowCount) {
                weights[count] = weightsByVariable == null || weightsByVariable[j] == 0 ? 1 : weightsByVariable[j];
                basics[count++] = j;
            }
        }
        pivoting.adopt(basics, count, weights);
        hasSupport = true;
    }

    public void takePoint(double[] columnValues) {
        problem.load();
        point.startAt(columnValues);
        hasPoint = true;
    }

    public void takeInteriorPoint(InteriorPoint given) {
        takePoint(given.iterate.values);
        interiorPoint = given;
    }

    /** Leads a point that came without a support to a vertex, if there is such a point. */
    public Termination crossOver() {
        if (crossover == null) {
            return Termination.DONE;
        }
        context.clock.hold(Phase.CROSSOVER);
        Termination end = crossover.run(targets);
        context.clock.release();
        crossover = end == Termination.DONE ? null : crossover;
        targets.placeAll();
        return end;
    }

    /** Reads the costs and bounds, fits the point and the targets to them, and supplies what is still missing. */
    public void load(double tolerance) {
        double scale = problem.load();
        if (!hasPoint) {
            point.startInside();
            scale = 1;
        }
        point.fitBounds(scale, tolerance);
        // One that a limit cut short leaves a good support, but its pair does not outlive a change.
        crossover = null;
        if (interiorPoint != null) {
            crossover = crossoverFrom(ComplementaryPair.of(problem, interiorPoint), true);
            interiorPoint = null;
        } else if (!hasSupport && hasPoint) {
            crossover = crossoverFrom(ComplementaryPair.of(problem, point.value, tolerance), false);
        } else if (!hasSupport) {
            Crash.choose(problem, pivoting);
        }
        hasSupport = true;
        hasPoint = true;
        targets.placeAll();
    }

    /** Loads a shifted program, keeping the support and the sides of the other variables. */
    public void loadShifted(ShiftedProblem shifted, Correction correction, double tolerance) {
        problem.loadShifted(
                shifted.cost, shifted.costRounding, shifted.lower, shifted.upper, correction == Correction.DUALS);
        point.startInside();
        point.fitBounds(1, tolerance);
        targets.placeAll();
    }

    /** Comes back from a shifted program, which shows all bounds, to the iterate and basis that it gave. */
    public void returnTo(Iterate iterate, byte[] basis) {
        for (int j = 0; j < problem.variableCount; j++) {
            revealIfUsed(j, basis[j]);
        }
        takePoint(iterate.values);
    }

    private void revealIfUsed(int j, byte status) {
        if (status != VariableStatus.BASIC
                && status != VariableStatus.FREE
                && largeBounds.isHidden(j, status == problem.statusAt(j, true))) {
            largeBounds.reveal();
        }
    }

    private Crossover crossoverFrom(ComplementaryPair pair, boolean hasDuals) {
        return new Crossover(problem, support, direction, column, pivoting, context, pair, hasDuals);
    }
}
