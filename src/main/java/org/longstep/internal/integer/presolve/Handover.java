package org.longstep.internal.integer.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.integer.cut.CutCleaner;
import org.longstep.internal.integer.program.IntList;
import org.longstep.internal.integer.program.MixedProgram;
import org.longstep.internal.integer.program.Row;
import org.longstep.internal.integer.program.SparseSum;
import org.longstep.internal.integer.state.Ancestry;
import org.longstep.internal.integer.state.Pseudocosts;
import org.longstep.internal.integer.state.Search;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.presolve.Presolved;

/**
 * A program that is to be presolved and searched, with what an earlier search of it has learnt: cuts, a basis and
 * pseudocosts. Those follow the columns that presolve leaves.
 */
public final class Handover {
    public final LinearProgram lp;
    public final boolean[] isInteger;
    public final Ancestry ancestry;

    private final List<Row> cuts;

    /** For the columns, the rows of {@link #lp} and then the cuts. */
    private final Seed seed;

    private final @Nullable Pseudocosts pseudocosts;

    private Handover(
            LinearProgram lp,
            boolean[] isInteger,
            Ancestry ancestry,
            List<Row> cuts,
            Seed seed,
            @Nullable Pseudocosts pseudocosts) {
        this.lp = lp;
        this.isInteger = isInteger;
        this.ancestry = ancestry;
        this.cuts = cuts;
        this.seed = seed;
        this.pseudocosts = pseudocosts;
    }

    public static Handover of(MixedProgram callers) {
        return new Handover(callers.lp, callers.isInteger, Ancestry.NONE, List.of(), Seed.NONE, null);
    }

    /**
     * Returns a search's program within the present bounds of its domain. At the root that is a restart, and below it a
     * neighbourhood.
     *
     * @param equations rows to add, if there is no relaxation yet
     */
    public static Handover of(Search search, List<Row> equations) {
        MixedProgram program = search.program;
        List<Row> rows = new ArrayList<>(program.rows);
        rows.addAll(equations);
        LinearProgram lp = equations.isEmpty() ? program.lp.copy() : program.withRows(rows);
        for (int j = 0; j < lp.columnCount; j++) {
            lp.columnLower[j] = search.domain.lower(j);
            lp.columnUpper[j] = search.domain.upper(j);
        }
        List<Row> cuts = search.isRelaxed() ? List.copyOf(search.relaxation().cuts()) : List.of();
        Seed seed = search.isRelaxed() ? search.relaxation().basis().seed() : Seed.NONE;
        return new Handover(lp, program.isInteger, search.ancestry, cuts, seed, search.pseudocosts);
    }

    public boolean hasBasis() {
        return seed.basis != null;
    }

    public void passPseudocosts(Presolved presolved, Search to) {
        if (pseudocosts != null) {
            int[] origin = new int[to.program.columnCount];
            Arrays.setAll(origin, presolved::originOf);
            to.pseudocosts.inherit(pseudocosts, origin);
        }
    }

    /**
     * Builds the next search's relaxation. A cut gives up each removed column by its bound, which is exact if fixed.
     */
    public void passRelaxation(Presolved presolved, Search to) {
        int columnCount = to.program.columnCount;
        int[] newColumn = new int[lp.columnCount];
        Arrays.fill(newColumn, -1);
        IntList origin = new IntList();
        for (int v = 0; v < columnCount + to.program.rows.size(); v++) {
            origin.add(presolved.originOf(v));
            if (v < columnCount) {
                newColumn[presolved.originOf(v)] = v;
            }
        }
        List<Row> kept = new ArrayList<>();
        CutCleaner cleaner = new CutCleaner(to);
        SparseSum sum = new SparseSum(columnCount);
        for (int c = 0; c < cuts.size(); c++) {
            Row cut = cuts.get(c);
            double upper = cut.upper;
            sum.clear();
            for (int k = 0; k < cut.length(); k++) {
                if (newColumn[cut.column[k]] >= 0) {
                    sum.add(newColumn[cut.column[k]], cut.value[k]);
                } else {
                    upper -= cut.value[k] * presolved.boundOf(cut.column[k], cut.value[k] < 0);
                }
            }
            Row cleaned = cleaner.clean(sum, upper);
            if (cleaned != null) {
                assert to.known.allowsCut(cleaned);
                kept.add(cleaned);
                origin.add(lp.columnCount + lp.rowCount + c);
            }
        }
        to.relax(kept, new Seed(seed.basis, seed.weights, null).reshaped(origin.toArray(), columnCount));
    }
}
