package org.longstep.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.longstep.analysis.InfeasibleSubset.Member;
import org.longstep.internal.check.CompensatedSum;
import org.longstep.model.Model;
import org.longstep.sparse.SparseMatrix;

/**
 * The bounds that a Farkas ray y rests on. It has {@code max y'Ax < min y'r}, and each side is reached at the bounds
 * that the signs of y and of the columns' weights y'A select.
 *
 * @param likely those that a clear sign selects: at most one for each row and column
 * @param sufficient those, and both bounds of each column whose weight is within rounding of zero. The ray proves these
 *     infeasible just as it proved the whole, also where it is only the nearest doubles to an exact one.
 */
record RaySupport(List<Member> likely, List<Member> sufficient) {
    /** A weight within this share of its terms' sizes has no clear sign. It is twice the verifier's rounding. */
    private static final double ROUNDING = 2e-15;

    /** Takes a ray of a model that has these bounds under their own names. */
    static RaySupport of(Model model, double[] ray, Collection<Member> bounds) {
        RaySupport support = new RaySupport(new ArrayList<>(), new ArrayList<>());
        SparseMatrix matrix = model.matrix();
        CompensatedSum weight = new CompensatedSum();
        for (Member member : bounds) {
            int index = Submodel.indexOf(member, model);
            boolean meetsRay = false;
            weight.reset(member.isRow() ? -ray[index] : 0);
            if (!member.isRow()) {
                for (int k = matrix.columnStart(index); k < matrix.columnStart(index + 1); k++) {
                    weight.addProduct(matrix.value(k), ray[matrix.rowIndex(k)]);
                    meetsRay |= ray[matrix.rowIndex(k)] != 0;
                }
            }
            double pull = member.isUpper() ? weight.value() : -weight.value();
            double doubt = ROUNDING * weight.size();
            if (pull > doubt) {
                support.likely.add(member);
            }
            if (pull > doubt || (meetsRay && !(pull < -doubt))) {
                support.sufficient.add(member);
            }
        }
        return support;
    }
}
