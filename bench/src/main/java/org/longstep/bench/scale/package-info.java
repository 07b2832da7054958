/** Checks the counts of work on which the choice of start rests. */
@NullMarked
package org.longstep.bench.scale;

import org.jspecify.annotations.NullMarked;
