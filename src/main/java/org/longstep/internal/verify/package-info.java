/** Checks answers against the caller's model, sharing no logic with the methods that made them. */
@NullMarked
package org.longstep.internal.verify;

import org.jspecify.annotations.NullMarked;
