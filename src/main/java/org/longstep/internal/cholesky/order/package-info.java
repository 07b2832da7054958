/**
 * Fill-reducing orders of elimination, on the graph of a symmetric matrix. Start at {@code OrderSearch}, which makes
 * candidates by {@code MinimumDegree} and {@code NestedDissection}, and prices each by its {@code EliminationTree}.
 */
@NullMarked
package org.longstep.internal.cholesky.order;

import org.jspecify.annotations.NullMarked;
