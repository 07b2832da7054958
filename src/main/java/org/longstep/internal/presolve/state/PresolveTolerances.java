package org.longstep.internal.presolve.state;

/** The thresholds that keep presolve accurate. It works on the unscaled program, so nearly all are relative. */
public final class PresolveTolerances {
    // Rounding error

    /** The error of a short sum, as a share of the size of its terms: some twenty units in the last place. */
    public static final double NOISE = 4e-15;

    /** A violation of this relative size is far below what the verifier can see. */
    public static final double HARMLESS = 1e-9;

    /**
     * A sum below this share of its terms is zero. Terms carry the errors of earlier eliminations, so this is well
     * above {@link #NOISE}.
     */
    static final double CANCELLATION = 1e-12;

    /** Lines are parallel only if their entries agree to this share, since one of them is then thrown away. */
    public static final double PARALLEL = 1e-14;

    /** Whole values stay allowed that miss a row by less, as they do where data were written with few digits. */
    public static final double NEARLY_MET = 2e-8;

    /** But only if they miss the bound that the row implies by less than this, too. */
    public static final double NEARLY_WHOLE = 1e-6;

    // Signs of reduced costs

    /** A sign counts as strict, and a bound on a dual as better, only by this share of the numbers involved. */
    public static final double DUAL_MARGIN = 1e-7;

    /** A smaller cost may be what rounding left of an elimination, so it is not taken to prove unboundedness. */
    public static final double UNBOUNDED_COST = 1e-7;

    // Pivots and multiples, which magnify errors in postsolve

    /** The shorter column of a doubleton goes, unless its entry is smaller than this share of the other's. */
    public static final double DOUBLETON_PIVOT = 0.01;

    /** A pivot must be this share of the largest entry of its row or of its column, which bounds the multipliers. */
    public static final double SUBSTITUTION_PIVOT = 0.01;

    /** A column's only entry changes no other, so this share of its row's largest is enough. */
    public static final double SINGLETON_PIVOT = 1e-6;

    /** A slack's value is recovered by dividing by its entry, which must be this share of the row's largest. */
    public static final double SLACK_PIVOT = 1e-5;

    /** Merged columns share one tolerance, so their scales may differ by this factor at most. */
    public static final double LARGEST_MERGE_RATIO = 1e4;

    /** A larger multiple of one equation would swamp the equation it is taken from. */
    public static final double LARGEST_ROW_MULTIPLE = 100;

    /**
     * In an integer program, a row whose entries differ by a larger factor neither forces nor takes part in an
     * elimination.
     */
    static final double WIDEST_SPREAD_WITH_INTEGERS = 1e4;

    // Added bounds

    /** An added bound lies this share of the box's width beyond the implied one, so no feasible point touches it. */
    public static final double BOX_MARGIN = 1e-3;

    /** A wider box is no better than an artificial bound. */
    public static final double WIDEST_BOX = 1e6;

    private PresolveTolerances() {}
}
