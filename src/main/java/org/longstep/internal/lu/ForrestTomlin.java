package org.longstep.internal.lu;

import java.util.Arrays;
import org.longstep.internal.check.Savepoint;

/**
 * Forrest and Tomlin's update: B = L R' U D. A replaced position loses its row and column of U and gets a new column,
 * the spike, which is last in the triangular order; a row eta in R accounts for the lost row.
 */
final class ForrestTomlin implements Updates {
    private final Factors factors;
    private final EtaFile rowEtas;
    private final EtaFile spikes;
    /** By position: the number of its spike, or -1. */
    private final int[] spikeAt;
    /** The entering column before its solve with U. */
    private final Packed spike;
    /** The leaving unit vector after its solve with U'. */
    private final Packed row;

    ForrestTomlin(Factors factors, int size, int capacity) {
        this.factors = factors;
        rowEtas = new EtaFile(size, capacity);
        spikes = new EtaFile(size, capacity);
        spikeAt = new int[size];
        spike = new Packed(size);
        row = new Packed(size);
    }

    @Override
    public void clear() {
        rowEtas.clear();
        spikes.clear();
        Arrays.fill(spikeAt, -1);
    }

    @Override
    public void forward(Workspace[] spaces, int count, boolean entering) {
        factors.solveLower(spaces, count);
        boolean paired = Workspace.startsWithDensePair(spaces, count);
        if (paired) {
            rowEtas.gatherAscending(spaces[0].values, spaces[1].values);
        }
        for (int k = paired ? 2 : 0; k < count; k++) {
            rowEtas.gatherAscending(spaces[k]);
        }
        if (entering) {
            spike.copyFrom(spaces[0]);
        }
        for (int k = 0; k < count; k++) {
            spikes.scatterDescending(spaces[k]);
        }
        factors.solveUpper(spaces, count);
    }

    @Override
    public double forwardToPivot(Workspace[] spaces, int position) {
        factors.solveLower(spaces, 1);
        rowEtas.gatherAscending(spaces[0]);
        spike.copyFrom(spaces[0]);
        double pivot = 0;
        for (int k = 0; k < row.count; k++) {
            pivot += row.values[k] * spaces[0].values[row.positions[k]];
        }
        return pivot;
    }

    @Override
    public double[] finalScale() {
        return factors.inversePivot;
    }

    @Override
    public void backward(WorkVector from, Workspace space, boolean leaving) {
        for (int k = 0; k < from.count; k++) {
            int p = from.indices[k];
            space.values[p] = from.values[p] * factors.inversePivot[p];
            space.mark(p);
        }
        factors.upperTransposed.solveAscending(space);
        factors.block.solveUpperTransposed(space);
        spikes.gatherAscending(space);
        if (leaving) {
            row.copyFrom(space);
        }
        rowEtas.scatterDescending(space);
        factors.block.solveLowerTransposed(space);
        factors.lowerTransposed.solveDescending(space);
    }

    @Override
    public void replace(int position, WorkVector enteringSolved) {
        double oldPivot = 1 / factors.inversePivot[position];
        double ratio = enteringSolved.values[position];
        if (spikeAt[position] >= 0) {
            spikes.eraseVector(spikeAt[position]);
        }
        spikes.erasePosition(position);
        factors.upper.erase(position, factors.upperTransposed);
        factors.upperTransposed.erase(position, factors.upper);
        factors.block.erase(position);

        double inverse = 1 / (oldPivot * ratio);
        rowEtas.append(position, row.count, row.positions, row.values, -oldPivot);
        spikeAt[position] = spikes.append(position, spike.count, spike.positions, spike.values, inverse);
        factors.inversePivot[position] = inverse;
    }

    @Override
    public long work() {
        return rowEtas.work() + spikes.work();
    }

    @Override
    public void passThrough(Savepoint savepoint) {
        rowEtas.passThrough(savepoint);
        spikes.passThrough(savepoint);
        savepoint.pass(spikeAt);
    }
}
