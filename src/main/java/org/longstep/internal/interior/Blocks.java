package org.longstep.internal.interior;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.longstep.internal.cholesky.ThreadTeam;

/** Cuts the variables into blocks, and runs passes over them. The lanes take the blocks by turns. */
final class Blocks {
    /** In variables; an entry of A counts as a quarter of one. Ten vectors of this length fit a second-level cache. */
    private static final int LENGTH = 4096;

    final int lanes;

    private final ThreadTeam team;
    private final List<Block> blocks = new ArrayList<>();

    Blocks(BarrierProblem problem, ThreadTeam team) {
        this.team = team;
        int n = problem.columnCount;
        int[] start = problem.matrix.start;
        lanes = team.lanesFor(2L * problem.variableCount + start[n] / 2);
        int from = 0;
        int boundFrom = 0;
        int boundTo = 0;
        for (int to = 1; to <= problem.variableCount; to++) {
            while (boundTo < problem.boundCount() && problem.variable[boundTo] < to) {
                boundTo++;
            }
            int entries = start[Math.min(n, to)] - start[Math.min(n, from)];
            if (to - from + entries / 4 >= LENGTH || to == problem.variableCount) {
                int columnEnd = Math.max(from, Math.min(n, to));
                blocks.add(new Block(
                        blocks.size() % lanes,
                        from,
                        columnEnd,
                        to,
                        Math.max(0, from - n),
                        Math.max(0, to - n),
                        boundFrom,
                        boundTo));
                from = to;
                boundFrom = boundTo;
            }
        }
    }

    /** Runs a pass, which may write only what belongs to its block or its lane. */
    void forEach(Consumer<Block> pass) {
        team.run(lanes, lane -> {
            for (int b = lane; b < blocks.size(); b += lanes) {
                pass.accept(blocks.get(b));
            }
        });
    }

    /** Runs a pass, and returns the sum of its results. */
    double sum(ToDoubleFunction<Block> pass) {
        double[] sums = new double[lanes];
        forEach(block -> sums[block.lane()] += pass.applyAsDouble(block));
        double sum = 0;
        for (double part : sums) {
            sum += part;
        }
        return sum;
    }

    /** Runs a pass, and returns the largest of zero and its results. */
    double largest(ToDoubleFunction<Block> pass) {
        double[] parts = new double[lanes];
        forEach(block -> parts[block.lane()] = Math.max(parts[block.lane()], pass.applyAsDouble(block)));
        double largest = 0;
        for (double part : parts) {
            largest = Math.max(largest, part);
        }
        return largest;
    }
}
