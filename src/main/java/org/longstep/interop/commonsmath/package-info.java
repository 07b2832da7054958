/** Longstep in place of Commons Math 3's simplex solver. Needs Commons Math on the class path. */
@NullMarked
package org.longstep.interop.commonsmath;

import org.jspecify.annotations.NullMarked;
