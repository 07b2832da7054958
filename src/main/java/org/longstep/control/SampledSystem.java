package org.longstep.control;

import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.Matrix;

/** x' = Ax + Bu seen every h, with u held in between: exactly x(t + h) = Φ x(t) + Γ u(t). */
final class SampledSystem {
    /** Φ = e^(Ah), by rows. */
    private final double[][] transition;
    /** Γ = ∫ e^(As) B ds over [0, h], by columns. */
    private final double[][] response;

    /** Reads Φ and Γ off the exponential of [Ah Bh; 0 0]. */
    SampledSystem(Matrix system, Matrix input, double step) {
        int n = system.numRows();
        int inputs = input.numColumns();
        DenseMatrix block = new DenseMatrix(n + inputs, n + inputs);
        // Γ is linear in B, so B's columns enter at unit size and their units cannot add squarings.
        double[] sizes = new double[inputs];
        for (int k = 0; k < inputs; k++) {
            for (int i = 0; i < n; i++) {
                sizes[k] = Math.max(sizes[k], Math.abs(input.get(i, k)));
            }
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                block.set(i, j, step * system.get(i, j));
            }
            for (int k = 0; k < inputs; k++) {
                block.set(i, n + k, sizes[k] == 0 ? 0 : input.get(i, k) / sizes[k]);
            }
        }
        requireFinite(block.norm(Matrix.Norm.One));
        DenseMatrix exponential = MatrixExponential.of(block);
        transition = new double[n][n];
        response = new double[inputs][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                transition[i][j] = exponential.get(i, j);
            }
            for (int k = 0; k < inputs; k++) {
                response[k][i] = step * sizes[k] * exponential.get(i, n + k);
            }
        }
    }

    /** Returns column k of Γ: the state that one step of a unit input k leaves behind. */
    double[] response(int input) {
        return response[input].clone();
    }

    /** Returns the state one step later, without input. */
    double[] drift(double[] state) {
        double[] next = new double[state.length];
        for (int i = 0; i < next.length; i++) {
            next[i] = dot(transition[i], state);
        }
        return next;
    }

    /** Returns the state one step later. */
    double[] advance(double[] state, double[] control) {
        double[] next = drift(state);
        for (int k = 0; k < control.length; k++) {
            for (int i = 0; i < next.length; i++) {
                next[i] += response[k][i] * control[k];
            }
        }
        return next;
    }

    /** Returns a'b, refusing an overflow. */
    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return requireFinite(sum);
    }

    private static double requireFinite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the state overflows: A grows too fast for this horizon");
        }
        return value;
    }
}
