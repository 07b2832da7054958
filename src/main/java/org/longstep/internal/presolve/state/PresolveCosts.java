package org.longstep.internal.presolve.state;

/** What presolve may spend, and when a reduction pays. These decide how much is removed, never whether it is right. */
public final class PresolveCosts {
    // The limit on work, counted in entries visited

    /** The limit for each nonzero, row and column, which keeps presolve linear in the model's size. */
    static final int VISITS_PER_ENTRY = 200;

    /** The charge for an entry that stays on the undo stack, so that the limit on work also limits memory. */
    static final int VISITS_PER_STORE = 20;

    /** A visit in the budget's units. */
    static final int WORK_PER_VISIT = 5;

    /** The work between looks at the clock, which cost far more than a visit. */
    static final int POLL_INTERVAL = 8_000;

    /** A row's activities are summed again after one change for this many entries, so a long row stays linear. */
    static final int ENTRIES_PER_CHANGE = 16;

    /** Each try to absorb a slack reads the whole row. The slacks of a row that has many are merged as duplicates. */
    public static final int SLACK_TRIES_PER_ROW = 4;

    // Sweeps over the whole matrix

    /** A sweep pays if it removes this share of the rows and columns, and {@link #SWEEP_COST} more. */
    public static final double WORTHWHILE_SHARE = 0.01;

    /** Repeating a sweep is worth about this many pivots, and a removed row or column saves one at best. */
    public static final int SWEEP_COST = 50;

    /** A sweep that did not pay gets another turn when the problem has shrunk to this share. */
    public static final double SECOND_CHANCE = 0.7;

    // Single reductions

    /** The most nonzeros that a substitution may add, net, since every pivot of the solve then pays for them. */
    public static final int FILL_LIMIT = 3;

    /** A substitution that touches more places than this is not even costed, unless a line of two makes it safe. */
    public static final int BLOCK_LIMIT = 200;

    /** A column of up to this many entries is worth boxing whatever its cost: its flip disturbs few rows. */
    public static final int SHORT_BOXED_COLUMN = 2;

    /** Rows are sparsified only if that cancels this share of the nonzeros, since it may cost the optimal basis. */
    public static final double SPARSIFIED_SHARE = 0.25;

    /** Each try to sparsify a row reads all of it. */
    public static final int EQUATIONS_TRIED_PER_ROW = 6;

    // Whether to copy the matrix at all

    /** A matrix with this share of its places filled seldom has structure for the rules to find. */
    public static final double DENSE_MATRIX = 0.25;

    /** With more entries than this in the mean column, the copy is dear beside what the rules are likely to remove. */
    public static final int LONG_COLUMN = 16;

    /** Singletons and doubletons are where most chains of reductions begin. */
    public static final int SHORT_LINE = 2;

    /** The share of the rows or columns that must offer the rules a start when columns are long. */
    public static final double OPENINGS = 0.01;

    private PresolveCosts() {}
}
