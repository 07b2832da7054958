package org.longstep.internal.integer.heuristic;

import java.util.SplittableRandom;
import org.longstep.internal.integer.program.Margins;
import org.longstep.internal.integer.program.Row;
import org.longstep.internal.integer.state.Search;
import org.longstep.internal.lp.LinearProgram;

/**
 * A local search for a first point that needs no relaxation (Luteberget and Sartor, 2023). A column <i>jumps</i> to the
 * value that minimises the weighted violation of its rows. Where no jump gains, the violated rows' weights grow.
 */
final class FeasibilityJump {
    /** The columns that are tried for one move. */
    private static final int SAMPLE = 20;

    private static final int WORK_PER_ENTRY = 12;

    private final Search search;
    private final LinearProgram lp;
    private final double[] point;

    // By row.
    private final double[] activity;
    private final double[] weight;

    /** The place in {@link #violated}, plus one; zero if it is not there. */
    private final int[] place;

    private final int[] violated;
    private int violatedCount;

    FeasibilityJump(Search search) {
        this.search = search;
        lp = search.program.lp;
        point = new double[lp.columnCount];
        activity = new double[lp.rowCount];
        weight = new double[lp.rowCount];
        place = new int[lp.rowCount];
        violated = new int[lp.rowCount];
    }

    void run(long workEnd) {
        for (int i = 0; i < lp.rowCount; i++) {
            weight[i] = 1 / search.program.rows.get(i).norm;
            noteActivity(i);
        }
        for (int j = 0; j < lp.columnCount; j++) {
            double cheap = lp.cost[j] < 0 ? search.domain.upper(j) : search.domain.lower(j);
            move(j, clipped(j, Double.isFinite(cheap) ? cheap : 0));
        }
        while (violatedCount > 0 && search.mayWorkUntil(workEnd)) {
            if (!jump()) {
                for (int k = 0; k < violatedCount; k++) {
                    weight[violated[k]] += 1 / search.program.rows.get(violated[k]).norm;
                }
                search.budget.spend(100 + 4L * violatedCount);
            }
        }
        if (violatedCount == 0) {
            search.offer(point);
        }
    }

    /** Makes the best of some jumps that each mend a violated row as far as they can; returns false if none gains. */
    private boolean jump() {
        SplittableRandom random = search.campaign.random;
        int best = -1;
        double bestValue = 0;
        double bestGain = 0;
        for (int trial = 0; trial < SAMPLE; trial++) {
            int i = violated[random.nextInt(violatedCount)];
            Row row = search.program.rows.get(i);
            if (row.length() == 0) {
                continue;
            }
            int k = random.nextInt(row.length());
            int j = row.column[k];
            double step = ((activity[i] > row.upper ? row.upper : row.lower) - activity[i]) / row.value[k];
            if (search.program.isInteger[j]) {
                step = Math.copySign(Math.ceil(Math.abs(step) - Margins.INTEGRALITY), step);
            }
            double value = clipped(j, point[j] + step);
            double gain = value == point[j] ? 0 : gain(j, value - point[j]);
            if (gain > bestGain) {
                bestGain = gain;
                best = j;
                bestValue = value;
            }
        }
        search.budget.spend(30L * SAMPLE);
        if (best >= 0) {
            move(best, bestValue);
        }
        return best >= 0;
    }

    private double gain(int j, double step) {
        double gain = 0;
        for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
            int i = lp.rowIndex[e];
            gain += weight[i] * (violation(i, activity[i]) - violation(i, activity[i] + step * lp.value[e]));
        }
        search.budget.spend((long) WORK_PER_ENTRY * (lp.columnStart[j + 1] - lp.columnStart[j]));
        return gain;
    }

    private void move(int j, double value) {
        for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1] && value != point[j]; e++) {
            activity[lp.rowIndex[e]] += (value - point[j]) * lp.value[e];
            noteActivity(lp.rowIndex[e]);
        }
        point[j] = value;
    }

    private void noteActivity(int i) {
        boolean isViolated = violation(i, activity[i]) > Margins.FEASIBILITY / 100;
        if (isViolated && place[i] == 0) {
            violated[violatedCount++] = i;
            place[i] = violatedCount;
        } else if (!isViolated && place[i] > 0) {
            int last = violated[--violatedCount];
            violated[place[i] - 1] = last;
            place[last] = place[i];
            place[i] = 0;
        }
    }

    private double violation(int i, double at) {
        return at > lp.rowUpper[i] ? at - lp.rowUpper[i] : at < lp.rowLower[i] ? lp.rowLower[i] - at : 0;
    }

    private double clipped(int j, double value) {
        return Math.max(search.domain.lower(j), Math.min(search.domain.upper(j), value));
    }
}
