package org.longstep.cli.solve;

import static org.longstep.cli.common.Cells.right;
import static org.longstep.cli.common.Cells.rounded;

import java.util.Optional;
import java.util.function.Consumer;
import org.longstep.Solver;
import org.longstep.cli.common.Cells;
import org.longstep.cli.common.Terminal;
import org.longstep.internal.flags.Flag;
import org.longstep.model.Iteration;
import org.longstep.model.Model;
import org.longstep.model.Progress;
import org.longstep.model.Start;

/** What a running solve shows on standard error. */
final class SolveLog {
    private SolveLog() {}

    /** The progress line. */
    static final class ProgressLine implements Consumer<Progress> {
        private final Solver solver;
        private final Terminal terminal;

        ProgressLine(Solver solver, Terminal terminal) {
            this.solver = solver;
            this.terminal = terminal;
        }

        @Override
        public void accept(Progress progress) {
            StringBuilder line = new StringBuilder(right(Cells.fixed(progress.seconds(), 1), 7));
            line.append(" s")
                    .append(right(Long.toString(progress.iterations()), 10))
                    .append(" iterations");
            Optional<Start> start = solver.leadingStart();
            if (start.isPresent()) {
                line.append("  ").append(Flag.label(start.get())).append(" start");
            }
            if (progress.objective().isPresent()) {
                line.append("  objective ").append(rounded(progress.objective().getAsDouble(), 10));
            } else if (Double.isFinite(progress.estimate())) {
                line.append("  estimate ").append(rounded(progress.estimate(), 10));
            }
            if (progress.bound().isPresent()) {
                line.append("  bound ").append(rounded(progress.bound().getAsDouble(), 10));
            }
            terminal.progress(line.toString());
        }
    }

    /** The table of {@code --trace}, a line for each iteration. */
    static final class Trace implements Consumer<Iteration> {
        private static final int WIDTH = 13;
        private static final int OBJECTIVE_WIDTH = 18;

        private final Terminal terminal;
        private final Model model;

        Trace(Terminal terminal, Model model) {
            this.terminal = terminal;
            this.model = model;
            StringBuilder header = new StringBuilder("iteration phase");
            for (String symbol : new String[] {"β", "μ", "θ", "α", "σ", "η"}) {
                header.append(right(symbol, WIDTH));
            }
            terminal.log(
                    header + right("objective", OBJECTIVE_WIDTH) + "  " + Cells.left("leaving", WIDTH) + "entering");
        }

        @Override
        public void accept(Iteration step) {
            StringBuilder line = new StringBuilder(right(Long.toString(step.number()), 9));
            line.append(right(step.feasible() ? "2" : "1", 6));
            double[] quantities = {
                step.suboptimality(), step.hybridGain(), step.primalStep(), step.slope(), step.dualStep(), step.eta()
            };
            for (double quantity : quantities) {
                line.append(right(rounded(quantity, 6), WIDTH));
            }
            line.append(right(rounded(step.objective(), 10), OBJECTIVE_WIDTH)).append("  ");
            terminal.log(line + Cells.left(name(step.leaving()), WIDTH) + name(step.entering()));
        }

        private String name(int variable) {
            if (variable < 0) {
                return "-";
            }
            int row = variable - model.columnCount();
            return row < 0 ? model.columnName(variable) : "[" + model.rowName(row) + "]";
        }
    }
}
