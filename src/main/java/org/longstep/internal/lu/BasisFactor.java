package org.longstep.internal.lu;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.check.Savepoint;
import org.longstep.internal.kernel.BlockedLu;
import org.longstep.internal.kernel.DenseFactorizer;
import org.longstep.internal.kernel.KernelChoice;

/**
 * The factorised basis B, whose column at position p is that of variable {@code basic[p]} in [A I].
 *
 * <p>A forward solve takes a vector by row to one by position; a transposed solve goes the other way. To change a
 * column, call {@link #solveLeaving} and {@link #solveEntering} in either order, then {@link #update}. Tolerances are
 * absolute, so entries and right-hand sides should be scaled to about 1.
 */
public final class BasisFactor {
    /** From {@link #factorize}: the time ran out, and nothing may be solved before the next factorisation. */
    public static final int INTERRUPTED = -1;

    private final int size;
    private final int capacity;
    private final Factors factors;
    private final Updates usualUpdates;
    private Updates updates;
    /** Made on first need. */
    private @Nullable ProductForm productForm;
    /** Made on first need. */
    private @Nullable RowUpdates rowUpdates;

    private final Workspace space;
    private final Workspace[] spaces;
    private double threshold = LuTolerances.PIVOT_THRESHOLD;
    private long era;
    private int updateCount;
    private long uncountedWork;
    /** Of factorisations and of solves with their factors, since it was last taken. */
    private long work;

    private long takenUpdateWork;

    /** Prepares for bases of a matrix, with the dense LU in Java and no deadline. */
    public BasisFactor(Columns matrix, boolean productForm, KernelChoice kernels) {
        this(matrix, productForm, kernels, new BlockedLu(kernels, () -> false), () -> false);
    }

    /** Prepares for bases of a matrix; {@code expired} is polled while factorising, and must stay true once it is. */
    public BasisFactor(
            Columns matrix, boolean productForm, KernelChoice kernels, DenseFactorizer dense, BooleanSupplier expired) {
        size = matrix.rowCount;
        capacity = LuCosts.updateLimit(size);
        factors = new Factors(matrix, kernels, dense, expired);
        this.productForm = productForm ? new ProductForm(factors, size, capacity) : null;
        usualUpdates = this.productForm != null ? this.productForm : new ForrestTomlin(factors, size, capacity);
        updates = usualUpdates;
        space = new Workspace(size);
        spaces = new Workspace[] {space, new Workspace(size), new Workspace(size)};
    }

    /**
     * Factorises the basis and reorders {@code basic} into pivot order. Variables that make it singular are replaced by
     * logicals.
     *
     * @return the number replaced, or {@link #INTERRUPTED}
     */
    public int factorize(int[] basic) {
        return factorize(basic, false);
    }

    /** The same for a guess, in which a variable without a sizeable pivot is replaced too, needlessly or not. */
    public int factorizeGuess(int[] basic) {
        return factorize(basic, true);
    }

    private int factorize(int[] basic, boolean isGuess) {
        updates = usualUpdates;
        updates.clear();
        if (rowUpdates != null) {
            rowUpdates.clear();
        }
        updateCount = 0;
        uncountedWork = 0;
        takenUpdateWork = 0;
        int replaced = factors.compute(basic, threshold, isGuess);
        work += replaced == INTERRUPTED ? 0 : factors.work();
        return replaced;
    }

    /** Makes all updates until the next factorisation take the product form. There must have been none so far. */
    public void useProductForm() {
        assert updateCount == 0;
        productForm = productForm != null ? productForm : new ProductForm(factors, size, capacity);
        updates = productForm;
        updates.clear();
    }

    /** Returns whether an update needs {@link #solveLeaving}. The product form needs only the entering column. */
    public boolean needsLeavingRow() {
        return !(updates instanceof ProductForm);
    }

    /** Returns the counted work since the last call, without that of the solves made aside. */
    public long takeWork() {
        long counted = updateWork() - uncountedWork;
        long taken = work + counted - takenUpdateWork;
        takenUpdateWork = counted;
        work = 0;
        return taken;
    }

