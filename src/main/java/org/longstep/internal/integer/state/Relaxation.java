package org.longstep.internal.integer.state;

import java.util.ArrayList;
import java.util.List;
import org.longstep.internal.check.Savepoint;
import org.longstep.internal.engine.Reoptimizer;
import org.longstep.internal.engine.state.Termination;
import org.longstep.internal.integer.program.IntList;
import org.longstep.internal.integer.program.Margins;
import org.longstep.internal.integer.program.MixedProgram;
import org.longstep.internal.integer.program.Row;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lu.WorkVector;

/** The linear program of the present node: the program's rows, some cuts, and the domain's bounds. */
public final class Relaxation {
    /** How a solve ended. */
    public enum Outcome {
        OPTIMAL,
        /** No point is feasible, or none is better than the cutoff. */
        PRUNED,
        /** The steps that were allowed are taken. */
        UNFINISHED,
        /** The budget has expired. */
        STOPPED,
        UNBOUNDED,
        /** Rounding has left nothing to rely on. */
        FAILED
    }

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** The work of a run that takes no pivot, for each variable. */
    private static final int WORK_PER_VARIABLE = 12;

    /** The work of a new engine, for each entry and line. */
    private static final int WORK_PER_ENTRY_BUILT = 40;

    private final MixedProgram program;
    private final Domain domain;
    private final SolveContext context;
    private final DualProof proof;
    private final KnownOptimum known;
    private final double[] values;
    private final Savepoint savepoint = new Savepoint();

    private List<Row> rows;
    private LinearProgram lp;
    private Reoptimizer solver;
    private WorkVector multipliers;
    private double objective;

    /** Of the last proof; NaN if the basis has changed since. */
    private double bound = Double.NaN;

    private double savedObjective;
    private boolean hasValues;

    Relaxation(
            MixedProgram program, Domain domain, KnownOptimum known, SolveContext context, List<Row> cuts, Seed seed) {
        this.program = program;
        this.domain = domain;
        this.known = known;
        this.context = context;
        proof = new DualProof(program, domain, context.budget);
        values = new double[program.columnCount];
        rows = new ArrayList<>(program.rows);
        rows.addAll(cuts);
        build(seed);
    }

    /** Returns the program's rows and then the cuts. */
    public List<Row> rows() {
        return rows;
    }

    public List<Row> cuts() {
        return rows.subList(program.rows.size(), rows.size());
    }

    /** Returns the same rows by columns. */
    public LinearProgram lp() {
        return lp;
    }

    /** Returns the engine, to read the basis of the last optimum from. */
    public Reoptimizer basis() {
        return solver;
    }

    /** Returns the bound that the last optimum's duals prove for the node. */
    public double bound() {
        if (Double.isNaN(bound)) {
            solver.readDuals(multipliers);
            bound = proof.bound(rows, multipliers, false);
        }
        return bound;
    }

    /** After {@link #bound}: returns what each unit costs by which a column leaves the bound that the sign selects. */
    public double provenReducedCost(int column) {
        return proof.reducedCost(column);
    }

    /** Returns the engine's view of the last optimum, or where an unfinished solve had got to. It proves nothing. */
    public double objective() {
        return objective;
    }

    /** Returns the last optimum's columns. The next solve overwrites them. */
    public double[] values() {
        if (!hasValues) {
            solver.readValues(values);
            hasValues = true;
        }
        return values;
    }

    /** Returns whether the last optimum is still within the bounds of the integer columns. */
    public boolean isCurrent() {
        double[] point = values();
        for (int k = 0; k < domain.changedColumns.size(); k++) {
            int j = domain.changedColumns.get(k);
            if (Math.max(domain.lower(j) - point[j], point[j] - domain.upper(j)) > Margins.INTEGRALITY) {
                return false;
            }
        }
        return true;
    }

