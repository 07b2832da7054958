package org.longstep.internal.lp;

import org.jspecify.annotations.Nullable;

/**
 * What a method says about a {@link LinearProgram}, before verification. A claim is a view of its maker's arrays, and
 * holds until the maker runs again. Activities and reduced costs are left out: the verifier derives them.
 */
@SuppressWarnings("ArrayRecordComponent") // Views, which are never compared.
public sealed interface Claim {
    Iterate iterate();

    /** Returns a nonsingular basis in the codes of {@link VariableStatus}, or null if the method has none. */
    byte @Nullable [] basis();

    /** The iterate is optimal. */
    record Optimum(Iterate iterate, byte @Nullable [] basis) implements Claim {}

    /**
     * No point is feasible. The iterate is where the conflict showed.
     *
     * @param ray by row: y with {@code y'Ax < y'r} for all x and r within their bounds
     */
    record Infeasibility(Iterate iterate, byte @Nullable [] basis, double[] ray) implements Claim {}

    /**
     * The iterate's values are feasible, and the objective falls from there without end.
     *
     * @param ray by column: the direction
     */
    record Unboundedness(Iterate iterate, byte @Nullable [] basis, double[] ray) implements Claim {}

    /** The method stopped before it could claim anything. */
    record Partial(Iterate iterate, byte @Nullable [] basis, StopReason reason) implements Claim {}
}
