package org.longstep.internal.reference;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.ClaimBuffer;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.PhaseClock;
import org.longstep.internal.lp.SolveContext;
import org.longstep.model.Iteration;
import org.longstep.model.Options;
import org.longstep.model.Phase;

/** What a running method owes the outside: it heeds the limits, tests ε, and reports in the caller's units. */
final class Supervisor {
    private static final long WORK_PER_VARIABLE = 10;
    // A method gives up after so many turns that change nothing, which is far longer than its safeguards wait.
    private static final long LEAST_PATIENCE = 2000;
    private static final long TURNS_PER_VARIABLE = 10;
    private static final double NO_PROGRESS = 1e-9;

    /** Whether the auxiliary problem is posed. */
    boolean inPhaseOne = true;

    private final SupportSolution state;
    private final StandardForm form;
    private final AuxiliaryProblem auxiliary;
    private final double sign;
    private final SolveContext context;
    private final Budget budget;
    private final PhaseClock clock;
    private final Monitor monitor;
    private final @Nullable Consumer<Iteration> listener;
    private final ClaimBuffer offered;
    /** The β at which the solver last refused the gap; it is not asked again before β has halved. */
    private double refused = Double.POSITIVE_INFINITY;

    private long turns;
    private double lastObjective = Double.NaN;
    private double lastBeta;

    private long number;
    private double suboptimality;
    private double hybridGain;
    private double primalStep;
    private double eta;

    Supervisor(SupportSolution state, AuxiliaryProblem auxiliary, Monitor monitor, SolveContext context) {
        Options options = context.options();
        this.state = state;
        this.auxiliary = auxiliary;
        sign = monitor.sign();
        this.context = context;
        budget = context.budget;
        clock = context.clock;
        this.monitor = monitor;
        form = state.form;
        listener = options.iterationListener().orElse(null);
        offered = new ClaimBuffer(form.rowCount, form.columnCount);
    }

    void enter(Phase phase) {
        clock.enter(phase);
    }

    /** Counts a turn of a method's loop; returns false at a limit, or if the method cycles despite its safeguards. */
    boolean allowsTurn() {
        budget.spend(form.matrix.value.length + WORK_PER_VARIABLE * form.size);
        return !budget.isExpired()
                && (++turns % (LEAST_PATIENCE + TURNS_PER_VARIABLE * form.size) != 0 || hasProgressed());
    }

    /** Returns whether the objective or β has changed since this was last asked. */
    private boolean hasProgressed() {
        double objective = state.objective(state.cost);
        double beta = state.suboptimality();
        boolean isSame = Math.abs(objective - lastObjective) <= NO_PROGRESS * Math.abs(objective)
                && (beta == lastBeta || Math.abs(beta - lastBeta) <= NO_PROGRESS * Math.abs(beta));
        lastObjective = objective;
        lastBeta = beta;
        return !isSame;
    }

    boolean allowsSupportChange() {
        return budget.allowsIteration();
    }

    boolean isPhaseOneDone() {
        return inPhaseOne && auxiliary.remaining() == 0;
    }

    /** Shows the state to the solver when that is due or β ≤ ε; returns whether the solver has proven the gap. */
    boolean isWithinGap() {
        Options options = context.options();
        boolean promising = false;
        if (!inPhaseOne && (options.gap() > 0 || options.relativeGap() > 0)) {
            double epsilon = Math.max(options.gap(), options.relativeGap() * Math.max(1, Math.abs(minimand())));
            double beta = state.suboptimality() / state.costScale;
            promising = beta <= epsilon && beta < refused / 2;
            refused = promising ? beta : refused;
        }
        if (!promising && !monitor.isDue()) {
            return false;
        }
        Answers.writePoint(state, offered);
        Answers.writeDuals(state, offered);
        return monitor.offer(offered.iterate, minimand());
    }

    /** Notes, before x moves, what the next report says about the step. */
    void begin(double scaledHybridGain, double step, double currentEta) {
        if (listener != null) {
            suboptimality = state.suboptimality() / state.costScale;
            hybridGain = scaledHybridGain / state.costScale;
            primalStep = step;
            eta = currentEta;
        }
    }

    /** Reports an iteration that had no dual step. */
    void report(int leaving, int entering) {
        send(Double.NaN, Double.NaN, leaving, entering);
    }

    /** Reports an iteration whose dual direction belongs to {@code blocking}, which left if anything entered. */
    void reportDual(int blocking, double slope, double dualStep, int entering) {
        double unit = form.unit[blocking];
        send(slope * unit, dualStep / (unit * state.costScale), entering < 0 ? -1 : blocking, entering);
    }

    private void send(double slope, double dualStep, int leaving, int entering) {
        if (listener != null) {
            double objective = inPhaseOne ? -state.objective(auxiliary.cost) / state.costScale : sign * minimand();
            listener.accept(new Iteration(
                    ++number,
                    !inPhaseOne,
                    suboptimality,
                    hybridGain,
                    primalStep,
                    slope,
                    dualStep,
                    eta,
                    objective,
                    leaving,
                    entering));
        }
    }

    private double minimand() {
        return state.objective(form.cost) / form.costScale + form.constant;
    }
}
