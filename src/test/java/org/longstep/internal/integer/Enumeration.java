package org.longstep.internal.integer;

import org.longstep.Solver;
import org.longstep.internal.integer.program.MixedProgram;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.model.Model;
import org.longstep.model.Status;

/** Finds optima without the search: it tries each whole value of each integer column in turn. */
final class Enumeration {
    private final Solver solver;
    private final Model model;
    private final double sign;
    private double best = Double.POSITIVE_INFINITY;
    private double[] point;

    private Enumeration(Model model) {
        this.model = model;
        solver = new Solver(model);
        sign = LinearProgram.sign(model.sense());
    }

    /** Returns null if there is no point. The relaxation's integer columns must be bounded by its rows. */
    static double[] optimumOf(Model model) {
        Enumeration enumeration = new Enumeration(model);
        enumeration.visit(0);
        return enumeration.point;
    }

    static double[] optimumOf(MixedProgram program) {
        return optimumOf(program.toModel());
    }

    static double objective(Model model, double[] point) {
        double sum = model.objectiveConstant();
        for (int j = 0; j < point.length; j++) {
            sum += model.cost(j) * point[j];
        }
        return sum;
    }

    /** Returns false if the relaxation has no better point. The values for which it has one are an interval. */
    private boolean visit(int column) {
        if (solver.run() != Status.OPTIMAL || sign * solver.objective() >= best - 1e-9) {
            return false;
        }
        double[] values = solver.solution().values();
        int j = column;
        while (j < model.columnCount() && !model.isInteger(j)) {
            j++;
        }
        if (j == model.columnCount()) {
            best = sign * solver.objective();
            point = values;
            return true;
        }
        for (int step = -1; step <= 1; step += 2) {
            double value = Math.floor(values[j]) + Math.max(0, step);
            for (boolean goesOn = true;
                    goesOn && value >= model.columnLower(j) && value <= model.columnUpper(j);
                    value += step) {
                solver.setColumnBounds(j, value, value);
                goesOn = visit(j + 1);
            }
        }
        solver.setColumnBounds(j, model.columnLower(j), model.columnUpper(j));
        return true;
    }
}
