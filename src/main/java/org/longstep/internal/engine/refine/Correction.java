package org.longstep.internal.engine.refine;

/** What the engine is to put right in a claim that the verifier refused. */
public enum Correction {
    /** The rows that are missed, or are off the bounds that their duals ask for. */
    POINT,
    /** The reduced costs of the wrong sign. The point counts as feasible. */
    DUALS,
    /** The same as {@link #POINT} with each row widened by its rounding, for a conflict too slight to prove. */
    POINT_WITHIN_ROUNDING
}
