/** The raw arrays and limits that the stages of a solve hand to each other. */
@NullMarked
package org.longstep.internal.lp;

import org.jspecify.annotations.NullMarked;
