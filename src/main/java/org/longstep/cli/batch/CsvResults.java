package org.longstep.cli.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.longstep.batch.Result;
import org.longstep.cli.common.Analyses;
import org.longstep.cli.common.AnalysisReport;
import org.longstep.cli.common.Diagnosis;
import org.longstep.cli.common.Selection;
import org.longstep.internal.flags.Arguments;
import org.longstep.internal.flags.IntegerFlags;
import org.longstep.internal.text.Text;
import org.longstep.model.Solution;

/** Results as CSV. No cell holds a line's end, so each result is one line. */
final class CsvResults implements ResultFormat.Resumable {
    /** A whole number or a path: a spreadsheet leaves these alone, so they need no apostrophe. */
    private static final Pattern HARMLESS = Pattern.compile("0|[1-9]\\d{0,9}|\\.{0,2}/.*");
    /** A label that is a number or a date is to be one again in a spreadsheet. Only a formula must not run. */
    private static final Pattern HARMLESS_LABEL = Pattern.compile("[^=+@'\\s-].*|[+-][\\d.,]+( ?%|[eE][+-]?\\d+)?");

    private static final List<String> OUTCOME =
            List.of("status", "objective", "bound", "iterations", "seconds", "warnings", "message");
    private static final String UNFINISHED = "unfinished";
    private static final long MICROS = 1_000_000;

    private final boolean ofScenarios;
    private final List<String> labels;
    private final List<String> analysisHeadings;
    private final Selection selection;
    private final boolean withPlan;
    private final boolean withNodes;
    /** Of the cells before the selection. */
    private final List<String> headings = new ArrayList<>();
    /** The cells of the last file's name and warnings, which all scenarios share. A race only makes them twice. */
    private volatile Shared shared = new Shared("", "", List.of(), "");

    private record Shared(String file, String fileCell, List<String> warnings, String warningsCell) {}

    /** The command line says which analyses have cells. */
    CsvResults(Arguments arguments, boolean ofScenarios, List<String> labels, boolean stamped, Selection selection) {
        this.ofScenarios = ofScenarios;
        this.labels = labels;
        this.selection = selection;
        withNodes = arguments.has(IntegerFlags.INTEGER);
        withPlan = Diagnosis.asksForPlan(arguments);
        analysisHeadings = new ArrayList<>(arguments.has(Analyses.IIS) ? AnalysisReport.SUBSET_HEADINGS : List.of());
        analysisHeadings.addAll(Analyses.asksToRelax(arguments) ? AnalysisReport.RELAXATION_HEADINGS : List.of());
        analysisHeadings.addAll(withPlan ? AnalysisReport.PLAN_HEADINGS : List.of());
        headings.addAll(ofScenarios ? List.of("file", "scenario") : List.of("file"));
        int firstLabel = headings.size();
        headings.addAll(OUTCOME);
        headings.addAll(withNodes ? List.of("nodes") : List.of());
        headings.addAll(stamped ? Stamp.FIELDS : List.of());
        headings.addAll(analysisHeadings);
        headings.addAll(analysisHeadings.isEmpty() ? List.of() : List.of(UNFINISHED));
        headings.addAll(firstLabel, labels.stream().map(this::labelHeading).toList());
    }

    @Override
    public String header() {
        StringBuilder line = new StringBuilder(start());
        for (int k = 0; k < selection.size() * (withPlan ? 2 : 1); k++) {
            line.append(',').append(cell(selection.heading(k % selection.size(), k >= selection.size())));
        }
        return line.append('\n').toString();
    }

