/** Ways to find good points early. {@link Heuristics} decides which runs when; none is needed for a verdict. */
@NullMarked
package org.longstep.internal.integer.heuristic;

import org.jspecify.annotations.NullMarked;
