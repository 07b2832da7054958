package org.longstep.model;

/**
 * How a cold solve by the production engine gets its first support. Every choice ends at a verified vertex, unless
 * {@link Options#withCrossover} says otherwise.
 */
public enum Start {
    /** The crash first, and the interior start if counted work shows that it will be sooner. */
    AUTO,
    /** A triangular support, from which MDHPM's steps do all the work. */
    CRASH,
    /** An interior method and a crossover, after which MDHPM only finishes the solve. */
    INTERIOR
}
