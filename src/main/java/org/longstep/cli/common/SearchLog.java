package org.longstep.cli.common;

import java.util.function.Consumer;
import org.longstep.IntegerSolver;
import org.longstep.model.Progress;

/** Words the progress of an integer search: its nodes, the incumbent's objective, the bound and their relative gap. */
public final class SearchLog implements Consumer<Progress> {
    private static final int DIGITS = 10;

    private final IntegerSolver solver;
    private final Consumer<String> lines;

    /** Makes a listener for this solver. */
    public SearchLog(IntegerSolver solver, Consumer<String> lines) {
        this.solver = solver;
        this.lines = lines;
    }

    @Override
    public void accept(Progress progress) {
        double incumbent = progress.objective().orElse(Double.NaN);
        double bound = progress.bound().orElse(Double.NaN);
        double gap = Math.abs(incumbent - bound) / Math.max(1, Math.abs(incumbent));
        lines.accept(Cells.right(Cells.fixed(progress.seconds(), 1), 7) + " s"
                + Cells.right(Long.toString(solver.nodes()), 10) + " nodes"
                + "  incumbent " + Cells.rounded(incumbent, DIGITS)
                + "  bound " + Cells.rounded(bound, DIGITS)
                + "  gap " + (Double.isFinite(gap) ? Cells.rounded(100 * gap, 3) + " %" : "-"));
    }
}
