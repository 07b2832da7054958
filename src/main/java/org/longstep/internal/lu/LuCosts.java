package org.longstep.internal.lu;

/**
 * The cost model of the LU: which path to take, and when to factorise again. Work is counted, never timed, so a solve
 * takes the same pivots on every machine. The unit is one entry of a dense triangular solve; the weights are estimates.
 */
final class LuCosts {
    // Sparse or dense solves

    /** With a larger share of nonzeros in the result, tracking them costs more than visiting every entry. */
    static final double DENSE_RESULT = 0.2;

    /** The weight of the past in a vector's expected density, which so follows about the last ten solves. */
    static final double DENSITY_MEMORY = 0.9;

    /** A result this dense will take the dense path again, so the list of its nonzeros is seldom worth making. */
    static final double UNLISTED_RESULT = 2 * DENSE_RESULT;

    /** Such a result is still listed once in this many updates, to keep its density known. */
    static final int UPDATES_PER_LISTING = 8;

    /** With over one nonzero in 2 to this power, filling an array with zeros is quicker than following its list. */
    static final int CLEAR_ALL_SHIFT = 3;

    // The search for pivots

    /** The search stops after this many of the shortest rows and columns; longer ones seldom have a better pivot. */
    static final int LINES_SEARCHED = 4;

    /** An active submatrix this full is about to fill in, and a dense LU does that without index work. */
    static final double DENSE_SHARE = 0.25;

    /** A smaller block does not repay the copy, nor fill the dense kernels. */
    static final int SMALLEST_DENSE_BLOCK = 24;

    /** Entries visited between looks at the clock, which cost far more than a visit. */
    static final int WORK_BETWEEN_POLLS = 100_000;

    // The work of a factorisation

    /** For each row: the passes that clear, count and permute. */
    static final long FACTORIZE_PER_ROW = 30;

    /** For each entry of the basis: the row-wise index and the search for singletons. */
    static final long FACTORIZE_PER_ENTRY = 15;

    /** For each entry of L and U: sorting it in, and transposing it. */
    static final long ASSEMBLE_PER_ENTRY = 8;

    /** For each visit of the Markowitz elimination, whose accesses are scattered. */
    static final long MARKOWITZ_PER_VISIT = 4;

    /** The visits counted for loading an entry into both views of the active submatrix. */
    static final int LOAD_VISITS = 4;

    /** The visits counted for starting the search of a line, beside those of its entries. */
    static final int SEARCH_VISITS = 4;

    /** The visits counted for moving a line to the chain of its new length. */
    static final int RELINK_VISITS = 8;

    // The work that updates add to solves

    /** For each eta vector applied: starting a short loop, whose end is mispredicted. */
    static final long PER_ETA = 8;

    /** The same when one loop serves two right-hand sides. */
    static final long PER_PAIRED_ETA = 10;

    /** For each entry of a sparse scatter, which also sets a mark. */
    static final long MARKED_ENTRY = 3;

    /** For each entry of a sparse gather, which follows a chain through memory. */
    static final long CHAINED_ENTRY = 5;

    private LuCosts() {}

    /** Returns the most updates between factorisations. A larger basis is dearer to factorise, and so waits longer. */
    static int updateLimit(int rowCount) {
        return Math.min(4000 + rowCount / 20, 100 + rowCount / 4);
    }

    /** Returns the work of a dense LU: a cubic term, small for its blocked kernels, and some passes over it. */
    static long denseFactorization(long size) {
        return size * size * (size / 16 + 6);
    }

    /** Returns the work of a solve and of using its result. A sparse one is taken to meet its share of the entries. */
    static long solve(boolean dense, long nonzeros, int size, long entries, long blockSize) {
        long block = blockSize * Math.min(blockSize, 2 * nonzeros) / 4;
        return block
                + (dense
                        ? 3 * entries / 2 + 4L * size
                        : size / 16 + 25 * nonzeros + Math.min(3 * entries, 10 * entries * nonzeros / (size + 1)));
    }

    /** Returns the work of eta entries that are read once for two right-hand sides. */
    static long pairedEntries(int entries) {
        return entries * 3L / 2;
    }

    /** Returns the work of testing every product-form update in each solve since the factorisation. */
    static long productFormTests(int updates) {
        return 2L * updates * updates;
    }
}
