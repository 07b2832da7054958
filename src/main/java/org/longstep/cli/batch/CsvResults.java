package org.longstep.cli.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.longstep.batch.Result;
import org.longstep.cli.common.Cells;
import org.longstep.internal.text.Text;
import org.longstep.model.Solution;

/** Results as CSV. No cell holds a line's end, so each result is one line. */
final class CsvResults implements ResultFormat.Resumable {
    /** Nothing, a whole number or a path: a spreadsheet leaves these alone, so they need no apostrophe. */
    private static final Pattern HARMLESS = Pattern.compile("|0|[1-9]\\d{0,9}|\\.{0,2}/.*");

    private final List<String> headings = new ArrayList<>();
    private final List<String> valueColumns;

    /** {@code valueColumns} names the columns of a base model, if their values are wanted. */
    CsvResults(boolean scenarios, boolean stamped, List<String> valueColumns) {
        headings.addAll(scenarios ? List.of("file", "scenario") : List.of("file"));
        headings.addAll(List.of("status", "objective", "bound", "iterations", "seconds", "warnings", "message"));
        headings.addAll(stamped ? Stamp.FIELDS : List.of());
        this.valueColumns = valueColumns;
    }

    @Override
    public String header() {
        List<String> cells = new ArrayList<>(headings);
        for (String column : valueColumns) {
            cells.add(cell("value:" + column));
        }
        return String.join(",", cells) + "\n";
    }

    @Override
    public Formatted format(BatchInput.Entry entry, Result result, Map<String, Object> stamp) {
        Map<String, String> fields = new HashMap<>();
        stamp.forEach((name, value) -> fields.put(name, cell(value.toString())));
        fields.put("file", cell(entry.file()));
        fields.put("scenario", cell(String.valueOf(entry.scenario())));
        fields.put("status", result.status());
        fields.put("warnings", cell(String.join("; ", ResultFormat.allWarnings(entry, result))));
        fields.put("message", cell(result.message()));
        Solution solution = result.solution().orElse(null);
        if (solution != null) {
            fields.put("objective", solution.hasPoint() ? Text.number(solution.objective()) : "");
            solution.bound().ifPresent(bound -> fields.put("bound", Text.number(bound)));
            fields.put("iterations", Long.toString(solution.iterations()));
            fields.put("seconds", Cells.fixed(solution.seconds(), 6));
        }
        List<String> cells = new ArrayList<>();
        for (String heading : headings) {
            cells.add(fields.getOrDefault(heading, ""));
        }
        for (int j = 0; j < valueColumns.size(); j++) {
            cells.add(solution != null && solution.hasPoint() ? Text.number(solution.value(j)) : "");
        }
        return new Formatted(String.join(",", cells) + "\n", true);
    }

    @Override
    public String start() {
        return String.join(",", headings);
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

    private static String cell(String text) {
        String guarded = Text.csvCell(text);
        return HARMLESS.matcher(text).matches() ? guarded.replaceFirst("'", "") : guarded;
    }
}
