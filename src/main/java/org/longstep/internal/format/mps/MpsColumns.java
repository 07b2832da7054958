package org.longstep.internal.format.mps;

import java.util.Arrays;
import org.longstep.internal.format.text.DraftColumns;
import org.longstep.internal.format.text.DraftEntries;
import org.longstep.internal.format.text.LineReader;
import org.longstep.internal.format.text.MalformedFileException;
import org.longstep.internal.format.text.Refusals;
import org.longstep.internal.text.Text;
import org.longstep.sparse.SparseMatrix;

/** The COLUMNS section. A column's records need not stand together. */
final class MpsColumns {
    private final LineReader lines;
    private final MpsRows rows;
    private final DraftColumns columns;
    private DraftEntries entries;
    private int[] columnOfRun = new int[1];
    /** For each row of the model, one more than the last run with an entry in it. */
    private int[] lastRunOfRow = new int[0];

    private int column = -1;
    private boolean marked;

    MpsColumns(LineReader lines, MpsRows rows, DraftColumns columns) {
        this.lines = lines;
        this.rows = rows;
        this.columns = columns;
        entries = new DraftEntries(lines);
    }

    boolean isRecord(MpsFields fields) {
        return markerField(fields) > 0 || rows.arePairs(fields, continuesColumn(fields) ? 0 : 1);
    }

    void read(MpsFields fields) throws MalformedFileException {
        int marker = markerField(fields);
        if (marker > 0) {
            readMarker(fields, marker);
            return;
        }
        int first = continuesColumn(fields) ? 0 : 1;
        if (fields.count - first != 2 && fields.count - first != 4) {
            throw fields.expected("a column and one or two pairs of a row and a value");
        }
        if (first == 1
                && (column < 0 || !columns.names.matches(column, lines.bytes, fields.starts[0], fields.ends[0]))) {
            startRun(columns.findOrAdd(lines.bytes, fields.starts[0], fields.ends[0]));
        }
        for (int field = first; field < fields.count; field += 2) {
            add(rows.place(rows.row(fields, field)), fields.finiteNumber(field + 1));
        }
    }

    /** Adds the new column that a field names, with no entries, and returns it. */
    int addEmpty(MpsFields fields, int field) throws MalformedFileException {
        startRun(columns.findOrAdd(lines.bytes, fields.starts[field], fields.ends[field]));
        return column;
    }

    SparseMatrix toMatrix() throws MalformedFileException {
        if (entries.runs > columns.count()) {
            gatherRuns();
        }
        return entries.toMatrix(rows.keptCount());
    }

    /** On a card, a blank name repeats the one above. */
    private boolean continuesColumn(MpsFields fields) {
        return fields.count % 2 == 0 && column >= 0 && fields.lacksSecondField();
    }

    /** Returns the field that follows the word 'MARKER', or 0. */
    private int markerField(MpsFields fields) {
        int word = fields.count - 2;
        if (word < 0 || word > 2 || (fields.firstByte(word + 1) >= '+' && fields.firstByte(word + 1) <= '9')) {
            return 0;
        }
        boolean isMarker = fields.is(word, "'MARKER'") || fields.is(word, "\"MARKER\"") || fields.is(word, "MARKER");
        return isMarker && !fields.isNumber(word + 1) ? word + 1 : 0;
    }

    private void readMarker(MpsFields fields, int field) throws MalformedFileException {
        String kind = fields.text(field).replace("'", "").replace("\"", "");
        if (kind.equalsIgnoreCase("SOSORG") || kind.equalsIgnoreCase("SOSEND")) {
            throw lines.error(Refusals.of("marker " + kind, "a special ordered set (SOS)"));
        }
        marked = kind.equalsIgnoreCase("INTORG");
        if (!marked && !kind.equalsIgnoreCase("INTEND")) {
            throw fields.error("expected the marker 'INTORG' or 'INTEND', found " + Text.quoted(kind));
        }
    }

    private void startRun(int newColumn) {
        column = newColumn;
        if (marked) {
            columns.mark(column, DraftColumns.INTEGER | DraftColumns.MARKED);
        }
        if (entries.runs == columnOfRun.length) {
            columnOfRun = Arrays.copyOf(columnOfRun, 2 * entries.runs);
        }
        columnOfRun[entries.runs] = column;
        entries.startRun();
    }

    private void add(int place, double value) throws MalformedFileException {
        if (place >= 0) {
            if (place >= lastRunOfRow.length) {
                lastRunOfRow = Arrays.copyOf(lastRunOfRow, Math.max(2 * place, rows.keptCount()));
            }
            if (!addEntry(place, value) && lines.warnings().isFirst("entry")) {
                lines.warn("entry", repeated("row " + rows.quotedName(place)));
            }
        } else if (place == MpsRows.OBJECTIVE) {
            if (!columns.has(column, DraftColumns.HAS_COST)) {
                columns.mark(column, DraftColumns.HAS_COST);
                columns.costs[column] = value;
            } else if (lines.warnings().isFirst("entry")) {
                lines.warn("entry", repeated("the objective"));
            }
        }
    }

    /** Returns false, and adds nothing, if the current run has an entry in this row. */
    private boolean addEntry(int place, double value) throws MalformedFileException {
        if (lastRunOfRow[place] == entries.runs) {
            return false;
        }
        lastRunOfRow[place] = entries.runs;
        entries.add(place, value);
        return true;
    }

    private String repeated(String where) {
        return "column " + columns.names.quoted(column) + " has a second entry in " + where + "; the first counts";
    }

    /** Makes one run of each column's runs. */
    private void gatherRuns() throws MalformedFileException {
        DraftEntries scattered = entries;
        int[] firstRun = new int[columns.count()];
        int[] nextRun = new int[scattered.runs];
        Arrays.fill(firstRun, -1);
        for (int run = scattered.runs - 1; run >= 0; run--) {
            nextRun[run] = firstRun[columnOfRun[run]];
            firstRun[columnOfRun[run]] = run;
        }
        entries = new DraftEntries(lines);
        Arrays.fill(lastRunOfRow, 0);
        for (column = 0; column < firstRun.length; column++) {
            entries.startRun();
            for (int run = firstRun[column]; run >= 0; run = nextRun[run]) {
                for (int k = scattered.starts[run]; k < scattered.end(run); k++) {
                    int place = scattered.indices[k];
                    if (!addEntry(place, scattered.values[k])
                            && lines.warnings().isFirst("entry")) {
                        lines.warnings().add("entry", repeated("row " + rows.quotedName(place)));
                    }
                }
            }
        }
    }
}
