package org.longstep.internal.integer.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.longstep.internal.integer.program.IntList;
import org.longstep.internal.integer.program.MixedProgram;
import org.longstep.internal.integer.program.Row;
import org.longstep.internal.integer.program.Sides;
import org.longstep.internal.integer.state.Domain;
import org.longstep.internal.integer.state.Inequality;
import org.longstep.internal.integer.state.Search;
import org.longstep.internal.integer.state.Technique;
import org.longstep.internal.integer.state.Trail;
import org.longstep.internal.lp.LinearProgram;

/**
 * Tries both values of each binary column, and propagates (Savelsbergh, 1994). A value that fails is ruled out, and a
 * bound that follows from both is global. A column that both values fix is tied to the probed one by an equation. The
 * other implications go into the clique table and the variable bounds.
 */
public final class Probing {
    /** Probing may spend this on each entry and line of the program, and {@link #LEAST_WORK} more. */
    private static final int WORK_PER_ENTRY = 150;

    private static final long LEAST_WORK = 3_000_000;

    /** Each reduction earns this share of that again, up to {@link #MOST_EARNED} times in all. */
    private static final double EARNED_SHARE = 0.05;

    private static final int MOST_EARNED = 8;
    private static final int LEAST_STORED = 50_000;

    private final Search search;
    private final Domain domain;
    private final IntList order = new IntList();
    private final List<Row> equations = new ArrayList<>();
    private final boolean[] isTied;
    private final long mostStored;

    // By side: its bound where the probed column is 0 and where it is 1, or minus infinity if that did not raise it.
    private final double[][] implied;

    private final IntList raised = new IntList();
    private int next;
    private long work;
    private int reductions;

    /** Begins with the cliques and variable bounds that rows state. The domain must be propagated, at the root. */
    public Probing(Search search) {
        this.search = search;
        domain = search.domain;
        MixedProgram program = search.program;
        isTied = new boolean[program.columnCount];
        mostStored = LEAST_STORED + 2 * program.size();
        implied = new double[2][2 * program.columnCount];
        Arrays.fill(implied[0], Double.NEGATIVE_INFINITY);
        Arrays.fill(implied[1], Double.NEGATIVE_INFINITY);
        for (Inequality inequality : domain.inequalities()) {
            search.cliques.extract(inequality, domain);
        }
        program.rows.forEach(this::extractVariableBound);
        double[] length = new double[program.columnCount];
        for (int j : program.integers) {
            length[j] = program.lp.columnStart[j + 1] - program.lp.columnStart[j];
            order.add(j);
        }
        order.sortByFalling(length);
        search.budget.spend(40 * program.size());
    }

    /** Returns the equations that tie one column to another. */
    public List<Row> equations() {
        return equations;
    }

    /** Returns how many columns are tied, or have tighter bounds than the program gave them. */
    public int changedColumns() {
        LinearProgram lp = search.program.lp;
        int count = 0;
        for (int j = 0; j < lp.columnCount; j++) {
            count += isTied[j] || domain.lower(j) > lp.columnLower[j] || domain.upper(j) < lp.columnUpper[j] ? 1 : 0;
        }
        return count;
    }

    /** Goes on until it is done or the budget expires; returns false if no point is left. */
    public boolean advance() {
        long allowed = LEAST_WORK + WORK_PER_ENTRY * search.program.size();
        for (; next < order.size() && search.uses(Technique.PROBING) && !search.budget.isExpired(); next++) {
            int j = order.get(next);
            long before = search.budget.work();
            if (domain.isBinary(j) && !isTied[j] && !probe(j)) {
                return false;
            }
            work += search.budget.work() - before;
            if (work > allowed * Math.min(MOST_EARNED, 1 + EARNED_SHARE * reductions)) {
                next = order.size();
            }
        }
        return true;
    }

    private void extractVariableBound(Row row) {
        if (row.length() != 2 || domain.isBinary(row.column[0]) == domain.isBinary(row.column[1])) {
            return;
        }
        int own = domain.isBinary(row.column[0]) ? 1 : 0;
        double size = Math.abs(row.value[own]);
        double other = row.value[1 - own];
        int side = Sides.least(row.column[own], row.value[own]);
        if (Double.isFinite(row.lower)) {
            search.variableBounds.add(side, row.column[1 - own], row.lower / size, (row.lower - other) / size);
        }
        if (Double.isFinite(row.upper)) {
            search.variableBounds.add(
                    Sides.opposite(side), row.column[1 - own], -row.upper / size, (other - row.upper) / size);
        }
    }

    private boolean probe(int j) {
        boolean zeroHolds = tryLiteral(Sides.upper(j), implied[0]);
        boolean oneHolds = zeroHolds && tryLiteral(Sides.lower(j), implied[1]);
        boolean holds = true;
        if (oneHolds) {
            for (int k = 0; k < raised.size(); k++) {
                holds &= compare(j, raised.get(k));
            }
        } else {
            reductions++;
            holds = zeroHolds ? domain.imply(Sides.upper(j), 0) : domain.imply(Sides.lower(j), 1);
        }
        while (raised.size() > 0) {
            int side = raised.removeLast();
            implied[0][side] = Double.NEGATIVE_INFINITY;
            implied[1][side] = Double.NEGATIVE_INFINITY;
        }
        return holds && search.propagate();
    }

    private boolean tryLiteral(int literal, double[] into) {
        boolean holds = search.branch(literal, domain.bound[literal] + 1);
        Trail trail = domain.trail;
        search.budget.spend(search.cliques.markNeighbours(literal, null));
        for (int p = 1; p < trail.size() && holds; p++) {
            int side = trail.sideAt(p);
            if (trail.isLatest(p)) {
                if (implied[0][side] == Double.NEGATIVE_INFINITY) {
                    raised.add(side);
                }
                into[side] = domain.bound[side];
                if (domain.isBinary(Sides.column(side))
                        && search.cliques.entries() < mostStored
                        && !search.cliques.isMarked(Sides.opposite(side))) {
                    search.cliques.add(literal, Sides.opposite(side));
                }
            }
        }
        search.budget.spend(20L * trail.size());
        domain.backtrack(0);
        return holds;
    }

    /** Draws the conclusions for a side that a value of column j has raised. */
    private boolean compare(int j, int side) {
        int column = Sides.column(side);
        double atZero = Math.max(domain.bound[side], implied[0][side]);
        double atOne = Math.max(domain.bound[side], implied[1][side]);
        int opposite = Sides.opposite(side);
        boolean isFixedByBoth = atZero == -Math.max(domain.bound[opposite], implied[0][opposite])
                && atOne == -Math.max(domain.bound[opposite], implied[1][opposite]);
        if (isFixedByBoth && atZero != atOne && !isTied[column]) {
            isTied[column] = true;
            reductions++;
            double[] values = {Sides.sign(side), atZero - atOne};
            equations.add(new Row(new int[] {column, j}, values, atZero, atZero, search.program.isInteger));
        }
        if (!domain.isBinary(column)
                && atZero != atOne
                && Double.isFinite(atZero + atOne)
                && search.variableBounds.count() < mostStored) {
            search.variableBounds.add(side, j, atZero, atOne);
        }
        double common = Math.min(atZero, atOne);
        reductions += common > domain.bound[side] && search.program.isInteger[column] ? 1 : 0;
        return domain.imply(
                side, Math.min(common, search.program.isInteger[column] ? common : -domain.bound[opposite]));
    }
}