    /** Makes later factorisations more stable and less sparse; returns false if they cannot become more so. */
    public boolean raiseThreshold() {
        boolean raised = threshold < LuTolerances.LARGEST_PIVOT_THRESHOLD;
        threshold = Math.min(LuTolerances.LARGEST_PIVOT_THRESHOLD, LuTolerances.PIVOT_THRESHOLD_STEP * threshold);
        return raised;
    }

    /** Saves or restores the factors and their updates, between two pivots. No row may ever have been replaced. */
    public void passThrough(Savepoint savepoint) {
        assert rowUpdates == null;
        factors.passThrough(savepoint);
        updates = savepoint.pass(updates.equals(usualUpdates)) ? usualUpdates : Objects.requireNonNull(productForm);
        updates.passThrough(savepoint);
        threshold = savepoint.pass(threshold);
        updateCount = savepoint.pass(updateCount);
        uncountedWork = savepoint.pass(uncountedWork);
        work = savepoint.pass(work);
        takenUpdateWork = savepoint.pass(takenUpdateWork);
    }

    /** Begins a new era, in which the densities that earlier solves gave their vectors do not count. */
    public void forgetDensities() {
        era++;
    }

    /** Takes back every {@link #raiseThreshold}. */
    public void resetThreshold() {
        threshold = LuTolerances.PIVOT_THRESHOLD;
    }

    /** FTRAN: replaces b by the x with B x = b. */
    public void solve(WorkVector vector) {
        forward(vector, false);
    }

    /**
     * An FTRAN that has no effect on when to factorise again, and so none on later pivots. Its path follows from its
     * right-hand side alone, so its bits do not depend on how many such solves came before.
     */
    public void solveAside(WorkVector vector) {
        vector.density = -1;
        long before = updateWork();
        long counted = work;
        forward(vector, false);
        uncountedWork += updateWork() - before;
        work = counted;
    }

    /** FTRAN of the column that the next update brings in. */
    public void solveEntering(WorkVector column) {
        forward(column, true);
    }

    /**
     * As much of {@link #solveEntering} as the update needs, after {@link #solveLeaving}. Of the result only the entry
     * at the leaving position means anything.
     */
    public void solveToPivot(WorkVector column, int position) {
        load(column, column, space);
        column.clear();
        double pivot = updates.forwardToPivot(spaces, position);
        drain(space, column);
        column.set(position, pivot);
    }

    /**
     * The FTRANs of an iteration in one sweep through the factors.
     *
     * @param column the entering column, solved in place
     * @param row left as it is
     * @param rowSolved receives its solution; may be left with no list, and is then good only for this call again
     * @param extra solved in place; may be zero
     */
    public void solveEntering(WorkVector column, WorkVector row, WorkVector rowSolved, WorkVector extra) {
        int count = extra.count == 0 ? 2 : 3;
        load(column, column, space);
        load(row, rowSolved, spaces[1]);
        column.clear();
        if (count == 3) {
            load(extra, extra, spaces[2]);
            extra.clear();
        }
        updates.forward(spaces, count, true);
        drain(space, column);
        // A dense result is listed only now and then, to keep its density known.
        if (spaces[1].dense
                && rowSolved.density > LuCosts.UNLISTED_RESULT
                && updateCount % LuCosts.UPDATES_PER_LISTING != 0) {
            spaces[1].drainScaled(updates.finalScale(), rowSolved.values);
            rowSolved.count = size;
            work += factors.solveWork(true, size);
        } else {
            rowSolved.clear();
            drain(spaces[1], rowSolved);
        }
        if (count == 3) {
            drain(spaces[2], extra);
        }
    }

    /** BTRAN: replaces c by the y with B'y = c. */
    public void solveTransposed(WorkVector vector) {
        backward(vector, false);
    }

