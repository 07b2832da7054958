package org.longstep.batch;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.text.Text;

/**
 * Scenarios in CSV. The long form has a line for each change, under the headings scenario, change, name and value. The
 * wide form has a line for each scenario, under scenario and headings such as {@code cost:wheat}. Other columns are
 * labels.
 */
final class CsvScenarios implements ScenarioReader.Syntax {
    private static final int MOST_TITLE_LINES = 100;
    private static final List<String> LONG_HEADINGS = List.of("change", "name", "value");
    /** In the long form, holds the column of a coefficient, whose row is the name. */
    private static final String COLUMN_HEADING = "column";
    /** Ends a table pasted from Markdown, whose opening fence passes for a title. */
    private static final String CLOSING_FENCE = "```";

    private static final Pattern POINT_DECIMAL =
            Pattern.compile("[;\t]\"?[+-]?(\\d+\\.(\\d{1,2}|\\d{4,})|0\\.\\d+) ?%?\"?[;\t\r\n]");
    private static final Pattern COMMA_DECIMAL =
            Pattern.compile("[;\t\"][+-]?[\\d.]*(\\d,(\\d{1,2}|\\d{4,})|(?<![\\d.])0,\\d+) ?%?[;\t\"\r\n]");

    private final ScenarioText text;
    private final ScenarioNames names;
    private final Header header;
    private final SheetNumbers numbers;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    /** The first line of the next scenario. */
    private @Nullable Line ahead;

    CsvScenarios(ScenarioText text) throws IOException {
        this.text = text;
        names = new ScenarioNames(text);
        header = findHeader();
        // Spreadsheets part cells by semicolons just where the decimal mark is a comma, unless the numbers say
        // otherwise.
        numbers = new SheetNumbers(COMMA_DECIMAL.matcher(text.head()).find()
                || (header.delimiter() == ';'
                        && !POINT_DECIMAL.matcher(text.head()).find()));
        parser = parser(text.rest(), header.delimiter());
        records = parser.iterator();
        ahead = nextLine();
    }

    @Override
    public @Nullable Scenario next() throws IOException {
        Line line = ahead;
        if (line == null) {
            return null;
        }
        String name = line.cell(header.scenario());
        if (name.isEmpty()) {
            throw new IOException(text.message(line.number(), "the scenario has no name"));
        }
        ScenarioDraft draft = new ScenarioDraft(text);
        if (!names.begin(line.number(), name) && header.wide().isEmpty()) {
            throw new IOException(text.message(
                    line.number(),
                    "scenario " + Text.quoted(name)
                            + " began further up; keep its lines together, or sort by scenario"));
        }
        do {
            read(line, draft);
            line = nextLine();
        } while (line != null && header.wide().isEmpty() && continues(line, name));
        ahead = line;
        return draft.named(name);
    }

    private boolean continues(Line line, String name) {
        String own = line.cell(header.scenario());
        return own.isEmpty() || ScenarioNames.areSame(own, name);
    }

    private void read(Line line, ScenarioDraft draft) {
        for (int k = header.cells().size(); k < line.cells().size(); k++) {
            if (header.delimiter() == ',' || !line.cell(k).isEmpty()) {
                draft.refuse(line.number(), "more cells than headings; a name or a number with a comma needs quotes");
            }
        }
        for (Label label : header.labels()) {
            draft.label(label.name(), line.cell(label.cell()));
        }
        try {
            if (header.wide().isEmpty()) {
                readLong(line, draft);
            }
            for (Heading heading : header.wide()) {
                String cell = line.cell(heading.cell());
                if (!cell.isEmpty()) {
                    draft.add(line.number(), heading.word(), heading.name(), heading.column(), numbers.parse(cell));
                }
            }
        } catch (NumberFormatException e) {
            draft.refuse(line.number(), String.valueOf(e.getMessage()));
        }
    }

    /** A line with only a scenario's name changes nothing. */
    private void readLong(Line line, ScenarioDraft draft) {
        String word = line.cell(header.cells().indexOf("change"));
        String name = line.cell(header.cells().indexOf("name"));
        String value = line.cell(header.cells().indexOf("value"));
        String column = line.cell(header.cells().indexOf(COLUMN_HEADING));
        ChangeWord change = ChangeWord.of(word);
        if (!column.isEmpty() && (change == null || !change.isCoefficient())) {
            warnUnread(line.number(), Text.quoted(column) + " under column", "only a coefficient has a column");
        }
        if (change == null) {
            if (!(word + name + value).isEmpty()) {
                draft.refuse(line.number(), ChangeWord.unknown(word));
            }
        } else if (!change.isCoefficient()) {
            draft.add(line.number(), change, name, null, numbers.parse(value));
        } else if (column.isEmpty()) {
            draft.refuse(line.number(), "a coefficient needs its row under 'name', and its column under 'column'");
        } else {
            draft.add(line.number(), change, name, column, numbers.parse(value));
        }
    }

    /** It is no error, since released versions take such cells for remarks. */
    private void warnUnread(long line, String what, String reason) {
        text.warnings().add(reason, text.message(line, what + " changes nothing, since in the long form " + reason));
    }

