package org.longstep.internal.lp;

import java.util.BitSet;

/** What has changed in a program whose shape is the same. */
public final class ProgramChange {
    /** The variables with another cost or bound, counting columns and then rows. */
    public final BitSet newNumbers = new BitSet();
    /** The columns that gained, lost or changed an entry. */
    public final BitSet touchedColumns = new BitSet();
    // These have nothing in common with what stood in their places before.
    public final BitSet newColumns = new BitSet();
    public final BitSet newRows = new BitSet();

    // These lost all their entries, and may be new as well.
    public final BitSet emptiedColumns = new BitSet();
    public final BitSet emptiedRows = new BitSet();

    /** Whether a coefficient was set by itself, which the scale factors of its row and column did not foresee. */
    public boolean setsCoefficients;

    public boolean isOfMatrix() {
        return !(touchedColumns.isEmpty() && newColumns.isEmpty() && newRows.isEmpty());
    }

    public void clear() {
        setsCoefficients = false;
        newNumbers.clear();
        touchedColumns.clear();
        newColumns.clear();
        newRows.clear();
        emptiedColumns.clear();
        emptiedRows.clear();
    }
}
