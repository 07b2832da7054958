package org.longstep.internal.solve.start;

import org.jspecify.annotations.Nullable;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.ClaimBuffer;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.Standing;
import org.longstep.internal.reference.ReferenceMethod;

/**
 * One of the thesis's methods. The engine refines its claim but takes no pivot.
 */
public final class PublishedAttempt implements Attempt {
    private final LinearProgram lp;
    private final Accuracy accuracy;
    private final SolveContext context;
    private final ClaimBuffer buffer;
    private Seed seed;
    private @Nullable ReferenceMethod method;
    private @Nullable Claim claim;

    public PublishedAttempt(LinearProgram lp, Seed seed, Accuracy accuracy, SolveContext parent) {
        this.lp = lp;
        this.seed = seed;
        this.accuracy = accuracy;
        context = parent.child();
        buffer = new ClaimBuffer(lp.rowCount, lp.columnCount);
    }

    @Override
    public Standing advance(Monitor monitor) {
        method = method == null ? new ReferenceMethod(lp, seed, accuracy, monitor, context) : method;
        claim = method.advance(buffer);
        new Engine(lp, Scaling.of(lp), context).refine(claim);
        seed = new Seed(buffer.basis.clone(), null, buffer.iterate.values.clone());
        return claim instanceof Claim.Partial && context.budget.isExpired() ? Standing.STOPPED : Standing.FINISHED;
    }

    @Override
    public @Nullable Claim claim() {
        return claim;
    }

    @Override
    public Seed seed() {
        return seed;
    }

    @Override
    public @Nullable Engine engine() {
        return null;
    }
}
