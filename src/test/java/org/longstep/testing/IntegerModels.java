package org.longstep.testing;

import java.util.Arrays;
import java.util.Random;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;

/** Seeded integer models that are small enough to enumerate, and one that no test has the time to solve. */
public final class IntegerModels {
    private static final int COLUMNS = 5;
    private static final int MOST = 3;

    private IntegerModels() {}

    /** Returns a knapsack with two capacities, whose columns x0, x1, ... are whole and from 0 to 3. */
    public static Model knapsack(long seed) {
        Random random = new Random(seed);
        ModelBuilder builder = Model.builder().maximize().atMost("a", 30.5).atMost("b", 27.5);
        for (int j = 0; j < COLUMNS; j++) {
            builder.integerColumn("x" + j, 3 + random.nextInt(20), 0, MOST)
                    .coefficient(0, j, 2 + random.nextInt(9))
                    .coefficient(1, j, 2 + random.nextInt(9));
        }
        return builder.build();
    }

    /** Returns the optimum of such a knapsack, perhaps with other numbers, or minus infinity if it has no point. */
    public static double enumerate(Model model) {
        double best = -Model.INFINITY;
        for (int code = 0; code < 1 << 2 * COLUMNS; code++) {
            double[] activities = new double[model.rowCount()];
            double objective = 0;
            boolean fits = true;
            for (int j = 0; j < COLUMNS; j++) {
                int value = code >> 2 * j & MOST;
                fits &= value >= model.columnLower(j) && value <= model.columnUpper(j);
                objective += model.cost(j) * value;
                for (int i = 0; i < activities.length; i++) {
                    activities[i] += model.matrix().get(i, j) * value;
                }
            }
            for (int i = 0; i < activities.length; i++) {
                fits &= activities[i] >= model.rowLower(i) && activities[i] <= model.rowUpper(i);
            }
            best = fits ? Math.max(best, objective) : best;
        }
        return best;
    }

    /** Returns a market split: binaries that are to halve six sums, at a cost of 1 for each unit that they miss by. */
    public static Model marketSplit() {
        Random random = new Random(1);
        ModelBuilder builder = Model.builder();
        int items = 50;
        for (int j = 0; j < items; j++) {
            builder.integerColumn("x" + j, 0, 0, 1);
        }
        for (int i = 0; i < 6; i++) {
            int[] weights = random.ints(items, 1, 100).toArray();
            builder.column("over" + i, 1).column("under" + i, 1);
            builder.equalTo("half" + i, Math.floorDiv(Arrays.stream(weights).sum(), 2))
                    .term("over" + i, -1)
                    .term("under" + i, 1);
            for (int j = 0; j < items; j++) {
                builder.term("x" + j, weights[j]);
            }
        }
        return builder.build();
    }
}
