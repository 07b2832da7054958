/** The solver: presolve, scale, start, iterate, undo, verify. */
@NullMarked
package org.longstep;

import org.jspecify.annotations.NullMarked;
