/** The rules that every number in a model must meet. */
@NullMarked
package org.longstep.internal.check;

import org.jspecify.annotations.NullMarked;
