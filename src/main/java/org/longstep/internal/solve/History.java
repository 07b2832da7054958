package org.longstep.internal.solve;

/** What a solver's earlier runs say about the next one, and so about when a warm start should give way. */
final class History {
    /** The counted work of the last cold run that made a claim, or zero. */
    long coldWork;
    /** Whether the kept basis comes from a cold run that was stopped, with no claim made since. */
    boolean isFarFromOptimum;

    History copy() {
        History copy = new History();
        copy.coldWork = coldWork;
        copy.isFarFromOptimum = isFarFromOptimum;
        return copy;
    }
}
