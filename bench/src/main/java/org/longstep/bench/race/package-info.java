/** Races Longstep against other solvers. */
@NullMarked
package org.longstep.bench.race;

import org.jspecify.annotations.NullMarked;
