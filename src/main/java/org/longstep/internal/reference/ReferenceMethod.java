package org.longstep.internal.reference;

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

    /** Prepares a solve by the method that the options name. The bounds of {@code lp} must not cross. */
    public ReferenceMethod(LinearProgram lp, Monitor monitor, SolveContext context) {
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
    }

    /**
     * Solves from a seed, and returns a view of the buffer. Its statuses are a start even where the claim has no basis.
     */
    public Claim solve(Seed seed, Accuracy accuracy, ClaimBuffer into) {
        supervisor.enter(Phase.START);
        state.setAccuracy(accuracy);
        Answers.readStart(state, seed.basis, seed.point);
        setbacks = 0;
        Outcome outcome = state.refresh() ? runPhases() : Outcome.STOPPED;
        Answers.writePoint(state, into);
        if (state.support.isSolvable()) {
            Answers.writeDuals(state, into);
        }
        return switch (outcome) {
            case OPTIMAL -> into.optimum;
            case WITHIN_GAP, STOPPED -> into.partial(budget.stopReason(), state.support.isSolvable());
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
        while (true) {
            Outcome outcome = runPhaseOne();
            if (outcome != Outcome.OPTIMAL) {
                return outcome;
            }
            supervisor.inPhaseOne = false;
            state.poseTrueProblem();
            state.computeReducedCosts();
            outcome = method.run();
            if (outcome == Outcome.STOPPED
                    || outcome == Outcome.WITHIN_GAP
                    || auxiliary.largestViolation() <= ACCEPTED_DRIFT * state.tolerance
                    || !survivesSetback()) {
                return outcome;
            }
        }
    }

    /**
     * Repeats the auxiliary problem, each round releasing the variables that arrived. The first round is the published
     * one; the others weigh the violations in the scaled model, where none is lost in the tolerance.
     */
    private Outcome runPhaseOne() {
        supervisor.inPhaseOne = true;
        int before = Integer.MAX_VALUE;
        for (boolean published = setbacks == 0; ; published = false) {
            int violated = auxiliary.pose(published);
            if (violated == 0) {
                return Outcome.OPTIMAL;
            }
            if (violated >= before && !survivesSetback()) {
                return Outcome.OPTIMAL;
            }
            before = published ? Integer.MAX_VALUE : violated;
            Outcome outcome = method.run();
            if (outcome == Outcome.STOPPED || outcome == Outcome.WITHIN_GAP) {
                return outcome;
            }
            if (!published && outcome == Outcome.OPTIMAL && auxiliary.remaining() == violated) {
                return auxiliary.largestViolation() > ACCEPTED_DRIFT * state.tolerance
                        ? Outcome.INFEASIBLE
                        : Outcome.OPTIMAL;
            }
        }
    }

    private boolean survivesSetback() {
        method.noteSetback();
        return ++setbacks <= MOST_SETBACKS;
    }
}
