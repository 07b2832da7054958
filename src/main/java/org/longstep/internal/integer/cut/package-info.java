/**
 * Cutting planes. {@link CutRounds} has each {@code CutSeparator} offer cuts to the {@code CutPool}, and moves the best
 * to the relaxation. Separators that sum rows hand the sum to {@code RowRounder}, which turns it into a {@code
 * Knapsack} and rounds that. Every cut rests on global bounds, and so holds in the whole tree.
 */
@NullMarked
package org.longstep.internal.integer.cut;

import org.jspecify.annotations.NullMarked;
