/**
 * Checks certificates against the caller's model, sharing no logic with the methods that made them. A check changes
 * nothing that it is given, and says what it proved; cleaning, refining and exact steps are its callers' work.
 *
 * <p>{@code Allowance} holds every threshold. {@code CheckedPoint}, {@code CheckedDuals} and the two kinds of {@code
 * CheckedRay} each state one part of the contract. All sums are compensated, so a check's own error is negligible.
 */
@NullMarked
package org.longstep.internal.verify;

import org.jspecify.annotations.NullMarked;
