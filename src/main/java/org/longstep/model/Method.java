package org.longstep.model;

/** The algorithm. All but the first follow Djeloud's thesis as published, and are meant for comparison. */
public enum Method {
    /** The production engine. */
    MDHPM,
    /** The hybrid direction method with long step: algorithm 3.2. */
    MDHPM_PUBLISHED,
    /** The adaptive method with hybrid direction: algorithm 3.1. */
    MADH,
    /** Gabasov and Kirillova's adaptive method. */
    ADAPTIVE,
    /** The bounded primal simplex method: algorithm 2.2. */
    PRIMAL_SIMPLEX
}
