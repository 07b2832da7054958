package org.longstep.internal.lu;

/**
 * Changes of rows whose logicals are basic, as for a new cut: the basis is E_k ... E_1 B, where each E is an identity
 * with one row replaced. They stand outside the factors and their {@link Updates}, which need not know of them.
 */
final class RowUpdates {
    private final EtaFile etas;
    private final Packed row;
    private int count;

    RowUpdates(int size, int capacity) {
        etas = new EtaFile(size, capacity);
        row = new Packed(size);
    }

    void clear() {
        etas.clear();
        count = 0;
    }

    /** Adds an E whose row is the new row of the basis times the old inverse. Its diagonal entry is 1. */
    void append(int position, Workspace solvedRow) {
        row.copyFrom(solvedRow);
        count += etas.append(position, row.count, row.positions, row.values, 1) < 0 ? 0 : 1;
    }

    /** Comes before the factors' forward solve. */
    void forward(Workspace space) {
        for (int t = count - 1; t >= 0; t--) {
            etas.gatherOne(t, space);
        }
    }

    /** Comes after the factors' transposed solve. */
    void backward(Workspace space) {
        etas.scatterAscending(space);
    }

    long work() {
        return etas.work();
    }
}
