package org.longstep.bench.race;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import org.longstep.model.Model;
import org.longstep.sparse.SparseMatrix;

/** GLOP, through OR-Tools' MPSolver. */
final class Glop {
    private Glop() {}

    /** Loads the native library and returns its version. */
    static String load() {
        Loader.loadNativeLibraries();
        return OrToolsVersion.getVersionString();
    }

    /** Minimises. */
    static Outcome solve(Model model, double limit) {
        MPSolver solver = MPSolver.createSolver("GLOP");
        try {
            copy(model, solver);
            solver.setTimeLimit((long) Math.ceil(1000 * limit));
            long start = System.nanoTime();
            MPSolver.ResultStatus result = solver.solve();
            double seconds = (System.nanoTime() - start) * 1e-9;
            // MPSolver says INFEASIBLE also when presolve finds only that there is no optimum.
            String status = switch (result) {
                case OPTIMAL -> Outcome.OPTIMAL;
                case INFEASIBLE, UNBOUNDED -> Outcome.NO_OPTIMUM;
                default -> seconds >= limit ? Outcome.TIME_LIMIT : Outcome.FAILED;
            };
            double objective =
                    status.equals(Outcome.OPTIMAL) ? solver.objective().value() : Double.NaN;
            return new Outcome(status, objective, solver.iterations(), seconds);
        } finally {
            solver.delete();
        }
    }

    private static void copy(Model model, MPSolver solver) {
        MPConstraint[] rows = new MPConstraint[model.rowCount()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = solver.makeConstraint(model.rowLower(i), model.rowUpper(i));
        }
        MPObjective objective = solver.objective();
        SparseMatrix matrix = model.matrix();
        for (int j = 0; j < model.columnCount(); j++) {
            MPVariable column = solver.makeNumVar(model.columnLower(j), model.columnUpper(j), "");
            objective.setCoefficient(column, model.cost(j));
            for (int k = matrix.columnStart(j); k < matrix.columnStart(j + 1); k++) {
                rows[matrix.rowIndex(k)].setCoefficient(column, matrix.value(k));
            }
        }
    }
}
