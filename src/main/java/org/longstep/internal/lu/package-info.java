/**
 * The sparse LU factorisation of a basis, its updates and its solves.
 *
 * <p>Start at {@link BasisFactor}, the only way in. {@link Factors} computes B = L U D in three stages: {@link
 * SingletonPass}, {@link MarkowitzElimination}, and a {@link DenseBlock} if the rest fills in. {@link ForrestTomlin} or
 * {@link ProductForm} then keeps the solves current as columns change, and {@link RowUpdates} as rows do. Thresholds
 * are in {@link LuTolerances}, and the cost model is in {@link LuCosts}.
 *
 * <p>For an m by n matrix A, a <em>variable</em> in [0, n + m) is a column of [A I]. Three kinds of index lie in
 * [0, m): a <em>row</em> of A; a <em>member</em>, which is a place in {@code basic} as the caller gave it; and a
 * <em>position</em>, which is a place in pivot order. Factorising reorders {@code basic}, so members exist only until
 * it returns.
 *
 * <pre>
 * array                          index                 holds
 * Columns.start                  column, 0..n          its first entry in row and value; the last is their number
 * WorkVector.values              row or position       the full vector, nonzero exactly at indices[0..count)
 * PivotOrder.rowAt, memberAt     position below count  the row and the member of that pivot
 * PivotOrder.pivot               position below count  its value, as factorised
 * PivotOrder.positionOf...       row, member           the inverses of rowAt and memberAt, or UNPIVOTED
 * SingletonPass.rowLength        active row            its entries in active members; memberLength is the converse
 * LineFile.start, length         active row or member  its entries in index (the crossing lines) and value
 * LineFile.next                  line, or m + length   the next line of that length, or the first; else NONE
 * Factors.inversePivot           position              1 / D; a Forrest-Tomlin update overwrites one
 * Triangle.source, target, value entry below count     the step x[target] -= value * x[source], in positions
 * Triangle.start                 position, 0..m        the first entry with that source
 * DenseBlock.lu                  column * size + row   L, D and U of the last size positions, counted from first
 * EtaFile.pivot, start           vector below count    its position, and its first entry in position and value
 * EtaFile.newestAt, chain        position; 2 * entry   the entries at each position, newest first
 * ForrestTomlin.spikeAt          position              the vector that replaced its column of U, or -1
 * Workspace.values               position              the solve in progress
 * Workspace.marks                position / 64         unless dense, a bit for each entry that may be nonzero
 * </pre>
 *
 * <p>What must stay true:
 *
 * <ol>
 *   <li>After a factorisation {@code basic[p]} is the variable at position p, and B is regular: logicals replace the
 *       dependent columns. An update leaves every other variable at its position.
 *   <li>In L each target follows its source, and in U it precedes it. Each is stored twice, once transposed, and an
 *       entry that an update erases is zeroed in both.
 *   <li>Between solves every {@link Workspace} is zero and unmarked, so a sparse solve need not clear it.
 *   <li>An update follows the entering FTRAN and the leaving BTRAN of the same pivot, whose partial results it uses.
 *   <li>Choices follow counted work, never the clock, which can only interrupt. Equal calls give equal bits.
 * </ol>
 */
@NullMarked
package org.longstep.internal.lu;

import org.jspecify.annotations.NullMarked;
