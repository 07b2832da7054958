package org.longstep.internal.engine.report;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.engine.state.Point;
import org.longstep.internal.engine.state.PseudoSolution;
import org.longstep.internal.engine.state.ScaledProblem;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.SolveContext;
import org.longstep.model.Iteration;

/** Shows the running engine to the solve's monitor and to the caller's iteration listener. */
public final class Listeners {
    private final ScaledProblem problem;
    private final PseudoSolution pseudo;
    private final Point point;
    private final ClaimWriter writer;
    private final SolveContext context;
    private @Nullable Consumer<Iteration> listener;
    private Monitor monitor = Monitor.NONE;

    public Listeners(
            ScaledProblem problem, PseudoSolution pseudo, Point point, ClaimWriter writer, SolveContext context) {
        this.problem = problem;
        this.pseudo = pseudo;
        this.point = point;
        this.writer = writer;
        this.context = context;
    }

    /** Shows the steps that follow to a monitor, and to the caller's iteration listener if there is one. */
    public void attach(Monitor newMonitor) {
        monitor = newMonitor;
        listener = context.options().iterationListener().orElse(null);
    }

    /** Shows nothing until the next {@link #attach}: the state of a correction is not in the caller's terms. */
    public void mute() {
        monitor = Monitor.NONE;
        listener = null;
    }

    public void duringHybridSteps() {
        if (monitor.isDue()) {
            offer();
        }
    }

    /** Offers a κ that is within its bounds, if this bound on its distance from the optimum is small enough. */
    public boolean provesGapAtVertex(double suboptimality) {
        if (suboptimality == Double.POSITIVE_INFINITY
                || !monitor.wouldStopAt(pseudo.objective(), problem.unscaleGap(suboptimality))) {
            return false;
        }
        point.reachPseudoSolution();
        return offer();
    }

    public void duringPrimalSteps() {
        if (monitor.isDue()) {
            point.reachPseudoSolution();
            offer();
        }
    }

    public void beforeHybridPivot(int leaving, int entering, double slope, double dualStep) {
        if (listener != null) {
            listener.accept(iteration(point.lastStep(), leaving, entering, slope, dualStep));
        }
    }

    public void beforePrimalPivot(int leaving, int entering, double dualStep) {
        if (listener != null) {
            point.reachPseudoSolution();
            listener.accept(iteration(Double.NaN, leaving, entering, Double.NaN, dualStep));
        }
    }

    /** Reports the step θ = 1, which ends a solve without a pivot. */
    public void afterLastStep() {
        if (listener != null) {
            double none = Double.NaN;
            listener.accept(new Iteration(number(), true, none, 0, 1, none, none, point.eta(), objective(), -1, -1));
        }
    }

    private boolean offer() {
        writer.writeProgress();
        return monitor.offer(writer.buffer.iterate, pseudo.objective());
    }

    private Iteration iteration(double theta, int leaving, int entering, double slope, double dualStep) {
        double gain = theta > 0 ? point.lastHybridGain() : 0;
        // Equation 3.23, solved for β before the step.
        double beta = (point.suboptimality() + theta * gain) / (1 - theta);
        return new Iteration(
                number(),
                point.isFeasible(),
                problem.unscaleGap(beta),
                problem.unscaleGap(gain),
                theta,
                slope,
                Math.abs(dualStep),
                point.eta(),
                objective(),
                leaving,
                entering);
    }

    private long number() {
        return context.budget.iterationsOfSolve() + 1;
    }

    private double objective() {
        return monitor.sign() * point.objective();
    }
}
