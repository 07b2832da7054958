package org.longstep.internal.lu;

import java.util.Arrays;
import org.longstep.internal.check.Savepoint;

/** The product form: B = L U D E1 E2 ..., each E an identity with one column replaced by a solved entering column. */
final class ProductForm implements Updates {
    private final Factors factors;
    private final EtaFile etas;
    private final Packed column;
    private final double[] ones;
    // By update: its position, its inverse pivot, and its vector in the file or -1.
    private final int[] position;
    private final double[] inverse;
    private final int[] vector;
    private int count;

    ProductForm(Factors factors, int size, int capacity) {
        this.factors = factors;
        etas = new EtaFile(size, capacity);
        column = new Packed(size);
        ones = new double[size];
        Arrays.fill(ones, 1);
        position = new int[capacity];
        inverse = new double[capacity];
        vector = new int[capacity];
    }

    @Override
    public void clear() {
        etas.clear();
        count = 0;
    }

    @Override
    public void forward(Workspace[] spaces, int spaceCount, boolean entering) {
        factors.solveLower(spaces, spaceCount);
        factors.solveUpper(spaces, spaceCount);
        for (int k = 0; k < spaceCount; k++) {
            applyEtas(spaces[k]);
        }
    }

    @Override
    public double forwardToPivot(Workspace[] spaces, int pivotPosition) {
        forward(spaces, 1, true);
        return spaces[0].values[pivotPosition];
    }

    @Override
    public double[] finalScale() {
        return ones;
    }

    private void applyEtas(Workspace space) {
        space.scale(factors.inversePivot);
        double[] x = space.values;
        for (int t = 0; t < count; t++) {
            if (x[position[t]] != 0) {
                x[position[t]] *= inverse[t];
                if (vector[t] >= 0 && Math.abs(x[position[t]]) > LuTolerances.DROP) {
                    etas.scatterOne(vector[t], space);
                }
            }
        }
    }

    @Override
    public void backward(WorkVector from, Workspace space, boolean leaving) {
        for (int k = 0; k < from.count; k++) {
            space.values[from.indices[k]] = from.values[from.indices[k]];
            space.mark(from.indices[k]);
        }
        for (int t = count - 1; t >= 0; t--) {
            if (vector[t] >= 0) {
                etas.gatherOne(vector[t], space);
            }
            space.values[position[t]] *= inverse[t];
        }
        space.scale(factors.inversePivot);
        factors.upperTransposed.solveAscending(space);
        factors.block.solveUpperTransposed(space);
        factors.block.solveLowerTransposed(space);
        factors.lowerTransposed.solveDescending(space);
    }

    @Override
    public void replace(int replaced, WorkVector enteringSolved) {
        column.copyFrom(enteringSolved.count, enteringSolved.indices, enteringSolved.values);
        position[count] = replaced;
        inverse[count] = 1 / enteringSolved.values[replaced];
        vector[count++] = etas.append(replaced, column.count, column.positions, column.values, 1);
    }

    @Override
    public long work() {
        return etas.work() + LuCosts.productFormTests(count);
    }

    @Override
    public void passThrough(Savepoint savepoint) {
        etas.passThrough(savepoint);
        count = savepoint.pass(count);
        savepoint.pass(position, count);
        savepoint.pass(inverse, count);
        savepoint.pass(vector, count);
    }
}
