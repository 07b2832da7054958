package org.longstep.internal.integer.cut;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.longstep.internal.integer.program.IntList;
import org.longstep.internal.integer.program.Margins;
import org.longstep.internal.integer.program.Sides;
import org.longstep.internal.integer.program.SparseSum;
import org.longstep.internal.integer.state.Cliques;
import org.longstep.internal.integer.state.Search;

/**
 * Finds cliques whose literals sum to more than 1. From each fractional literal it grows one greedily, the heaviest
 * neighbour first, and then extends it by literals at zero, which cost nothing now and spare later rounds.
 */
final class CliqueCuts implements CutSeparator {
    private static final int MOST_VERTICES = 2000;
    private static final double LEAST_VIOLATION = 0.02;

    /** The work of extending one clique, as a share of a round's. */
    private static final int EXTENSIONS_PER_ROUND = 40;

    private final Search search;
    private final Cliques cliques;
    private final CutPool pool;

    /** The fractional literals, heaviest first. */
    private final IntList vertices = new IntList();

    /** By literal. */
    private final double[] truth;

    CliqueCuts(Search search, CutPool pool) {
        this.search = search;
        this.pool = pool;
        cliques = search.cliques;
        truth = new double[2 * search.program.columnCount];
    }

    @Override
    public void separate(long workEnd) {
        long workPerExtension = (workEnd - search.budget.work()) / EXTENSIONS_PER_ROUND;
        listVertices();
        BitSet[] neighbours = neighbours();
        BitSet covered = new BitSet();
        SparseSum cut = new SparseSum(search.program.columnCount);
        for (int first = 0; first < neighbours.length && search.mayWorkUntil(workEnd); first++) {
            if (covered.get(first)) {
                continue;
            }
            IntList members = new IntList();
            BitSet open = (BitSet) neighbours[first].clone();
            double weight = 0;
            for (int v = first; v >= 0; v = open.nextSetBit(0)) {
                members.add(v);
                weight += truth[vertices.get(v)];
                open.and(neighbours[v]);
                open.clear(v);
            }
            search.budget.spend(members.size() * (20L + neighbours.length / 32));
            if (weight > 1 + LEAST_VIOLATION) {
                IntList literals = new IntList();
                for (int k = 0; k < members.size(); k++) {
                    covered.set(members.get(k));
                    literals.add(vertices.get(members.get(k)));
                }
                cliques.extend(literals, search.domain, search.budget, search.budget.work() + workPerExtension);
                offer(literals, cut);
            }
        }
    }

    private void listVertices() {
        double[] point = search.relaxation().values();
        vertices.clear();
        for (int j : search.program.integers) {
            for (int literal = Sides.lower(j); literal <= Sides.upper(j); literal++) {
                truth[literal] = Cliques.truthAt(literal, point);
                if (Margins.isFractional(point[j]) && search.domain.isBinary(j) && cliques.countHolding(literal) > 0) {
                    vertices.add(literal);
                }
            }
        }
        vertices.sortByFalling(truth);
    }

    private BitSet[] neighbours() {
        BitSet[] neighbours = new BitSet[Math.min(MOST_VERTICES, vertices.size())];
        Map<Integer, BitSet> members = new HashMap<>();
        for (int v = 0; v < neighbours.length; v++) {
            for (int k = 0; k < cliques.countHolding(vertices.get(v)); k++) {
                members.computeIfAbsent(cliques.numberHolding(vertices.get(v), k), clique -> new BitSet())
                        .set(v);
            }
        }
        for (int v = 0; v < neighbours.length; v++) {
            neighbours[v] = new BitSet();
            int count = cliques.countHolding(vertices.get(v));
            for (int k = 0; k < count; k++) {
                neighbours[v].or(Objects.requireNonNull(members.get(cliques.numberHolding(vertices.get(v), k))));
            }
            search.budget.spend(60L * count);
        }
        return neighbours;
    }

    private void offer(IntList literals, SparseSum cut) {
        cut.clear();
        double limit = 1;
        for (int k = 0; k < literals.size(); k++) {
            int literal = literals.get(k);
            cut.add(Sides.column(literal), Sides.sign(literal));
            limit -= Sides.sign(literal) < 0 ? 1 : 0;
        }
        pool.offer(cut, limit);
    }
}
