package org.longstep.bench.embedding;

import static org.longstep.bench.embedding.ReSolveBenchmark.COLUMNS;
import static org.longstep.bench.embedding.ReSolveBenchmark.ROWS;
import static org.longstep.bench.embedding.ReSolveBenchmark.draw;

import java.util.SplittableRandom;
import org.longstep.Solver;
import org.longstep.bench.micro.Brief;
import org.longstep.model.Model;
import org.longstep.model.Status;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Single edits of the model of {@link ReSolveBenchmark}, each with its re-solve. Nothing here allocates, so all that
 * {@code -prof gc} shows is the solver's.
 */
@Warmup(iterations = 12, time = 1)
public class EditBenchmark extends Brief {
    private final SplittableRandom random = new SplittableRandom(1);
    private final Solver solver = new Solver(ReSolveBenchmark.packing(random));
    private final double[] ones = {1, 1, 1, 1, 1};
    private final int[] entries = new int[ones.length];
    private final int[] removed = new int[1];

    @Benchmark
    public double cost() {
        solver.setCost(random.nextInt(COLUMNS), draw(random));
        return solve();
    }

    @Benchmark
    public double bound() {
        solver.setColumnBounds(random.nextInt(COLUMNS), 0, random.nextDouble());
        return solve();
    }

    /** Solves once with the new row and column, and once after their removal. */
    @Benchmark
    public double rowAndColumn() {
        int row = solver.addRow("cut", -Model.INFINITY, 1, drawEntries(COLUMNS), ones);
        int column = solver.addColumn("order", 2, 0, 1, drawEntries(ROWS), ones);
        double with = solve();
        removed[0] = row;
        solver.removeRows(removed);
        removed[0] = column;
        solver.removeColumns(removed);
        return with - solve();
    }

    private int[] drawEntries(int count) {
        int first = random.nextInt(count);
        for (int k = 0; k < entries.length; k++) {
            entries[k] = (first + k) % count;
        }
        return entries;
    }

    private double solve() {
        if (solver.run() != Status.OPTIMAL) {
            throw new IllegalStateException(solver.solution().status().label());
        }
        return solver.objective();
    }
}