    /** Returns the next line that holds anything, or null. */
    private @Nullable Line nextLine() throws IOException {
        long after = text.lineCount() + parser.getCurrentLineNumber();
        try {
            while (records.hasNext()) {
                List<String> cells = cells(records.next());
                String content = String.join("", cells);
                if (!content.isEmpty() && !content.equals(CLOSING_FENCE)) {
                    return new Line(text.lineCount() + parser.getCurrentLineNumber(), cells);
                }
            }
            return null;
        } catch (UncheckedIOException e) {
            String cause = e.getCause() instanceof CSVException
                    ? "a quoted cell is not closed"
                    : "cannot read on: " + e.getMessage();
            throw new IOException(text.message(after + 1, cause), e);
        }
    }

    private Header findHeader() throws IOException {
        for (String line = text.nextLine();
                line != null && text.lineCount() <= MOST_TITLE_LINES;
                line = text.nextLine()) {
            for (char delimiter : new char[] {',', ';', '\t'}) {
                Header found = asHeader(line, delimiter);
                if (found != null) {
                    return found;
                }
            }
        }
        throw new IOException(Text.printable(text.name())
                + ": no line of headings found; expected scenario, change, name and value, or scenario and headings"
                + " such as cost:NAME; JSON Lines must have nothing above the first object");
    }

    private @Nullable Header asHeader(String line, char delimiter) throws IOException {
        List<String> cells;
        try (CSVParser alone = parser(new StringReader(line), delimiter)) {
            cells = alone.stream().findFirst().map(this::cells).orElse(List.of());
        } catch (UncheckedIOException otherDelimiter) {
            return null;
        }
        List<String> words =
                cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
        if (!words.contains("scenario")) {
            return null;
        }
        boolean isLong = words.containsAll(LONG_HEADINGS);
        List<Heading> wide = new ArrayList<>();
        List<Label> labels = new ArrayList<>();
        String doubtful = null;
        for (int k = 0; k < cells.size(); k++) {
            String cell = cells.get(k);
            String[] parts = cell.split(":", 2);
            ChangeWord word = parts.length == 2 ? ChangeWord.of(parts[0]) : null;
            boolean isOwn = words.get(k).equals("scenario")
                    || (isLong
                            && (LONG_HEADINGS.contains(words.get(k))
                                    || words.get(k).equals(COLUMN_HEADING)));
            if (isLong && (word != null || (isOwn && words.indexOf(words.get(k)) < k))) {
                warnUnread(text.lineCount(), "the heading " + Text.quoted(cell), "each line holds one change");
            }
            if (word != null && !isLong) {
                if (delimiter == ',' && isCutAtAComma(cells, k)) {
                    throw badHeading(cell, "a comma cuts the name short; put the whole heading in double quotes");
                }
                wide.add(heading(k, word, parts[1], cell));
            } else if (!isOwn && !cell.isEmpty()) {
                labels.add(new Label(k, ChangeWord.labelOf(cell)));
                doubtful = ChangeWord.isResembledBy(cell) ? cell : doubtful;
            }
        }
        if (!wide.isEmpty() && doubtful != null) {
            throw badHeading(doubtful, ChangeWord.doubt(doubtful, "cost:NAME, rhs:NAME or upper:NAME"));
        }
        return isLong || !wide.isEmpty() ? new Header(delimiter, words, wide, labels) : null;
    }

    /** Returns whether a heading opens a bracket that a later cell closes, before the next change begins. */
    private static boolean isCutAtAComma(List<String> cells, int heading) {
        if (openBrackets(cells.get(heading)) <= 0) {
            return false;
        }
        for (String cell : cells.subList(heading + 1, cells.size())) {
            if (cell.contains(":") && ChangeWord.of(cell.split(":", 2)[0]) != null) {
                return false;
            }
            if (openBrackets(cell.split(":", 2)[0]) < 0) {
                return true;
            }
        }
        return false;
    }

    private static int openBrackets(String cell) {
        return cell.chars()
                .map(c -> c == '[' || c == '(' ? 1 : c == ']' || c == ')' ? -1 : 0)
                .sum();
    }

    private Heading heading(int cell, ChangeWord word, String target, String heading) throws IOException {
        if (!word.isCoefficient()) {
            return new Heading(cell, word, target.strip(), null);
        }
        String[] rowAndColumn = target.split(":", -1);
        if (rowAndColumn.length != 2) {
            throw badHeading(heading, "expected coefficient:ROW:COLUMN; a name with a colon needs the long form");
        }
        return new Heading(cell, word, rowAndColumn[0].strip(), rowAndColumn[1].strip());
    }

    private IOException badHeading(String heading, String cause) {
        return new IOException(text.message(text.lineCount(), "in the heading " + Text.quoted(heading) + ", " + cause));
    }

    private List<String> cells(CSVRecord record) {
        List<String> cells = new ArrayList<>(record.size());
        for (String cell : record) {
            cells.add(text.decode(cell).replace('\u00A0', ' ').strip());
        }
        return cells;
    }

    private static CSVParser parser(Reader reader, char delimiter) throws IOException {
        return CSVFormat.RFC4180
                .builder()
                .setTrailingData(true)
                .setDelimiter(delimiter)
                .get()
                .parse(reader);
    }

    private record Heading(
            int cell,
            ChangeWord word,
            String name,
            @Nullable String column) {}

    private record Label(int cell, String name) {}

    /** {@code cells} are in lower case; {@code wide} is empty in the long form. */
    private record Header(char delimiter, List<String> cells, List<Heading> wide, List<Label> labels) {
        int scenario() {
            return cells.indexOf("scenario");
        }
    }

    private record Line(long number, List<String> cells) {
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }
}