    /** Solves for at most so many steps. */
    public Outcome solve(double cutoff, long mostSteps) {
        readBounds();
        hasValues = false;
        bound = Double.NaN;
        long stepsBefore = context.budget.iterations();
        context.budget.spend((long) WORK_PER_VARIABLE * (lp.columnCount + lp.rowCount));
        Termination end = solver.solve(cutoff, mostSteps);
        long stepsLeft = mostSteps - (context.budget.iterations() - stepsBefore);
        if (end == Termination.CUT_OFF && solver.objective() > cutoff) {
            if (bound() > cutoff) {
                return pruned();
            }
            end = solver.solve(INFINITY, stepsLeft);
        }
        Outcome outcome = outcomeOf(end, cutoff);
        if (outcome == Outcome.FAILED) {
            outcome = outcomeOf(solver.solveCarefully(), cutoff);
        }
        return outcome;
    }

    /** Starts again in a new engine from its crash, after a failure. */
    public void forgetBasis() {
        build(Seed.NONE);
    }

    /** Saves an optimum, for {@link #restore}. */
    public void save() {
        readBounds();
        solver.save(savepoint);
        savedObjective = objective;
    }

    /** Returns to the saved optimum. The domain and the rows must be what they were then. */
    public void restore() {
        readBounds();
        solver.restore(savepoint);
        objective = savedObjective;
        bound = Double.NaN;
        hasValues = false;
    }

    /** After an optimum: counts a round for each cut, and makes those young again whose duals matter. */
    public void ageCuts() {
        for (int i = program.rows.size(); i < rows.size(); i++) {
            rows.get(i).age = solver.isBasic(lp.columnCount + i) ? rows.get(i).age + 1 : 0;
        }
    }

    /** Adds cuts, and takes out and returns those that are slack and over an age. */
    public List<Row> exchangeCuts(List<Row> added, int oldestKept) {
        List<Row> kept = new ArrayList<>();
        List<Row> removed = new ArrayList<>();
        IntList origin = new IntList();
        for (int j = 0; j < lp.columnCount; j++) {
            origin.add(j);
        }
        for (int i = 0; i < rows.size(); i++) {
            if (i >= program.rows.size() && rows.get(i).age > oldestKept && solver.isBasic(lp.columnCount + i)) {
                removed.add(rows.get(i));
            } else {
                kept.add(rows.get(i));
                origin.add(lp.columnCount + i);
            }
        }
        for (Row cut : added) {
            cut.age = 0;
            kept.add(cut);
            origin.add(-1);
        }
        if (!added.isEmpty() || !removed.isEmpty()) {
            rows = kept;
            build(solver.seed().reshaped(origin.toArray(), lp.columnCount));
        }
        return removed;
    }

    /** Continuous columns get their global bounds. Tighter ones follow from the rows, and would only add pivots. */
    private void build(Seed seed) {
        lp = program.withRows(rows);
        for (int j = 0; j < lp.columnCount; j++) {
            lp.columnLower[j] = program.isInteger[j] ? domain.lower(j) : domain.globalLower(j);
            lp.columnUpper[j] = program.isInteger[j] ? domain.upper(j) : domain.globalUpper(j);
        }
        solver = new Reoptimizer(lp, seed, context);
        multipliers = new WorkVector(lp.rowCount);
        hasValues = false;
        context.budget.spend(WORK_PER_ENTRY_BUILT * ((long) lp.nonzeroCount() + lp.columnCount + lp.rowCount));
    }

    private void readBounds() {
        while (domain.changedColumns.size() > 0) {
            int j = domain.changedColumns.removeLast();
            domain.isChanged[j] = false;
            solver.setBounds(j, domain.lower(j), domain.upper(j));
        }
    }

    private Outcome outcomeOf(Termination end, double cutoff) {
        switch (end) {
            case DONE, CUT_OFF -> {
                objective = solver.objective();
                bound = Double.NaN;
                if (end == Termination.CUT_OFF) {
                    return Outcome.UNFINISHED;
                }
                return objective > cutoff && bound() > cutoff ? pruned() : Outcome.OPTIMAL;
            }
            case INFEASIBLE -> {
                solver.readRay(multipliers);
                bound = Double.NaN;
                return proof.bound(rows, multipliers, true) > 0 ? pruned() : Outcome.FAILED;
            }
            case UNBOUNDED -> {
                return Outcome.UNBOUNDED;
            }
            case STALLED -> {
                return Outcome.FAILED;
            }
            default -> {
                return Outcome.STOPPED;
            }
        }
    }

    private Outcome pruned() {
        assert known.allowsPruning(domain.bound);
        return Outcome.PRUNED;
    }
}
