package org.longstep.internal.solve.recovery;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.solve.start.Attempt;
import org.longstep.internal.solve.start.EngineEntrant;
import org.longstep.internal.solve.start.PublishedAttempt;
import org.longstep.model.Method;

/** The attempts that may follow a refused claim, in order. Corrections of an engine's claim come between them. */
public enum Remedy {
    /** Before any: the claim is the first one. */
    NONE,
    /** The engine on the caller's own program, from the basis of a presolved one. */
    DROP_PRESOLVE,
    /** The two halves of a proof of unboundedness, each by a program of its own. */
    SPLIT_UNBOUNDEDNESS,
    TIGHTEN,
    TIGHTEN_FURTHER,
    /** Another path to the optimum. It costs a whole solve, so it is only for want of any verdict. */
    RESTART,
    RESTART_UNSCALED;

    private static final List<Remedy> IN_ORDER = List.of(values());

    /**
     * Returns the next remedy that applies, or null if none is left.
     *
     * @param wasPresolved whether the refused claim came through postsolve
     * @param hasVerdict whether some claim has passed, though not well
     */
    public @Nullable Remedy next(Claim refused, boolean wasPresolved, boolean hasVerdict, Method method) {
        for (Remedy remedy : IN_ORDER.subList(IN_ORDER.indexOf(this) + 1, IN_ORDER.size())) {
            // The published methods get no help from the engine's pivots, or comparisons would lie.
            boolean isEngine = method == Method.MDHPM;
            boolean applies = switch (remedy) {
                case NONE -> false;
                case DROP_PRESOLVE -> wasPresolved;
                case SPLIT_UNBOUNDEDNESS -> isEngine && refused instanceof Claim.Unboundedness;
                case TIGHTEN, TIGHTEN_FURTHER -> true;
                case RESTART, RESTART_UNSCALED -> isEngine && !hasVerdict;
            };
            if (applies) {
                return remedy;
            }
        }
        return null;
    }

    /** Begins this remedy's attempt, from the last attempt that worked on the program itself. */
    public Attempt begin(Attempt last, LinearProgram lp, SolveContext context) {
        return switch (this) {
            case NONE -> last;
            case DROP_PRESOLVE -> goOn(last, Accuracy.NORMAL, lp, context);
            case SPLIT_UNBOUNDEDNESS -> new UnboundednessAttempt(lp, context);
            case TIGHTEN -> goOn(last, Accuracy.TIGHT, lp, context);
            case TIGHTEN_FURTHER -> goOn(last, Accuracy.TIGHTEST, lp, context);
            case RESTART -> EngineEntrant.fromCrash(lp, Scaling.of(lp), context).begin(Accuracy.TIGHT, false);
            case RESTART_UNSCALED ->
                EngineEntrant.fromCrash(lp, Scaling.none(lp), context).begin(Accuracy.TIGHT, false);
        };
    }

    private static Attempt goOn(Attempt last, Accuracy accuracy, LinearProgram lp, SolveContext context) {
        if (context.options().method() != Method.MDHPM) {
            return new PublishedAttempt(lp, last.seed(), accuracy, context);
        }
        Engine engine = last.engine();
        EngineEntrant entrant = engine != null && engine.solves(lp)
                ? EngineEntrant.of(engine, lp, context)
                : EngineEntrant.from(last.seed(), lp, context);
        return entrant.begin(accuracy, context.options().feasibleFirst());
    }
}
