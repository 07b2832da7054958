package org.longstep.internal.lp;

/** The arrays that a method writes its claims into, with a view for each kind, so that a claim allocates nothing. */
public final class ClaimBuffer {
    public final Iterate iterate;
    public final byte[] basis;
    public final Claim.Optimum optimum;
    public final Claim.Infeasibility infeasibility;
    public final Claim.Unboundedness unboundedness;

    private Claim.Partial partial;

    public ClaimBuffer(int rowCount, int columnCount) {
        iterate = new Iterate(rowCount, columnCount);
        basis = new byte[columnCount + rowCount];
        optimum = new Claim.Optimum(iterate, basis);
        infeasibility = new Claim.Infeasibility(iterate, basis, new double[rowCount]);
        unboundedness = new Claim.Unboundedness(iterate, basis, new double[columnCount]);
        partial = new Claim.Partial(iterate, basis, StopReason.INACCURACY);
    }

    /** Returns the view of a stop, with {@link #basis} only if that is known to be nonsingular. */
    public Claim.Partial partial(StopReason reason, boolean hasBasis) {
        if (partial.reason() != reason || (partial.basis() != null) != hasBasis) {
            partial = new Claim.Partial(iterate, hasBasis ? basis : null, reason);
        }
        return partial;
    }
}
