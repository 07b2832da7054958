package org.longstep.internal.engine.state;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Scaling;
import org.longstep.model.Model;

class TargetsTest {
    @Test
    void onlyArtificialTargetsShrinkAndEachKeepsItsSide() {
        double infinity = Double.POSITIVE_INFINITY;
        LinearProgram lp = LinearProgram.of(Model.builder()
                .column("rises", -1, 0, infinity)
                .column("falls", 1, -infinity, infinity)
                .column("rests", 1, 0, infinity)
                .build());
        ScaledProblem problem = new ScaledProblem(lp, Scaling.of(lp), new LargeBounds(lp));
        problem.load();
        Targets targets = new Targets(problem, new Support(problem));
        targets.placeAll();
        assertFalse(targets.shrinkArtificialBounds());

        targets.placeArtificially(0, true);
        targets.placeArtificially(1, false);
        double[] nearer = Arrays.stream(targets.value).map(far -> far / 1000).toArray();
        assertTrue(targets.shrinkArtificialBounds());
        assertArrayEquals(nearer, targets.value);
        assertTrue(targets.value[0] > 0 && targets.isArtificial(0));
        assertTrue(targets.value[1] < 0 && targets.isArtificial(1));
    }
}
