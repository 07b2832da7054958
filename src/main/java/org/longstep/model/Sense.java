package org.longstep.model;

/** Whether the objective is minimised or maximised. */
public enum Sense {
    /** Smaller is better. */
    MINIMIZE,
    /** Larger is better. */
    MAXIMIZE
}
