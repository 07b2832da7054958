package org.longstep.internal.integer.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.longstep.internal.integer.program.IntList;
import org.longstep.internal.integer.program.Row;
import org.longstep.internal.integer.program.SparseSum;
import org.longstep.internal.integer.state.Search;

/** The cuts that are not in the relaxation. One that goes unused for some rounds is forgotten. */
final class CutPool {
    /** The least distance from the point that is worth a row. */
    private static final double LEAST_EFFICACY = 1e-4;

    /** Nor is one worth it that is much weaker than the best of its round. */
    private static final double LEAST_SHARE_OF_BEST = 0.02;

    /** The cosine above which a cut adds little to one that was chosen already. */
    private static final double MOST_PARALLEL = 0.5;

    private static final int OLDEST = 5;

    /** A cut may have this many entries, plus a share of the columns. */
    private static final int SHORT_CUT = 100;

    private static final double LONGEST_SHARE = 0.15;

    private final Search search;
    private final CutCleaner cleaner;
    private final List<Row> cuts = new ArrayList<>();
    private final int longest;

    CutPool(Search search) {
        this.search = search;
        cleaner = new CutCleaner(search);
        longest = SHORT_CUT + (int) (LONGEST_SHARE * search.program.columnCount);
    }

    /** Takes the cut {@code sum <= upper} if it is fit and the relaxation's optimum violates it; returns whether. */
    boolean offer(SparseSum sum, double upper) {
        search.budget.spend(30L * sum.count);
        Row cut = cleaner.clean(sum, upper);
        if (cut == null
                || (cut.length() > longest && !cut.isWhole)
                || efficacy(cut, search.relaxation().values()) < LEAST_EFFICACY) {
            return false;
        }
        assert search.known.allowsCut(cut);
        cuts.add(cut);
        return true;
    }

    int size() {
        return cuts.size();
    }

    void takeBack(List<Row> removed) {
        for (Row cut : removed) {
            cut.age = 0;
            cuts.add(cut);
        }
    }

    /**
     * Takes out the cuts that are most violated for their length and are not nearly parallel, with at most so many
     * entries in all.
     */
    List<Row> select(long mostEntries) {
        double[] point = search.relaxation().values();
        double[] score = new double[cuts.size()];
        IntList violated = new IntList();
        for (int c = 0; c < score.length; c++) {
            Row cut = cuts.get(c);
            double efficacy = efficacy(cut, point);
            score[c] = efficacy / Math.sqrt(cut.length());
            cut.age++;
            search.budget.spend(2L * cut.length() + 30);
            if (efficacy >= LEAST_EFFICACY) {
                violated.add(c);
            }
        }
        violated.sortByFalling(score);
        Chosen chosen = new Chosen(point.length, violated.size());
        long entries = 0;
        for (int k = 0; k < violated.size() && entries < mostEntries; k++) {
            Row cut = cuts.get(violated.get(k));
            if (score[violated.get(k)] >= LEAST_SHARE_OF_BEST * score[violated.get(0)] && chosen.addIfNew(cut)) {
                entries += cut.length();
                cut.age = Integer.MAX_VALUE;
            }
        }
        search.budget.spend(3 * chosen.visits);
        cuts.removeIf(cut -> cut.age > OLDEST);
        return chosen.rows;
    }

    private static double efficacy(Row cut, double[] point) {
        return (cut.activity(point) - cut.upper) / cut.norm;
    }

    /** The cuts of a round, chained by column so that a candidate meets only those that it overlaps. */
    private static final class Chosen {
        final List<Row> rows = new ArrayList<>();
        long visits;

        /** By column: one more than its latest entry, or zero. */
        private final int[] latest;

        // By entry.
        private final IntList earlier = new IntList();
        private final IntList owner = new IntList();
        private double[] unitValue = {};

        private final SparseSum cosines;

        Chosen(int columnCount, int mostCuts) {
            latest = new int[columnCount];
            cosines = new SparseSum(mostCuts);
        }

        boolean addIfNew(Row cut) {
            cosines.clear();
            for (int k = 0; k < cut.length(); k++) {
                for (int e = latest[cut.column[k]] - 1; e >= 0; e = earlier.get(e)) {
                    cosines.add(owner.get(e), unitValue[e] * cut.value[k]);
                    visits++;
                }
            }
            for (int k = 0; k < cosines.count; k++) {
                if (cosines.value[cosines.listed[k]] > MOST_PARALLEL * cut.norm) {
                    return false;
                }
            }
            if (unitValue.length < owner.size() + cut.length()) {
                unitValue = Arrays.copyOf(unitValue, 2 * (owner.size() + cut.length()));
            }
            for (int k = 0; k < cut.length(); k++) {
                unitValue[owner.size()] = cut.value[k] / cut.norm;
                owner.add(rows.size());
                earlier.add(latest[cut.column[k]] - 1);
                latest[cut.column[k]] = owner.size();
            }
            return rows.add(cut);
        }
    }
}
