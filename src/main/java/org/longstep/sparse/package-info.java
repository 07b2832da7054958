/** The compressed sparse column matrix. */
@NullMarked
package org.longstep.sparse;

import org.jspecify.annotations.NullMarked;
