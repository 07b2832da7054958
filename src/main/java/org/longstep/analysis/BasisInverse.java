package org.longstep.analysis;

import java.util.SplittableRandom;
import org.longstep.lu.SparseLu;
import org.longstep.sparse.SparseMatrix;

/**
 * Solves with a basis, and tells small entries from rounding error. An entry's error is how far it moves under the
 * residual and a random perturbation of the basis, which is so in any units: an entry is never dropped for being small
 * beside another. A solve takes time that follows its nonzeros, and the same call gives the same bits. An instance is
 * for one thread at a time.
 */
final class BasisInverse {
    /** One random perturbation can cancel in an entry by chance, and two hardly. */
    private static final int TRIALS = 2;
    /**
     * Each trial also solves for this multiple of the right-hand side. Real entries scale by it. What cancellation left
     * of a zero does not, even where the perturbation cancels exactly.
     */
    private static final double ECHO = 3 * Math.PI;

    private final SparseMatrix basis;
    private final SparseMatrix basisTransposed;
    private final SparseLu lu;
    private final Estimate solution;
    private final Estimate residual;

    BasisInverse(SparseMatrix basis) {
        this.basis = basis;
        basisTransposed = basis.transpose();
        lu = SparseLu.of(basis);
        solution = new Estimate(basis.rowCount());
        residual = new Estimate(basis.rowCount());
    }

    /** Returns {@code B⁻¹ b}, which the next solve overwrites. */
    Estimate times(Estimate b) {
        return estimate(b, false);
    }

    /** Returns {@code B⁻ᵀ c}, which the next solve overwrites. */
    Estimate transposeTimes(Estimate c) {
        return estimate(c, true);
    }

    private Estimate estimate(Estimate given, boolean transposed) {
        solution.clear();
        long seed = 0;
        for (int k = 0; k < given.count; k++) {
            int i = given.indices[k];
            solution.add(i, given.values[i], 0);
            seed = 31 * (31 * seed + i) + Double.hashCode(given.values[i]);
        }
        solution.solve(lu, transposed);
        SplittableRandom random = new SplittableRandom(seed);
        solveResidual(given, transposed, 0, random);
        // The correction counts as error too, or its own rounding would pass for tiny entries that are exact.
        for (int k = 0; k < residual.count; k++) {
            double correction = residual.values[residual.indices[k]];
            solution.add(residual.indices[k], correction, Math.abs(correction));
        }
        for (int trial = 0; trial < TRIALS; trial++) {
            solveResidual(given, transposed, 1, random);
            // An entry that is all error moves by its own size, which must count as more than it.
            for (int k = 0; k < solution.count; k++) {
                int i = solution.indices[k];
                solution.errors[i] += Math.abs(residual.values[i] - ECHO * solution.values[i]);
            }
        }
        return solution;
    }

    /**
     * Finds how far the solution must move to fit the data: as given for the strength 0, and for 1 perturbed and with
     * the echo.
     */
    private void solveResidual(Estimate given, boolean transposed, double strength, SplittableRandom random) {
        SparseMatrix matrix = transposed ? basisTransposed : basis;
        residual.clear();
        for (int k = 0; k < given.count; k++) {
            int i = given.indices[k];
            residual.add(i, given.values[i] + noise(strength * given.errors[i], random), 0);
        }
        for (int k = 0; k < solution.count; k++) {
            int j = solution.indices[k];
            for (int e = matrix.columnStart(j); e < matrix.columnStart(j + 1); e++) {
                double factor = 1 + noise(strength * Estimate.PERTURBATION, random);
                residual.add(matrix.rowIndex(e), -matrix.value(e) * solution.values[j] * factor, 0);
            }
        }
        for (int k = 0; k < given.count; k++) {
            residual.add(given.indices[k], strength * ECHO * given.values[given.indices[k]], 0);
        }
        residual.solve(lu, transposed);
    }

    private static double noise(double size, SplittableRandom random) {
        return size == 0 ? 0 : size * (2 * random.nextDouble() - 1);
    }
}
