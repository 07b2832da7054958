/** Removes the error of a solution: by solves with its own basis, or by steps on a program shifted to it. */
@NullMarked
package org.longstep.internal.engine.refine;

import org.jspecify.annotations.NullMarked;
