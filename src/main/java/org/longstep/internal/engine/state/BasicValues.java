package org.longstep.internal.engine.state;

/** Values of the basic variables with their bounds, as a primal ratio test needs them. */
public interface BasicValues {
    /** Returns how far the variable at a position may rise, or fall; negative if it is beyond that bound. */
    double room(int position, boolean rises);
}
