package org.longstep.internal.engine;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.lp.Answer;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lu.WorkVector;
import org.longstep.model.Iteration;

/** Shows the iterate, in the caller's units, to the monitor and the iteration listener, and writes it into answers. */
final class Onlookers {
    private final Iterate at;
    private final Budget budget;
    private final Answer answer;
    private final WorkVector multipliers;
    private @Nullable Monitor monitor;
    private @Nullable Consumer<Iteration> listener;
    private double sign = 1;

    Onlookers(Iterate at, Budget budget, Answer answer) {
        this.at = at;
        this.budget = budget;
        this.answer = answer;
        multipliers = new WorkVector(at.problem.rowCount);
    }

    /** {@code objectiveSign} is -1 when the caller maximises. */
    void watch(Monitor newMonitor, @Nullable Consumer<Iteration> newListener, double objectiveSign) {
        monitor = newMonitor;
        listener = newListener;
        sign = objectiveSign;
    }

    /** Offers the state to the monitor if it is due; returns whether the requested gap is proven. */
    boolean provesGap() {
        if (monitor == null || !monitor.isDue()) {
            return false;
        }
        writePointAndDuals();
        return monitor.offer(answer, at.pseudo.objective());
    }

    void duringEdgeSteps() {
        if (monitor != null && monitor.isDue()) {
            at.point.reachPseudoSolution();
            writePointAndDuals();
            monitor.offer(answer, at.pseudo.objective());
        }
    }

    void beforePivot(int position, int entering, double slope) {
        if (listener != null) {
            report(listener, position, entering, slope);
        }
    }

    /** Reports the step θ = 1, which ends a solve without a pivot. */
    void afterLastStep() {
        if (listener != null) {
            double objective = sign * at.point.objective();
            double none = Double.NaN;
            listener.accept(new Iteration(
                    budget.iterations() + 1, true, none, 0, 1, none, none, at.point.eta, objective, -1, -1));
        }
    }

    void writePointAndDuals() {
        writePoint();
        if (at.isFactorized()) {
            at.costs.solveTrueMultipliers(multipliers);
            writeRows(multipliers, 1, answer.duals);
        }
    }

    void writePoint() {
        for (int j = 0; j < at.problem.columnCount; j++) {
            answer.values[j] = at.problem.unscaleValue(j, at.point.value[j]);
        }
    }

    void writeRows(WorkVector scaled, double multiple, double[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = at.problem.unscaleDual(i, multiple * scaled.values[i]);
        }
    }

    void writeColumnRay(int entering, double sense) {
        for (int j = 0; j < at.problem.columnCount; j++) {
            double move = at.support.contains(j) ? -at.column.values[at.support.positionOf[j]] : j == entering ? 1 : 0;
            answer.columnRay[j] = at.problem.unscaleValue(j, sense * move);
        }
    }

    void writeBasis() {
        for (int j = 0; j < at.problem.variableCount; j++) {
            if (at.support.contains(j)) {
                answer.basis[j] = Answer.BASIC;
            } else if (at.problem.isFree(j)) {
                answer.basis[j] = Answer.FREE;
            } else {
                double side = at.problem.isFixed(j) ? at.costs.value[j] : at.targets.move[j];
                boolean atUpper = side < 0 != at.targets.isArtificial(j);
                // A logical is minus its row's activity.
                answer.basis[j] = atUpper == j < at.problem.columnCount ? Answer.AT_UPPER : Answer.AT_LOWER;
            }
        }
    }

    private void report(Consumer<Iteration> to, int position, int entering, double slope) {
        Point point = at.point;
        boolean alongEdge = Double.isNaN(slope);
        if (alongEdge) {
            point.reachPseudoSolution();
        }
        double theta = alongEdge ? Double.NaN : point.lastStep;
        double gain = theta > 0 ? point.lastHybridGain : 0;
        // Equation 3.23, solved for β before the step.
        double beta = (point.suboptimality() + theta * gain) / (1 - theta);
        to.accept(new Iteration(
                budget.iterations() + 1,
                point.isFeasible,
                at.problem.unscaleGap(beta),
                at.problem.unscaleGap(gain),
                theta,
                slope,
                Math.abs(at.costs.value[entering] / at.direction.value[entering]),
                point.eta,
                sign * point.objective(),
                at.support.variableAt[position],
                entering));
    }
}
