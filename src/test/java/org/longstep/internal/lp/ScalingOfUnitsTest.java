package org.longstep.internal.lp;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.longstep.model.Model;
import org.longstep.testing.Disguises;
import org.longstep.testing.IllConditioned;

class ScalingOfUnitsTest {
    @Test
    void aChangeOfUnitsByUpToAMillionIsUndone() {
        for (int seed = 0; seed < 10; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Model model = IllConditioned.DEPENDENT_EQUALITIES.of(60, random);
            double plain = meanDepth(model);
            double disguised = meanDepth(Disguises.inOtherUnits(model, 6, random));
            assertTrue(disguised < plain + 1.5, "seed " + seed + ": " + disguised + " bits against " + plain);
        }
    }

    /** Returns by how many bits a scaled entry differs from 1, on average. */
    private static double meanDepth(Model model) {
        LinearProgram lp = LinearProgram.of(model);
        Scaling scaling = Scaling.of(lp);
        double sum = 0;
        for (int j = 0; j < lp.columnCount; j++) {
            for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                sum += Math.abs(Math.log(Math.abs(scaling.row[lp.rowIndex[e]] * lp.value[e] * scaling.column[j])));
            }
        }
        return sum / Math.log(2) / lp.nonzeroCount();
    }
}
