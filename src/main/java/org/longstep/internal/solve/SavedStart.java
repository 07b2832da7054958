package org.longstep.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.check.Savepoint;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.solve.start.EngineEntrant;

/**
 * An engine that has saved its state at a snapshot's basis and numbers, with the factors. A solve after a restore
 * copies that state back and reads only the costs and bounds that differ, so it costs its pivots and no factorisation.
 * The first such solve takes the same way as all later ones, and so gives the same bits.
 */
final class SavedStart {
    final Snapshot snapshot;

    private final LinearProgram lp;
    /** The snapshot's costs and bounds. */
    private final LinearProgram original;

    private final SolveContext context;
    private final Engine engine;
    private final Savepoint savepoint = new Savepoint();
    private final BitSet changed = new BitSet();
    private boolean isSaved;

    /** Prepares for a plain program with the snapshot's matrix. The snapshot must have a basis. */
    SavedStart(Snapshot snapshot, LinearProgram lp, SolveContext context) {
        this.snapshot = snapshot;
        this.lp = lp;
        this.context = context;
        original = lp.copy();
        original.readNumbers(snapshot.model);
        engine = new Engine(lp, Scaling.of(lp), context.child());
    }

    /** Returns the engine at the snapshot's basis, or null if the budget expired before that was factorised. */
    @Nullable
    EngineEntrant restore() {
        EngineEntrant entrant = EngineEntrant.of(engine, lp, context);
        if (!isSaved) {
            LinearProgram edited = lp.copy();
            original.copyNumbersTo(lp);
            try {
                isSaved = engine.saveStart(snapshot.seed, savepoint);
            } finally {
                edited.copyNumbersTo(lp);
            }
        }
        if (!isSaved) {
            return null;
        }
        changed.clear();
        noteDifferences(lp.cost, original.cost, 0);
        noteDifferences(lp.columnLower, original.columnLower, 0);
        noteDifferences(lp.columnUpper, original.columnUpper, 0);
        noteDifferences(lp.rowLower, original.rowLower, lp.columnCount);
        noteDifferences(lp.rowUpper, original.rowUpper, lp.columnCount);
        engine.restoreStart(savepoint, changed);
        return entrant;
    }

    private void noteDifferences(double[] now, double[] then, int firstVariable) {
        int from = 0;
        int skipped;
        while ((skipped = Arrays.mismatch(now, from, now.length, then, from, now.length)) >= 0) {
            changed.set(firstVariable + from + skipped);
            from += skipped + 1;
        }
    }
}
