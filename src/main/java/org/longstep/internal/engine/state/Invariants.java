package org.longstep.internal.engine.state;

/** What must hold between the engine's quantities, as checks for {@code assert}. Each returns true or throws. */
public final class Invariants {
    /** A solve with fresh factors leaves far less than this share of the largest term, unless a step is broken. */
    private static final double LARGEST_RESIDUAL = 1e-5;

    private Invariants() {}

    /** The positions, the row copy's partition, the targets and the weights all speak of one support. */
    static boolean holdForSupport(Support support, RowwiseMatrix rows, Targets targets, EdgeWeights weights) {
        int basic = 0;
        for (int j = 0; j < support.positionOf.length; j++) {
            if (support.contains(j)) {
                basic++;
                require(support.variableAt[support.positionOf[j]] == j, "position of basic variable", j);
                require(targets.value[j] == 0 && targets.move[j] == 0, "target of basic variable", j);
            }
        }
        require(basic == support.variableAt.length, "count of basic variables", basic);
        for (int i = 0; i < support.variableAt.length; i++) {
            require(!(weights.value[i] <= 0), "edge weight at position", i);
            for (int e = rows.start[i]; e < rows.start[i + 1]; e++) {
                require(support.contains(rows.column[e]) == e >= rows.outsideEnd[i], "partition of row", i);
            }
        }
        return true;
    }

    /** Each target is the bound that the sign of its reduced cost selects, to a tolerance. */
    public static boolean holdForSigns(ReducedCosts costs, Targets targets, double tolerance) {
        for (int j = 0; j < costs.value.length; j++) {
            require(!(costs.value[j] * targets.move[j] < -tolerance), "sign of the reduced cost of variable", j);
        }
        return true;
    }

    /** κ satisfies the rows. {@code residual} is scratch, by row, and is left zero. */
    static boolean holdForRows(ScaledProblem problem, PseudoSolution pseudo, double[] residual) {
        double largest = 1;
        for (int j = 0; j < problem.variableCount; j++) {
            problem.matrix.addTo(residual, j, pseudo.of(j));
            largest = Math.max(largest, Math.abs(pseudo.of(j)));
        }
        double largestEntry = 1;
        for (double entry : problem.matrix.value) {
            largestEntry = Math.max(largestEntry, Math.abs(entry));
        }
        for (int i = 0; i < residual.length; i++) {
            require(!(Math.abs(residual[i]) > LARGEST_RESIDUAL * largest * largestEntry), "residual of κ in row", i);
            residual[i] = 0;
        }
        return true;
    }

    private static void require(boolean holds, String what, int index) {
        if (!holds) {
            throw new AssertionError("wrong " + what + " " + index);
        }
    }
}
