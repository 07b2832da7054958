/** Matrices and vectors of Matrix Toolkits Java, in and out. Needs MTJ on the class path. */
@NullMarked
package org.longstep.interop.mtj;

import org.jspecify.annotations.NullMarked;
