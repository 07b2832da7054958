package org.longstep.internal.integer.state;

/** What implied a bound, or what the bounds violate. */
sealed interface Reason permits Inequality, Nogood {}
