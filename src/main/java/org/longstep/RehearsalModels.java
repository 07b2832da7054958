package org.longstep;

import java.util.Random;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;

/** Generates the warm-up's models, with every kind of row and bound, either sense, and ties. */
final class RehearsalModels {
    private RehearsalModels() {}

    /** It has an optimum: the rows are laid around a point within the bounds, and no cost leads away without end. */
    static Model generate(int rows, Random random) {
        int sign = random.nextBoolean() ? 1 : -1;
        ModelBuilder model = sign > 0 ? Model.builder() : Model.builder().maximize();
        int columns = 2 * rows;
        double[] point = new double[columns];
        for (int j = 0; j < columns; j++) {
            point[j] = random.nextInt(4);
            int cost = sign * random.nextInt(10);
            switch (random.nextInt(16)) {
                case 0 -> model.column("x" + j, 0, -Model.INFINITY, Model.INFINITY);
                case 1 -> model.column("x" + j, cost, point[j], point[j]);
                case 2 -> model.column("x" + j, -cost, -Model.INFINITY, 4);
                case 3, 4, 5, 6 -> model.column("x" + j, cost - 5, 0, 5);
                default -> model.column("x" + j, cost);
            }
        }
        // A narrow band keeps the factors sparse, and a wide one fills them in.
        int band = rows > 100 || random.nextBoolean() ? 12 : columns;
        boolean isUnit = random.nextInt(3) == 0;
        for (int i = 0; i < rows; i++) {
            int[] entries =
                    random.ints(2 + random.nextInt(6), 2 * i, 2 * i + band).toArray();
            double[] values = new double[entries.length];
            double activity = 0;
            for (int k = 0; k < entries.length; k++) {
                values[k] = (random.nextInt(3) == 0 ? -1 : 1) * (isUnit ? 1 : (1 + random.nextInt(40)) / 8.0);
                activity += values[k] * point[entries[k] % columns];
            }
            switch (random.nextInt(4)) {
                case 0 -> model.equalTo("r" + i, activity);
                case 1 -> model.atMost("r" + i, activity + random.nextInt(2));
                case 2 -> model.atLeast("r" + i, activity - random.nextInt(2));
                default -> model.row("r" + i, activity - 1, activity + 2);
            }
            for (int k = 0; k < entries.length; k++) {
                model.coefficient(i, entries[k] % columns, values[k]);
            }
        }
        return model.build();
    }
}
