package org.longstep.internal.engine;

import org.longstep.internal.check.Savepoint;
import org.longstep.internal.engine.dual.CutOff;
import org.longstep.internal.engine.state.EngineState;
import org.longstep.internal.engine.state.RefactorizationReason;
import org.longstep.internal.engine.state.ScaledProblem;
import org.longstep.internal.engine.state.Termination;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lu.WorkVector;

/**
 * The engine as a tree search uses it: many short runs on one matrix, between which bounds change. It writes no claim
 * and refines nothing, so a run costs little beside its pivots, and its caller checks what it relies on. All numbers
 * are in the program's units.
 */
public final class Reoptimizer {
    private final LinearProgram lp;
    private final Engine engine;
    private final EngineState state;
    private final ScaledProblem problem;
    private final CutOff cutOff;
    private final WorkVector solved;

    private boolean isLoaded;
    /** Whether a stop has left a run that nothing has disturbed since. */
    private boolean isWithinRun;

    private Termination end = Termination.STOPPED;

    /** Takes over a program whose bounds never cross. The seed may be empty. */
    public Reoptimizer(LinearProgram lp, Seed seed, SolveContext context) {
        this.lp = lp;
        engine = new Engine(lp, Scaling.of(lp), context);
        engine.startFrom(seed);
        state = engine.state;
        problem = state.problem;
        cutOff = engine.hybridSteps.cutOff;
        solved = new WorkVector(lp.rowCount);
    }

    /** Sets a column's bounds, in the program too. */
    public void setBounds(int column, double lower, double upper) {
        if (lp.columnLower[column] != lower || lp.columnUpper[column] != upper) {
            lp.columnLower[column] = lower;
            lp.columnUpper[column] = upper;
            leaveRun();
            if (isLoaded) {
                engine.reload.take(column);
            }
        }
    }

    /**
     * Solves until the dual objective passes a cut-off, or for so many hybrid steps. {@code INFEASIBLE} may rest on
     * updated factors. After {@code STOPPED} the next call goes on exactly there.
     */
    public Termination solve(double highestObjective, long mostSteps) {
        cutOff.set(highestObjective, mostSteps);
        return run();
    }

    /** Solves to the end from fresh factors, after a proof has failed its check. */
    public Termination solveCarefully() {
        leaveRun();
        state.pivoting.requestRefactorization(RefactorizationReason.REFUSED_CLAIM);
        cutOff.lift();
        return run();
    }

    /** Returns the objective where the last run ended. Short of the optimum it is nearly a bound, but not proven. */
    public double objective() {
        return end == Termination.CUT_OFF ? cutOff.objective() : state.pseudo.objective();
    }

    /** Writes the basic solution's columns. */
    public void readValues(double[] into) {
        for (int j = 0; j < lp.columnCount; j++) {
            into[j] = problem.unscaleValue(j, state.pseudo.of(j));
        }
    }

    public double activity(int row) {
        return -problem.unscaleValue(lp.columnCount + row, state.pseudo.of(lp.columnCount + row));
    }

    /** Returns whether a variable is basic, counting columns and then rows. */
    public boolean isBasic(int variable) {
        return state.support.contains(variable);
    }

    /** At an optimum: returns a column's reduced cost, or minus a row's dual. */
    public double reducedCost(int variable) {
        return isBasic(variable) ? 0 : problem.unscaleCost(variable, state.costs.value[variable]);
    }

    /** Returns an estimate of the squared length of a basic column's scaled row of the inverse. */
    public double edgeWeight(int column) {
        return state.weights.value[state.support.positionOf[column]];
    }

    /** Writes the basis's duals for the true costs. */
    public void readDuals(WorkVector into) {
        state.costs.solveTrueMultipliers(solved);
        unscaleRows(solved, 1, into);
    }

    /** After {@code INFEASIBLE}: writes y with {@code y'Ax < y'r} for all x and r within their bounds. */
    public void readRay(WorkVector into) {
        unscaleRows(state.direction.inverseRow, engine.hybridSteps.raySign(), into);
    }

    /** Writes the weights of the rows whose sum is a basic column's row of the tableau, with 1 for that column. */
    public void readInverseRow(int column, WorkVector into) {
        solved.clear();
        solved.set(state.support.positionOf[column], 1);
        state.factor.solveTransposedAside(solved);
        unscaleRows(solved, 1 / problem.unscaleCost(column, 1), into);
    }

    /** Saves the basis with its factors and values, after a run that ended at the optimum. */
    public void save(Savepoint savepoint) {
        state.passThrough(savepoint.forSaving());
    }

    /** Returns to what was saved. The caller has set the bounds back. */
    public void restore(Savepoint savepoint) {
        leaveRun();
        state.passThrough(savepoint.forRestoring());
        end = Termination.DONE;
    }

    /** Returns copies of the basis and its weights, or an empty seed before the first run. */
    public Seed seed() {
        return isLoaded ? engine.seed() : Seed.NONE;
    }

    private void leaveRun() {
        if (isWithinRun || end == Termination.CUT_OFF) {
            engine.giveUpRun();
        }
        isWithinRun = false;
    }

    private Termination run() {
        if (!isWithinRun) {
            engine.begin(Accuracy.NORMAL, false);
            engine.driver.trustUpdates(isLoaded);
            engine.driver.forgetPerturbation();
        }
        end = engine.optimize();
        isLoaded = true;
        isWithinRun = end == Termination.STOPPED;
        return end;
    }

    private void unscaleRows(WorkVector scaled, double multiple, WorkVector into) {
        into.clear();
        for (int k = 0; k < scaled.count; k++) {
            int i = scaled.indices[k];
            into.set(i, problem.unscaleDual(i, multiple * scaled.values[i]));
        }
    }
}