    @Override
    public Formatted format(BatchInput.Entry entry, Result result, Diagnosis diagnosis, Map<String, Object> stamp) {
        Shared cells = sharedCells(entry.file(), ResultFormat.allWarnings(entry, result));
        StringBuilder line = new StringBuilder(cells.fileCell());
        if (ofScenarios) {
            line.append(',').append(cell(String.valueOf(entry.scenario())));
        }
        Map<String, String> ownLabels = entry.labels();
        for (String label : labels) {
            line.append(',').append(cell(ownLabels.getOrDefault(label, ""), HARMLESS_LABEL));
        }
        line.append(',').append(result.status());
        Solution solution = result.solution().orElse(null);
        if (solution == null) {
            line.append(",,,,");
        } else {
            addNumber(line, solution.hasPoint() ? solution.objective() : Double.NaN);
            addNumber(line, solution.bound().orElse(Double.NaN));
            long micros = Math.round(MICROS * solution.seconds());
            line.append(',').append(solution.iterations()).append(',').append(micros / MICROS);
            line.append('.').append(Long.toString(MICROS + micros % MICROS).substring(1));
        }
        line.append(',').append(cells.warningsCell()).append(',').append(cell(result.message()));
        if (withNodes) {
            line.append(',').append(ResultFormat.nodes(result, ""));
        }
        for (Object field : stamp.values()) {
            line.append(',').append(cell(field.toString()));
        }
        if (!analysisHeadings.isEmpty()) {
            addDiagnosis(line, diagnosis);
        }
        addSelection(line, solution);
        if (withPlan) {
            addSelection(line, diagnosis.plan());
        }
        return new Formatted(line.append('\n').toString(), true);
    }

    @Override
    public String start() {
        return String.join(",", headings.stream().map(CsvResults::cell).toList());
    }

    @Override
    public Map<String, String> parse(String line) throws IOException {
        try (CSVParser parser = CSVParser.parse(line, CSVFormat.RFC4180)) {
            List<CSVRecord> records = parser.getRecords();
            Map<String, String> fields = new HashMap<>();
            if (records.size() == 1 && records.get(0).size() >= headings.size()) {
                for (int k = 0; k < headings.size(); k++) {
                    fields.put(headings.get(k), records.get(0).get(k));
                }
            }
            return fields;
        } catch (UncheckedIOException malformed) {
            return Map.of();
        }
    }

    /** A label keeps its own heading, unless that could be taken for one of the results. */
    private String labelHeading(String label) {
        String word = label.toLowerCase(Locale.ROOT);
        boolean clashes = headings.contains(word) || word.equals(UNFINISHED) || word.isEmpty() || word.contains(":");
        return clashes ? "label:" + label : label;
    }

    private Shared sharedCells(String file, List<String> warnings) {
        Shared cells = shared;
        if (!cells.file().equals(file) || !cells.warnings().equals(warnings)) {
            cells = new Shared(file, cell(file), warnings, cell(String.join("; ", warnings)));
            shared = cells;
        }
        return cells;
    }

    private void addDiagnosis(StringBuilder line, Diagnosis diagnosis) {
        Map<String, Object> found = new HashMap<>();
        diagnosis.reports().forEach(report -> found.putAll(report.cells()));
        for (String heading : analysisHeadings) {
            Object content = found.getOrDefault(heading, "");
            if (content instanceof Double number) {
                addNumber(line, number);
            } else {
                line.append(',').append(cell(content.toString()));
            }
        }
        line.append(',').append(cell(String.join("; ", diagnosis.unfinished().messages())));
    }

    private void addSelection(StringBuilder line, @Nullable Solution solution) {
        for (int k = 0; k < selection.size(); k++) {
            addNumber(line, selection.number(k, solution));
        }
    }

    private static void addNumber(StringBuilder line, double number) {
        line.append(',').append(Double.isNaN(number) ? "" : Text.number(number));
    }

    private static String cell(String text) {
        return cell(text, HARMLESS);
    }

    private static String cell(String text, Pattern harmless) {
        if (text.isEmpty()) {
            return text;
        }
        String guarded = Text.csvCell(text);
        int mark = guarded.startsWith("\"") ? 1 : 0;
        return guarded.charAt(mark) == '\'' && harmless.matcher(text).matches()
                ? guarded.substring(0, mark) + guarded.substring(mark + 1)
                : guarded;
    }
}
