package org.longstep.cli.cbc;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.longstep.cli.common.Cells;
import org.longstep.cli.common.Terminal;
import org.longstep.internal.text.Text;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/**
 * The log, on standard output as CBC's is. Pyomo reads the sizes, the sense, the bound and the counts from it by the
 * places of words, and linopy the gap and the time, so those lines keep CBC's wording.
 */
final class CbcLog {
    private final Terminal terminal;

    CbcLog(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Writes a line at once, since a modeller may be showing the log as it comes. */
    void line(String text) {
        try {
            terminal.out().append(Text.printable(text)).append('\n').flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void warn(String warning) {
        line("warning: " + warning);
    }

    void describe(Model model) {
        int costs = 0;
        int binaries = 0;
        for (int j = 0; j < model.columnCount(); j++) {
            costs += model.cost(j) != 0 ? 1 : 0;
            binaries += model.isInteger(j) && model.columnLower(j) == 0 && model.columnUpper(j) == 1 ? 1 : 0;
        }
        line("Problem has " + model.rowCount() + " rows, " + model.columnCount() + " columns (" + costs
                + " with objective) and " + model.matrix().nonzeroCount() + " elements");
        line("Original problem has " + model.integerCount() + " integers (" + binaries + " of which binary)");
        if (model.sense() == Sense.MAXIMIZE) {
            line("Maximizing; in CBC's words, CoinLpIO::readLp(): Maximization problem reformulated as minimization");
        }
    }

    void conclude(CbcResult result) {
        Solution solution = result.solution();
        solution.warnings().forEach(this::warn);
        if (!solution.message().isEmpty()) {
            line("Note: " + solution.message());
        }
        line("Result - " + result.summary());
        Status status = solution.status();
        if (status != Status.INFEASIBLE && status != Status.UNBOUNDED) {
            bounds(solution);
        }
        String seconds = Cells.fixed(solution.seconds(), 2);
        line("Enumerated nodes:               " + solution.nodes().orElse(0));
        line("Total iterations:               " + solution.iterations());
        line("Time (Wallclock seconds):       " + seconds);
    }

    private void bounds(Solution solution) {
        boolean maximizes = solution.model().sense() == Sense.MAXIMIZE;
        double worst = maximizes ? -Model.INFINITY : Model.INFINITY;
        double objective = solution.hasPoint() ? solution.objective() : worst;
        double bound = solution.bound().orElse(-worst);
        if (solution.hasPoint()) {
            line("Objective value:                " + CbcResult.plain(objective));
        }
        if (solution.status() == Status.OPTIMAL) {
            return;
        }
        line("Longstep: Partial search - best objective " + CbcResult.plain(objective) + " (best possible "
                + CbcResult.plain(bound) + "), took " + solution.iterations() + " iterations and "
                + solution.nodes().orElse(0) + " nodes");
        double gap = Math.abs(objective - bound) / Math.max(Math.abs(objective), Math.abs(bound));
        if (Double.isFinite(objective - bound)) {
            line("Gap:                            " + CbcResult.plain(objective == bound ? 0 : gap));
        }
    }
}
