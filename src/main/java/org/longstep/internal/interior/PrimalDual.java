package org.longstep.internal.interior;

/** A point of the interior method. */
final class PrimalDual {
    /** By variable. */
    final double[] x;
    /** By row. */
    final double[] y;
    /** By bound: the slack. */
    final double[] w;
    /** By bound: the dual. */
    final double[] z;

    PrimalDual(BarrierProblem problem) {
        x = new double[problem.variableCount];
        y = new double[problem.rowCount];
        w = new double[problem.boundCount()];
        z = new double[problem.boundCount()];
    }
}
