package org.longstep.internal.solve.recovery;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.exact.ExactAnswer;
import org.longstep.internal.exact.ExactSolve;
import org.longstep.internal.exact.FloatingSolver;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.Standing;
import org.longstep.model.Phase;

/** Exact arithmetic, from a floating-point claim. After a stop it starts again from the last basis that it reached. */
public final class ExactFinish {
    private final LinearProgram lp;
    private final SolveContext context;
    private final long workLimit;
    private Claim start;

    /**
     * Prepares to start from a claim, which must stay as it is.
     *
     * @param basis for a claim that has none
     * @param workLimit for all calls together; {@code Long.MAX_VALUE} for none
     */
    public ExactFinish(LinearProgram lp, Claim claim, byte[] basis, long workLimit, SolveContext parent) {
        this.lp = lp;
        this.workLimit = workLimit;
        context = parent.child();
        start = withBasis(claim, Objects.requireNonNullElse(claim.basis(), basis));
    }

    /** Goes on until there is a verdict, the work is spent, or the budget expires. */
    public ExactAnswer advance() {
        context.clock.hold(Phase.EXACT);
        ExactAnswer answer =
                ExactSolve.run(lp, start, new Refiner(), context.budget, workLimit - context.budget.work());
        context.clock.release();
        start = withBasis(start, answer.basis());
        return answer;
    }

    private static Claim withBasis(Claim claim, byte[] basis) {
        if (claim instanceof Claim.Infeasibility infeasibility) {
            return new Claim.Infeasibility(claim.iterate(), basis, infeasibility.ray());
        }
        return claim instanceof Claim.Unboundedness unboundedness
                ? new Claim.Unboundedness(claim.iterate(), basis, unboundedness.ray())
                : new Claim.Optimum(claim.iterate(), basis);
    }

    /** Solves the magnified programs of exact refinement, which all have one matrix. */
    private final class Refiner implements FloatingSolver {
        private @Nullable Engine engine;

        @Override
        public Claim solve(LinearProgram magnified, byte[] basis, long iterationLimit) {
            if (engine == null) {
                engine = new Engine(magnified, Scaling.of(magnified), context);
            }
            long last = context.budget.iterations() + iterationLimit;
            engine.startFrom(new Seed(basis, null, null));
            engine.begin(Accuracy.TIGHT, false);
            Standing standing;
            do {
                context.budget.beginSlice(0);
                standing = engine.advance(Monitor.NONE);
            } while (standing == Standing.PAUSED && context.budget.iterations() <= last);
            return engine.claim();
        }
    }
}
