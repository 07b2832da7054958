package org.longstep.internal.integer.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.integer.program.IntList;
import org.longstep.internal.integer.program.Sides;
import org.longstep.internal.lp.Budget;

/** The clique table: sets of literals of which at most one is true. See {@link Sides} for literals. */
public final class Cliques {
    /** An inequality gives its largest clique, and up to this many that end in a lighter literal. */
    private static final int MOST_SMALLER_CLIQUES = 8;

    private final List<int[]> cliques = new ArrayList<>();

    /** By literal: the cliques that hold it. */
    private final @Nullable IntList[] holders;

    private final KnownOptimum known;

    /** By literal: the last marking that reached it. */
    private final int[] markedAt;

    private int marking;
    private long entries;

    Cliques(int columnCount, KnownOptimum known) {
        this.known = known;
        holders = new IntList[2 * columnCount];
        markedAt = new int[2 * columnCount];
    }

    /** Returns whether a literal is true at a point, as a number from 0 to 1. */
    public static double truthAt(int literal, double[] point) {
        return Sides.valueAt(literal, point) + (literal & 1);
    }

    public long entries() {
        return entries;
    }

    public int countHolding(int literal) {
        IntList list = holders[literal];
        return list == null ? 0 : list.size();
    }

    /**
     * Marks just the other literals that exclude one, and lists them if that is wanted; returns the entries visited.
     */
    public long markNeighbours(int literal, @Nullable IntList into) {
        markedAt[literal] = ++marking;
        long visits = 0;
        for (int k = 0; k < countHolding(literal); k++) {
            int[] clique = cliques.get(numberHolding(literal, k));
            for (int other : clique) {
                if (into != null && markedAt[other] != marking) {
                    into.add(other);
                }
                markedAt[other] = marking;
            }
            visits += clique.length + 4L;
        }
        markedAt[literal] = 0;
        return visits;
    }

    public boolean isMarked(int literal) {
        return markedAt[literal] == marking;
    }

    /** Adds literals that exclude all of a clique's. Cut short by its work, it keeps those that it has shown to. */
    public void extend(IntList literals, Domain domain, Budget budget, long workEnd) {
        IntList candidates = new IntList();
        budget.spend(markNeighbours(literals.get(0), candidates));
        for (int k = 1; k <= literals.size() && candidates.size() > 0 && budget.work() < workEnd; k++) {
            if (k == literals.size()) {
                literals.add(candidates.removeLast());
            }
            budget.spend(markNeighbours(literals.get(k), null));
            int[] before = candidates.toArray();
            candidates.clear();
            for (int literal : before) {
                if (isMarked(literal) && domain.isBinary(Sides.column(literal))) {
                    candidates.add(literal);
                }
            }
        }
    }

    /** Returns the number of one of the cliques that hold a literal. */
    public int numberHolding(int literal, int index) {
        return Objects.requireNonNull(holders[literal]).get(index);
    }

    public int count() {
        return cliques.size();
    }

    public void add(int... literals) {
        assert known.allowsClique(literals);
        for (int literal : literals) {
            IntList list = holders[literal];
            if (list == null) {
                list = new IntList();
                holders[literal] = list;
            }
            list.add(cliques.size());
        }
        cliques.add(literals);
        entries += literals.length;
    }

    /** At the root: adds the cliques of the binary columns whose weights exclude each other in an inequality. */
    public void extract(Inequality inequality, Domain domain) {
        inequality.sum(domain.bound);
        double slack = inequality.slack();
        IntList terms = new IntList();
        for (int k = 0; k < inequality.side.length && slack < Double.POSITIVE_INFINITY; k++) {
            if (domain.isBinary(Sides.column(inequality.side[k]))) {
                terms.add(k);
            }
        }
        double[] weight = inequality.weight;
        terms.sortByFalling(weight);
        // The order is by floats, so each new term is held against the lightest so far.
        double[] lightest = new double[terms.size() + 1];
        lightest[0] = Double.POSITIVE_INFINITY;
        int size = 0;
        for (; size < terms.size() && lightest[size] + weight[terms.get(size)] > slack; size++) {
            lightest[size + 1] = Math.min(lightest[size], weight[terms.get(size)]);
        }
        int heavy = size - 1;
        for (int last = size - 1; size > 1 && last < Math.min(terms.size(), size + MOST_SMALLER_CLIQUES); last++) {
            while (heavy > 0 && lightest[heavy] + weight[terms.get(last)] <= slack) {
                heavy--;
            }
            if (heavy > 0) {
                int[] literals = new int[heavy + 1];
                for (int k = 0; k <= heavy; k++) {
                    literals[k] = inequality.side[terms.get(k < heavy ? k : last)];
                }
                add(literals);
            }
        }
    }
}
