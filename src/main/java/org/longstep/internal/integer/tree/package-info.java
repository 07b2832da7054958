/** The root's rounds of cuts, and the tree below it. Start at {@link Root} and {@link Tree}. */
@NullMarked
package org.longstep.internal.integer.tree;

import org.jspecify.annotations.NullMarked;
