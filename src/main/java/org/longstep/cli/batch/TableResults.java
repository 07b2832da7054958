package org.longstep.cli.batch;

import static org.longstep.cli.common.Cells.left;
import static org.longstep.cli.common.Cells.right;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.longstep.batch.Result;
import org.longstep.cli.common.AnalysisReport;
import org.longstep.cli.common.Cells;
import org.longstep.cli.common.Diagnosis;
import org.longstep.cli.common.Selection;
import org.longstep.cli.common.TimingsTable;
import org.longstep.internal.text.Text;
import org.longstep.io.SolutionWriter;
import org.longstep.model.Solution;

/** Results as a table for people. Names come last, since their widths are not known ahead. */
final class TableResults implements ResultFormat {
    private final String noun;
    private final boolean withValues;
    private final boolean withNodes;
    private final Selection selection;

    TableResults(String noun, boolean withValues, boolean withNodes, Selection selection) {
        this.selection = selection;
        this.noun = noun;
        this.withValues = withValues;
        this.withNodes = withNodes;
    }

    @Override
    public String header() {
        return line("status", "objective", "nodes", "iterations", "seconds", noun);
    }

    @Override
    public Formatted format(BatchInput.Entry entry, Result result, Diagnosis diagnosis, Map<String, Object> stamp)
            throws IOException {
        String name = Text.printable(Objects.requireNonNullElse(entry.scenario(), entry.file()));
        Solution solution = result.solution().orElse(null);
        StringBuilder text = new StringBuilder(
                solution == null
                        ? line(result.status(), "-", "-", "-", "-", name)
                        : line(
                                result.status(),
                                Cells.rounded(solution.hasPoint() ? solution.objective() : Double.NaN, 11),
                                ResultFormat.nodes(result, "-"),
                                Long.toString(solution.iterations()),
                                Cells.fixed(solution.seconds(), 3),
                                name));
        entry.labels().forEach((heading, label) -> addDetail(text, label.isEmpty() ? "" : heading + ": " + label));
        addDetail(text, result.message());
        for (String warning : result.readWarnings()) {
            addDetail(text, "warning: " + warning);
        }
        selection
                .numbers(solution, diagnosis.plan())
                .forEach((heading, number) ->
                        addDetail(text, number.isNaN() ? "" : heading + " = " + Cells.rounded(number, 11)));
        if (solution != null && (withValues || !solution.timings().isEmpty())) {
            StringBuilder details = new StringBuilder();
            SolutionWriter.writeText(solution, withValues, details);
            details.append(TimingsTable.of(solution));
            text.append(details.toString().indent(4)).append('\n');
        }
        for (AnalysisReport report : diagnosis.reports()) {
            StringBuilder analysis = new StringBuilder();
            report.writeText(withValues, analysis);
            analysis.toString().lines().forEach(line -> addDetail(text, line));
        }
        diagnosis.unfinished().messages().forEach(message -> addDetail(text, message));
        return new Formatted(text.toString(), true);
    }

    private static void addDetail(StringBuilder text, String detail) {
        if (!detail.isEmpty()) {
            text.append("    ").append(Text.printable(detail)).append('\n');
        }
    }

    private String line(String status, String objective, String nodes, String iterations, String seconds, String name) {
        return left(status, 16) + right(objective, 19) + (withNodes ? right(nodes, 10) : "") + right(iterations, 12)
                + right(seconds, 10) + "  " + name + "\n";
    }
}
