package org.longstep.internal.reference;

import org.jspecify.annotations.Nullable;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.ClaimBuffer;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.SolveContext;
import org.longstep.model.Method;
import org.longstep.model.Options;
import org.longstep.model.Phase;

/** Solves by one of the thesis's methods, in the two phases of its chapter 4. */
public final class ReferenceMethod {
    /** How often feasibility may be lost to rounding or a perturbation before the verifier is left to judge. */
    private static final int MOST_SETBACKS = 12;
    /** In tolerances: a violation that phase two may end with. */
    private static final double ACCEPTED_DRIFT = 4;

    private final Budget budget;
    private final SupportSolution state;
    private final AuxiliaryProblem auxiliary;
    private final Supervisor supervisor;
    private final SupportMethod method;
    private int setbacks;
    /** Whether the method is within a run on the problem as posed. */
    private boolean isRunning;

    private boolean isPublishedRound = true;
    /** The violated variables at the start of this round of phase one, and of the one before. */
    private int violated;

    private int violatedBefore = Integer.MAX_VALUE;

    /** Prepares a solve from a seed by the method that the options name. The bounds of {@code lp} must not cross. */
    public ReferenceMethod(LinearProgram lp, Seed seed, Accuracy accuracy, Monitor monitor, SolveContext context) {
        context.clock.enter(Phase.START);
        Options options = context.options();
        budget = context.budget;
        StandardForm form = new StandardForm(lp);
        state = new SupportSolution(
                form, new FactoredSupport(form, context.newFactor(form.matrix), context.clock), context);
        auxiliary = new AuxiliaryProblem(state);
        supervisor = new Supervisor(state, auxiliary, monitor, context);
        method = options.method() == Method.PRIMAL_SIMPLEX
                ? new PrimalSimplex(state, supervisor)
                : new AdaptiveMethod(state, supervisor, options);
        state.setAccuracy(accuracy);
        Answers.readStart(state, seed.basis, seed.point);
    }

    /**
     * Solves, or goes on after a stop, and returns a view of the buffer. The buffer's statuses are a start even where
     * the claim has no basis.
     */
    public Claim advance(ClaimBuffer into) {
        supervisor.enter(Phase.START);
        boolean isSolvable = (isRunning && state.support.isSolvable()) || state.refresh();
        Outcome outcome = isSolvable ? runPhases() : Outcome.STOPPED;
        Answers.writePoint(state, into);
        if (state.support.isSolvable()) {
            Answers.writeDuals(state, into);
        }
        return switch (outcome) {
            case OPTIMAL -> into.optimum;
            case STOPPED -> into.partial(budget.stopReason(), state.support.isSolvable());
            case UNBOUNDED -> {
                Answers.writeRay(state, into.unboundedness.ray());
                yield into.unboundedness;
            }
            case INFEASIBLE -> {
                Answers.writeMultipliers(state, auxiliary.cost, 1, into.infeasibility.ray());
                yield into.infeasibility;
            }
        };
    }

    private Outcome runPhases() {
        Outcome end = null;
        while (end == null) {
            if (!isRunning) {
                beginRun();
            }
            Outcome outcome = method.run();
            if (outcome == Outcome.STOPPED) {
                return outcome;
            }
            isRunning = false;
            end = supervisor.inPhaseOne ? afterPhaseOne(outcome) : afterPhaseTwo(outcome);
        }
        return end;
    }

    /**
     * Poses the auxiliary problem while its rounds release variables, and then the true one. The first round is the
     * published one; the others weigh the violations in the scaled model, where none is lost in the tolerance.
     */
    private void beginRun() {
        if (supervisor.inPhaseOne) {
            violated = auxiliary.pose(isPublishedRound);
            supervisor.inPhaseOne = violated > 0 && (violated < violatedBefore || survivesSetback());
            violatedBefore = isPublishedRound ? Integer.MAX_VALUE : violated;
        }
        if (!supervisor.inPhaseOne) {
            state.poseTrueProblem();
            state.computeReducedCosts();
        }
        method.begin();
        isRunning = true;
    }

    /** Returns the solve's end, or null if it goes on. */
    private @Nullable Outcome afterPhaseOne(Outcome outcome) {
        boolean isStuck = !isPublishedRound && outcome == Outcome.OPTIMAL && auxiliary.remaining() == violated;
        isPublishedRound = false;
        supervisor.inPhaseOne = !isStuck;
        return isStuck && hasDrifted() ? Outcome.INFEASIBLE : null;
    }

    /** Returns the solve's end, or null if phase one has to restore feasibility. */
    private @Nullable Outcome afterPhaseTwo(Outcome outcome) {
        if (!hasDrifted() || !survivesSetback()) {
            return outcome;
        }
        supervisor.inPhaseOne = true;
        violatedBefore = Integer.MAX_VALUE;
        return null;
    }

    private boolean hasDrifted() {
        return auxiliary.largestViolation() > ACCEPTED_DRIFT * state.tolerance;
    }

    private boolean survivesSetback() {
        method.noteSetback();
        return ++setbacks <= MOST_SETBACKS;
    }
}
