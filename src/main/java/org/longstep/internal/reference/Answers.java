package org.longstep.internal.reference;

import org.jspecify.annotations.Nullable;
import org.longstep.internal.lp.ClaimBuffer;
import org.longstep.internal.lp.VariableStatus;

/** Carries points, supports and proofs between the caller's terms and the standard form. */
final class Answers {
    /** Without a start, a variable begins at a bound unless that is so large that it would swamp the others. */
    private static final double FARTHEST_START = 1e9;

    private Answers() {}

    /** Sets the support and x_N. The caller's point comes before the caller's basis, and Bixby's support last. */
    static void readStart(SupportSolution state, byte @Nullable [] basis, double @Nullable [] point) {
        StandardForm form = state.form;
        state.poseTrueProblem();
        if (basis == null) {
            BixbySupport.choose(form, state.support.members);
        } else {
            readSupport(form, basis, state.support.members);
        }
        double[] logicals = new double[form.rowCount];
        for (int j = 0; j < form.size; j++) {
            if (point == null) {
                state.point[j] =
                        startingValue(form, j, basis == null ? VariableStatus.AT_LOWER : side(form, j, basis[j]));
            } else if (j < form.columnCount) {
                state.point[j] = point[j] / form.unit[j];
                form.matrix.addTo(logicals, j, -state.clipped(j));
            } else {
                state.point[j] = logicals[j - form.columnCount];
            }
            state.point[j] = state.clipped(j);
        }
    }

    /** Takes the first members named; logicals make up for too few, and the factorisation repairs a singular choice. */
    private static void readSupport(StandardForm form, byte[] basis, int[] members) {
        int count = 0;
        for (int j = 0; j < form.size && count < members.length; j++) {
            if (basis[j] == VariableStatus.BASIC) {
                members[count++] = j;
            }
        }
        for (int j = form.columnCount; count < members.length; j++) {
            if (basis[j] != VariableStatus.BASIC) {
                members[count++] = j;
            }
        }
    }

    private static double startingValue(StandardForm form, int j, byte side) {
        double named = side == VariableStatus.AT_UPPER ? form.upper[j] : form.lower[j];
        double other = side == VariableStatus.AT_UPPER ? form.lower[j] : form.upper[j];
        return Math.abs(named) <= FARTHEST_START ? named : Math.abs(other) <= FARTHEST_START ? other : 0;
    }

    /** Turns a row's side into its logical's, or back: the logical is minus the activity. */
    private static byte side(StandardForm form, int j, byte code) {
        if (j < form.columnCount || code == VariableStatus.BASIC || code == VariableStatus.FREE) {
            return code;
        }
        return code == VariableStatus.AT_LOWER ? VariableStatus.AT_UPPER : VariableStatus.AT_LOWER;
    }

    static void writePoint(SupportSolution state, ClaimBuffer into) {
        StandardForm form = state.form;
        for (int j = 0; j < form.size; j++) {
            double x = state.point[j];
            if (j < form.columnCount) {
                into.iterate.values[j] = x * form.unit[j];
            }
            boolean atLower = x <= form.lower[j] + state.tolerance;
            boolean atUpper = x >= form.upper[j] - state.tolerance;
            if (state.support.contains(j)) {
                into.basis[j] = VariableStatus.BASIC;
            } else if (atLower && (!atUpper || state.reducedCost[j] >= 0)) {
                into.basis[j] = side(form, j, VariableStatus.AT_LOWER);
            } else {
                into.basis[j] = atUpper ? side(form, j, VariableStatus.AT_UPPER) : VariableStatus.FREE;
            }
        }
    }

    /** Writes the support's duals for the true costs. */
    static void writeDuals(SupportSolution state, ClaimBuffer into) {
        writeMultipliers(state, state.form.cost, state.form.costScale, into.iterate.duals);
    }

    static void writeMultipliers(SupportSolution state, double[] costs, double costScale, double[] into) {
        StandardForm form = state.form;
        double[] multipliers = state.multipliers(costs);
        for (int i = 0; i < form.rowCount; i++) {
            int logical = form.columnCount + i;
            double exact = state.support.contains(logical) ? costs[logical] : multipliers[i];
            into[i] = exact / (form.unit[logical] * costScale);
        }
    }

    static void writeRay(SupportSolution state, double[] into) {
        for (int j = 0; j < into.length; j++) {
            into[j] = state.ray[j] * state.form.unit[j];
        }
    }
}
