package org.longstep.internal.integer.state;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.integer.program.MixedProgram;
import org.longstep.internal.integer.program.Row;
import org.longstep.internal.integer.program.Sides;

/**
 * The test mode. Given an optimum of the program, it throws if a cut, a bound or a pruning loses that point
 * while it is still worth finding. Its checks are for {@code assert}: each returns true or throws.
 */
public final class KnownOptimum {
    /** Checks nothing. */
    public static final KnownOptimum NONE = new KnownOptimum(null, Double.POSITIVE_INFINITY, () -> 0);

    private static final double TOLERANCE = 1e-5;

    private final double @Nullable [] point;
    private final double objective;
    private final DoubleSupplier cutoff;

    /** Finds an optimum of a program by other means than the search. */
    public interface Oracle {
        /** Returns null if there is none. */
        double @Nullable [] optimumOf(MixedProgram program);
    }

    private KnownOptimum(double @Nullable [] point, double objective, DoubleSupplier cutoff) {
        this.point = point;
        this.objective = objective;
        this.cutoff = cutoff;
    }

    public static KnownOptimum of(MixedProgram program, Oracle oracle, DoubleSupplier cutoff) {
        double[] point = oracle.optimumOf(program);
        return new KnownOptimum(point, point == null ? Double.POSITIVE_INFINITY : program.objectiveAt(point), cutoff);
    }

    /** A reduced program must have as good an optimum. */
    public boolean allowsReductionTo(KnownOptimum reduced) {
        return require(
                !isWorthFinding() || Math.abs(reduced.objective - objective) <= TOLERANCE * (1 + Math.abs(objective)),
                "a reduction");
    }

    public boolean allowsCut(Row cut) {
        return require(point == null || !isWorthFinding() || cut.activity(point) <= cut.upper + TOLERANCE, "a cut");
    }

    /** The bounds are by side. */
    public boolean allowsPruning(double[] bound) {
        return require(!isWithin(bound), "a pruning");
    }

    boolean allowsBound(double[] bound, int side, double value) {
        return require(valueOf(side) >= value - TOLERANCE || !isWithin(bound), "a bound");
    }

    boolean allowsClique(int[] literals) {
        double sum = 0;
        for (int k = 0; k < literals.length && point != null; k++) {
            sum += Cliques.truthAt(literals[k], point);
        }
        return require(sum <= 1 + TOLERANCE || !isWorthFinding(), "a clique");
    }

    boolean allowsVariableBound(int side, VariableBounds.Bound bound) {
        return require(
                point == null || !isWorthFinding() || valueOf(side) >= bound.valueAt(point) - TOLERANCE,
                "a variable bound");
    }

    private boolean isWithin(double[] bound) {
        boolean isWithin = isWorthFinding();
        for (int side = 0; side < bound.length && isWithin; side++) {
            isWithin = valueOf(side) >= bound[side] - TOLERANCE / 100;
        }
        return isWithin;
    }

    private boolean isWorthFinding() {
        return point != null && objective < cutoff.getAsDouble() - TOLERANCE * (1 + Math.abs(objective));
    }

    private double valueOf(int side) {
        return point == null ? Double.POSITIVE_INFINITY : Sides.valueAt(side, point);
    }

    private static boolean require(boolean holds, String what) {
        if (!holds) {
            throw new AssertionError(what + " loses the known optimum");
        }
        return true;
    }
}
