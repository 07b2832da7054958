package org.longstep.internal.integer.state;

import org.longstep.internal.integer.program.Sides;

/** What raising each side has done so far: to the objective, to other bounds, and to the number of prunings. */
public final class Pseudocosts {
    /** Keeps a product of two gains from vanishing with one of them, as a share of their mean. */
    private static final double LEAST_GAIN_SHARE = 1e-6;

    // The other measures mostly decide where the objective does not move.
    private static final double PRUNING_WEIGHT = 1e-4;
    private static final double INFERENCE_WEIGHT = 1e-4;

    private final Means gains;
    private final Means inferences;
    private final Means prunings;

    public Pseudocosts(int columnCount) {
        gains = new Means(2 * columnCount);
        inferences = new Means(2 * columnCount);
        prunings = new Means(2 * columnCount);
    }

    /** Takes over the means of an earlier program, each as one observation. */
    public void inherit(Pseudocosts earlier, int[] earlierColumn) {
        for (int side = 0; side < gains.count.length; side++) {
            int old = Sides.least(earlierColumn[Sides.column(side)], Sides.sign(side));
            if (earlier.gains.count[old] > 0) {
                gains.add(side, earlier.gains.of(old));
            }
            if (earlier.inferences.count[old] > 0) {
                inferences.add(side, earlier.inferences.of(old));
            }
        }
    }

    /** Records that a side rose by a distance from the relaxation's value, and the objective by a gain. */
    public void noteGain(int side, double distance, double gain) {
        gains.add(side, Math.max(0, gain) / distance);
        prunings.add(side, 0);
    }

    public void notePruning(int side) {
        prunings.add(side, 1);
    }

    public void noteInferences(int side, int count) {
        inferences.add(side, count);
    }

    /** Returns the trials of the side of a column that has had fewer. */
    public int observations(int column) {
        return Math.min(prunings.count[Sides.lower(column)], prunings.count[Sides.upper(column)]);
    }

    /** Returns the expected gain of raising a side from its value to the next whole number. */
    public double expectedGain(int side, double columnValue) {
        double value = Sides.sign(side) * columnValue;
        return gains.of(side) * (Math.ceil(value) - value);
    }

    public double meanInferences(int side) {
        return inferences.of(side);
    }

    /** Returns the worth of branching on a column at a value, by the expected gains. */
    public double score(int column, double value) {
        return score(column, expectedGain(Sides.upper(column), value), expectedGain(Sides.lower(column), value));
    }

    /** The same by known gains. Each measure is taken relative to its mean, and mapped into [0, 1). */
    public double score(int column, double downGain, double upGain) {
        int up = Sides.lower(column);
        int down = Sides.upper(column);
        return measure(downGain, upGain, gains.overall())
                + PRUNING_WEIGHT * measure(prunings.of(down), prunings.of(up), prunings.overall())
                + INFERENCE_WEIGHT * measure(inferences.of(down), inferences.of(up), inferences.overall());
    }

    private static double measure(double down, double up, double mean) {
        if (!(mean > 0)) {
            return 0;
        }
        double product = Math.max(down / mean, LEAST_GAIN_SHARE) * Math.max(up / mean, LEAST_GAIN_SHARE);
        return product / (1 + product);
    }

    /** A mean for each side; one without observations has the mean of all. */
    private static final class Means {
        final int[] count;
        private final double[] mean;
        private double total;
        private long totalCount;

        Means(int sides) {
            mean = new double[sides];
            count = new int[sides];
        }

        void add(int side, double observed) {
            mean[side] += (observed - mean[side]) / ++count[side];
            total += observed;
            totalCount++;
        }

        double of(int side) {
            return count[side] > 0 ? mean[side] : overall();
        }

        double overall() {
            return totalCount == 0 ? 0 : total / (double) totalCount;
        }
    }
}
