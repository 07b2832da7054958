/** Flags and their parser, shared by the command line and the Spark application. */
@NullMarked
package org.longstep.internal.flags;

import org.jspecify.annotations.NullMarked;