    /** A BTRAN on the terms of {@link #solveAside}. */
    public void solveTransposedAside(WorkVector vector) {
        vector.density = -1;
        long before = updateWork();
        long counted = work;
        backward(vector, false);
        uncountedWork += updateWork() - before;
        work = counted;
    }

    /** BTRAN of a unit vector: sets {@code row} to the row of B's inverse whose position the next update replaces. */
    public void solveLeaving(int position, WorkVector row) {
        row.clear();
        row.set(position, 1);
        backward(row, true);
    }

    /**
     * Replaces the column at a position. The caller checks the pivot, changes {@code basic}, and heeds {@link #isFull}.
     */
    public void update(int position, WorkVector enteringSolved) {
        updates.replace(position, enteringSolved);
        updateCount++;
    }

    /**
     * Replaces a row of the basis whose logical is basic. The caller heeds {@link #isFull}.
     *
     * @param entries the new row by position, with 1 for the logical; it is overwritten
     */
    public void replaceRow(int row, WorkVector entries) {
        solveBackwardInSpace(entries, false);
        rowUpdates = rowUpdates == null ? new RowUpdates(size, capacity) : rowUpdates;
        rowUpdates.append(factors.order.positionOfRow[row], space);
        drainByRow(entries);
        updateCount++;
    }

    /** Returns the number of updates since the factorisation. */
    public int updateCount() {
        return updateCount;
    }

    /** Returns whether there is no room for another update. */
    public boolean isFull() {
        return updateCount >= capacity;
    }

    /**
     * Returns whether it is time to factorise again. Updates cost more with each one, so the mean cost of an iteration
     * is least when all their added work equals that of starting afresh.
     *
     * @param callerWork what else the caller does at each factorisation, in entries visited
     */
    public boolean needsRefactorization(long callerWork) {
        return isFull() || updateWork() - uncountedWork > factors.work() + callerWork;
    }

    private void forward(WorkVector vector, boolean entering) {
        load(vector, vector, space);
        vector.clear();
        updates.forward(spaces, 1, entering);
        drain(space, vector);
    }

    /** Copies a right-hand side into a workspace, on the path that suits the vector that will take the result. */
    private void load(WorkVector given, WorkVector result, Workspace into) {
        into.dense = isDense(given, result);
        int[] positionOfRow = factors.order.positionOfRow;
        for (int k = 0; k < given.count; k++) {
            int row = given.indices[k];
            into.values[positionOfRow[row]] = given.values[row];
            if (!into.dense) {
                into.mark(positionOfRow[row]);
            }
        }
        if (rowUpdates != null) {
            rowUpdates.forward(into);
        }
    }

    private void drain(Workspace from, WorkVector into) {
        from.drainScaled(updates.finalScale(), into);
        work += factors.solveWork(from.dense, into.count);
        recordDensity(into);
    }

    private void backward(WorkVector vector, boolean leaving) {
        solveBackwardInSpace(vector, leaving);
        drainByRow(vector);
    }

    private void solveBackwardInSpace(WorkVector vector, boolean leaving) {
        space.dense = isDense(vector, vector);
        updates.backward(vector, space, leaving);
        if (rowUpdates != null) {
            rowUpdates.backward(space);
        }
    }

    private long updateWork() {
        return updates.work() + (rowUpdates == null ? 0 : rowUpdates.work());
    }

    private void drainByRow(WorkVector vector) {
        vector.clear();
        space.drainPermuted(factors.order.rowAt, vector);
        work += factors.solveWork(space.dense, vector.count);
        recordDensity(vector);
    }

    private boolean isDense(WorkVector given, WorkVector result) {
        result.density = result.era == era ? result.density : -1;
        result.era = era;
        return (result.density < 0 ? (double) given.count / size : result.density) > LuCosts.DENSE_RESULT;
    }

    private void recordDensity(WorkVector vector) {
        double density = (double) vector.count / (size + 1);
        vector.density = vector.density < 0
                ? density
                : LuCosts.DENSITY_MEMORY * vector.density + (1 - LuCosts.DENSITY_MEMORY) * density;
    }
}
