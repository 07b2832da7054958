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

    public boolean isOfMatrix() {
        return !(touchedColumns.isEmpty() && newColumns.isEmpty() && newRows.isEmpty());
    }

    public void clear() {
        newNumbers.clear();
        touchedColumns.clear();
        newColumns.clear();
        newRows.clear();
    }
}
