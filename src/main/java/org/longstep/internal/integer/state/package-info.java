/**
 * What the techniques of a tree search share: the program, the bounds with their propagation, the relaxation, and what
 * has been learnt. Start at {@link Search}, which holds one of each.
 */
@NullMarked
package org.longstep.internal.integer.state;

import org.jspecify.annotations.NullMarked;
