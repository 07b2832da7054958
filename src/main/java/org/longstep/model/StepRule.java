package org.longstep.model;

/** How far a change of support moves along the dual direction. */
public enum StepRule {
    /** The method's own rule: long for both forms of MDHPM, short for the others. */
    DEFAULT,
    /** Past every breakpoint that still lowers the suboptimality estimate. */
    LONG,
    /** To the first breakpoint. */
    SHORT
}
