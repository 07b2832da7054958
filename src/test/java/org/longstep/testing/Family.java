package org.longstep.testing;

/** The kinds of random model. Each has an optimum unless it says otherwise. */
public enum Family {
    /** Every column has two finite bounds. */
    BOXED,
    /** Free, fixed, one-sided and boxed columns; equations, inequalities, ranged and free rows. */
    MIXED,
    /** Most bounds are tight at the optimum and most reduced costs are zero. */
    DEGENERATE,
    /** Most columns are free. */
    FREE,
    /** Some rows and columns are combinations of others. */
    RANK_DEFICIENT,
    /** Rows and columns are scaled so that coefficients span some twelve orders of magnitude. */
    BADLY_SCALED,
    /** Very sparse, with singletons, doubletons and duplicates: work for presolve. */
    REDUCIBLE,
    /** No point is feasible, although no bounds cross. */
    INFEASIBLE,
    /** Feasible, with a direction of endless improvement. */
    UNBOUNDED,
    /** Nothing is planted, so any verdict may be right. */
    ARBITRARY
}
