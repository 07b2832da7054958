package org.longstep.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.longstep.Solver;
import org.longstep.internal.kernel.NativeLapack;
import org.longstep.model.KernelMode;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.testing.Certificates;

/** The library in someone else's JVM. */
class GoodGuestTest {
    @Test
    void withNoFlagAndNoDependencyItIsSilentStartsNoThreadAndGivesTheSameBits() throws Exception {
        String output = ChildJvm.run(ChildJvm.bareClassPath(), Fingerprint.class.getName());
        assertLinesMatch(
                List.of(Long.toString(Fingerprint.of(KernelMode.SIMD)), "0 threads", "OPTIMAL \\[.*LAPACK.*]"),
                output.lines().toList());
    }

    @Test
    void askingForLapackGivesTheSameOptimumAndWarnsOnceOnlyWithoutIt() {
        Solution solution = Solver.solve(Fingerprint.dense(), Options.defaults().withNativeLapack(true));
        Certificates.assertAgrees(Claims.truth(Fingerprint.dense()), solution);
        assertEquals(NativeLapack.load() == null ? 1 : 0, solution.warnings().size());
    }
}
