package org.longstep.internal.engine.dual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.longstep.internal.engine.EngineParts;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;

class LongStepTest {
    private static final double TOLERANCE = 1e-12;

    /** Both ways to collect breakpoints come up: from a list where the row is sparse, and by a scan where it is not. */
    @Test
    void theSelectionEndsWhereASortOfTheBreakpointsDoes() {
        int turned = 0;
        int flipped = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            int columns = 20 + random.nextInt(600);
            EngineParts parts = new EngineParts(oneRow(columns, seed % 2 == 0 ? 1 : 0.1, random));
            parts.pivoting.factorize();
            parts.costs.useTrueCosts();
            for (int j = 0; j < columns; j++) {
                parts.targets.place(j, parts.costs.value[j] < 0);
            }
            parts.direction.solveInverseRow(0);
            parts.direction.multiply();
            double side = random.nextBoolean() ? 1 : -1;
            double slope = random.nextDouble() * random.nextDouble() * columns / 4;

            LongStep step =
                    new LongStep(parts.problem, parts.targets, parts.costs, parts.direction, parts.context.kernels);
            step.configure(TOLERANCE, true);
            int entering = step.choose(side, slope, 1e-9);

            List<Integer> passed = new ArrayList<>();
            assertEquals(bySorting(parts, side, slope, passed), entering, "seed " + seed);
            if (entering != LongStep.NONE) {
                assertEquals(
                        Set.copyOf(passed),
                        Set.copyOf(Arrays.stream(step.flips, 0, step.flipCount)
                                .boxed()
                                .toList()));
                turned++;
                flipped += step.flipCount;
            }
        }
        assertTrue(turned > 150 && turned < 300 && flipped > 2000, turned + " turns and " + flipped + " flips");
    }

    private static int bySorting(EngineParts parts, double side, double slope, List<Integer> passed) {
        double[] row = parts.direction.value;
        List<Integer> breakpoints = new ArrayList<>();
        for (int j = 0; j < parts.problem.columnCount; j++) {
            if (side * row[j] * parts.targets.move[j] > 1e-9) {
                breakpoints.add(j);
            }
        }
        breakpoints.sort(Comparator.comparingDouble(j -> Math.abs(parts.costs.value[j] / row[j])));
        double left = slope;
        for (int j : breakpoints) {
            left -= Math.abs(row[j]) * parts.targets.range[j];
            if (left <= 0) {
                return j;
            }
            passed.add(j);
        }
        return LongStep.NONE;
    }

    /** No pivot is small and no two breakpoints tie, so the sort leaves no choice. */
    private static LinearProgram oneRow(int columns, double density, Random random) {
        ModelBuilder builder = Model.builder().equalTo("row", 1);
        for (int j = 0; j < columns; j++) {
            boolean isBoxed = random.nextInt(200) > 0;
            double cost = isBoxed ? random.nextGaussian() : 1 + random.nextDouble();
            builder.column("x" + j, cost, 0, isBoxed ? 0.5 + random.nextDouble() : Model.INFINITY);
            if (random.nextDouble() < density) {
                builder.coefficient(0, j, (random.nextBoolean() ? 1 : -1) * (0.5 + random.nextDouble()));
            }
        }
        return LinearProgram.of(builder.build());
    }
}
