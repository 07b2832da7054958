/** A program with integer columns, and the words and small containers in which the search speaks of it. */
@NullMarked
package org.longstep.internal.integer.program;

import org.jspecify.annotations.NullMarked;
