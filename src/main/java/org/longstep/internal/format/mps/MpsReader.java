package org.longstep.internal.format.mps;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.format.text.DraftColumns;
import org.longstep.internal.format.text.LineReader;
import org.longstep.internal.format.text.MalformedFileException;
import org.longstep.internal.format.text.Refusals;
import org.longstep.internal.format.text.SenseChoice;
import org.longstep.internal.text.Text;
import org.longstep.model.Model;
import org.longstep.model.Sense;

/**
 * Reads an MPS file in one pass: tells headers from records and fixed format from free, and hands each record to its
 * section.
 *
 * <p>Most records read the same in both formats. The first that makes sense in only one decides the file's format.
 */
public final class MpsReader {
    private final LineReader lines;
    private final MpsFields words;
    private final MpsFields cardFields;
    private final MpsRows rows;
    private final DraftColumns columns;
    private final MpsColumns entries;
    private final MpsBounds bounds;
    private final boolean forced;
    private final @Nullable Sense forcedSense;
    private MpsLayout layout;
    /** The first line that was read as free, but has another meaning as fixed. */
    private long ambiguousLine;

    private MpsSection section = MpsSection.NAME;
    private boolean hasRows;
    private String name = "";
    private @Nullable Sense sense;
    private boolean commentSaysMaximize;
    private MpsDialect dialect = MpsDialect.STANDARD;

    /** {@code forcedSense} overrides the file's, unless it is null. */
    public MpsReader(LineReader lines, MpsLayout layout, @Nullable Sense forcedSense) {
        this.lines = lines;
        this.forcedSense = forcedSense;
        this.layout = layout;
        forced = layout != MpsLayout.UNDECIDED;
        words = new MpsFields(lines);
        cardFields = new MpsFields(lines);
        rows = new MpsRows(lines);
        columns = new DraftColumns(lines);
        entries = new MpsColumns(lines, rows, columns);
        bounds = new MpsBounds(lines, columns, entries);
    }

    public Model read() throws IOException {
        while (section != MpsSection.ENDATA) {
            if (!nextContent()) {
                throw lines.error("expected ENDATA, found the end of the file; it may be truncated");
            }
            if (!readHeader()) {
                readRecord();
            }
        }
        if (!hasRows) {
            throw lines.error("expected a ROWS section, found ENDATA");
        }
        readPastEnd();
        bounds.finish(dialect);
        if (dialect == MpsDialect.GLPK && rows.objectiveConstant() != 0) {
            lines.warnings()
                    .add(
                            "constant",
                            "the objective's constant is read as " + Text.number(rows.objectiveConstant())
                                    + ", minus its row's RHS; GLPK, which wrote this file, takes the opposite sign");
        }
        double[] lower = new double[rows.keptCount()];
        double[] upper = new double[rows.keptCount()];
        List<String> rowNames = rows.finish(lower, upper);
        return columns.toModel(finalSense(), entries.toMatrix(), lower, upper, rowNames)
                .withName(name)
                .withObjectiveConstant(rows.objectiveConstant());
    }

    /** Splits the next line that is neither blank nor a comment. */
    private boolean nextContent() throws IOException {
        while (lines.next()) {
            words.splitAtBlanks();
            if (words.count == 0 || lines.continued) {
                continue;
            }
            if (words.firstByte(0) != '*' || (hasRows && isIndented() && !words.is(0, "*"))) {
                return true;
            }
            int at = lines.skipBlanks(words.starts[0] + 1);
            dialect = hasRows ? dialect : dialect.afterComment(lines, at);
            if (!hasRows && lines.startsWith(at, MpsDialect.SENSE_COMMENT)) {
                commentSaysMaximize = lines.startsWith(lines.skipBlanks(at + MpsDialect.SENSE_COMMENT.length()), "MAX");
            }
        }
        return false;
    }

    private boolean isIndented() {
        return words.starts[0] > lines.start;
    }

    /** Headers may be indented and free records need not be, so a header is known by its shape too. */
    private boolean readHeader() throws MalformedFileException {
        if (hasRows && words.count > 1 && isIndented()) {
            return false;
        }
        MpsSection named = MpsSection.namedBy(words);
        if (named == null || !isHeader(named)) {
            return false;
        }
        section = named;
        hasRows |= named == MpsSection.ROWS;
        if (words.count > 1 && !words.isSequenceNumber(1)) {
            readSetting(1);
        }
        return true;
    }

    private boolean isHeader(MpsSection named) {
        if (!hasRows) {
            return !section.holdsRowName() || !isIndented() || named == MpsSection.ROWS;
        }
        if (words.count == 1 || words.firstByte(1) == '$' || words.firstByte(1) == '*' || words.isSequenceNumber(1)) {
            return true;
        }
        return named == MpsSection.CSECTION || (words.count == 2 && (named.isRefused() || !words.isNumber(1)));
    }

    /** Reads the value of NAME, OBJSENSE, OBJNAME or REFROW, which starts at this word. */
    private void readSetting(int first) throws MalformedFileException {
        int last = first;
        while (last + 1 < words.count && words.starts[last + 1] == words.ends[last] + 1) {
            last++;
        }
        String value = lines.text(words.starts[first], words.ends[last]);
        if (section == MpsSection.NAME) {
            name = value;
        } else if (section == MpsSection.OBJNAME) {
            rows.chooseObjective(value);
        } else if (section == MpsSection.REFROW) {
            // Only a header may follow, as after NAME, so that no other record is skipped with this one.
            section = MpsSection.NAME;
        } else if (section.holdsSense()) {
            sense = switch (words.text(first).toUpperCase(Locale.ROOT)) {
                case "MAX", "MAXIMIZE", "MAXIMISE", "MAXIMUM" -> Sense.MAXIMIZE;
                case "MIN", "MINIMIZE", "MINIMISE", "MINIMUM" -> Sense.MINIMIZE;
                default -> throw words.expected("MAX or MIN after OBJSENSE");
            };
        }
    }

    private void readRecord() throws MalformedFileException {
        if (section.isRefused()) {
            throw refusal(section);
        }
        if (section.holdsSense() || section.holdsRowName()) {
            readSetting(0);
        } else if (section == MpsSection.NAME || (words.count == 1 && !isIndented())) {
            throw words.expected("a section header (OBJSENSE, ROWS, COLUMNS, RHS, RANGES, BOUNDS or ENDATA)");
        } else if (section == MpsSection.COLUMNS) {
            entries.read(fields());
        } else if (section == MpsSection.BOUNDS) {
            bounds.read(fields(), dialect);
        } else if (section.holdsRows()) {
            rows.declare(fields(), section.holdsCuts());
        } else {
            rows.readValues(fields(), section == MpsSection.RANGES);
        }
    }

    /** Returns the record's fields in the file's format, deciding that if this record can. */
    private MpsFields fields() throws MalformedFileException {
        if (layout == MpsLayout.FREE) {
            return wordsBeforeComment();
        }
        if (!cardFields.joinByColumns(words, section == MpsSection.BOUNDS || section.holdsRows())) {
            if (forced) {
                throw words.expected("fields at columns 2-3, 5-12, 15-22, 25-36, 40-47 and 50-61 of fixed format");
            }
            layout = layout == MpsLayout.UNDECIDED ? MpsLayout.FREE : layout;
            return wordsBeforeComment();
        }
        if (cardFields.count == words.count) {
            return words;
        }
        wordsBeforeComment();
        if (layout == MpsLayout.FIXED) {
            return isRecord(cardFields) || !isRecord(words) ? cardFields : words;
        }
        return cardFields.count != words.count || cardFields.ends[words.count - 1] != words.ends[words.count - 1]
                ? decideLayout()
                : words;
    }

    /** Chooses between two readings of a record that differ. */
    private MpsFields decideLayout() throws MalformedFileException {
        if (!isRecord(cardFields)) {
            // If neither is valid, the one with a whole count of fields gives the better error.
            return section == MpsSection.COLUMNS && words.count % 2 == 0 && !isRecord(words) ? cardFields : words;
        }
        if (isRecord(words)) {
            ambiguousLine = ambiguousLine == 0 ? lines.number() : ambiguousLine;
            return words;
        }
        if (ambiguousLine > 0) {
            throw lines.error("this record needs fixed format, in which line " + ambiguousLine
                    + " has another meaning than in free format; say which format the file has");
        }
        layout = MpsLayout.FIXED;
        return cardFields;
    }

    private boolean isRecord(MpsFields fields) {
        if (section.holdsRows()) {
            return fields.count == 2;
        }
        if (section == MpsSection.COLUMNS) {
            return entries.isRecord(fields);
        }
        return section == MpsSection.BOUNDS ? bounds.isRecord(fields) : rows.arePairs(fields, fields.count % 2);
    }

    /** A dollar sign opens a comment from field 3 on, unless it opens a declared name. */
    private MpsFields wordsBeforeComment() {
        boolean inBounds = section == MpsSection.BOUNDS;
        for (int w = inBounds || section.holdsRows() ? 2 : 1; w < words.count; w++) {
            if (words.firstByte(w) == '$'
                    && (section.holdsRows() || words.find(w, inBounds ? columns.names : rows.names) < 0)) {
                words.count = w;
            }
        }
        return words;
    }

    /** Old writers put a quadratic objective after ENDATA. Reading on also checks a compressed file's checksum. */
    private void readPastEnd() throws IOException {
        boolean warned = false;
        while (nextContent()) {
            MpsSection named = MpsSection.namedBy(words);
            if (named != null && named.isRefused()) {
                throw refusal(named);
            }
            if (named != null && named != MpsSection.NAME && named != MpsSection.ENDATA && words.count == 1) {
                throw words.expected("nothing more of a model after ENDATA");
            }
            if (!warned) {
                lines.warn("end", "the text after ENDATA is ignored");
                warned = true;
            }
        }
    }

    private MalformedFileException refusal(MpsSection refused) {
        return lines.error(Refusals.of("section " + refused.name(), refused.refusedContent));
    }

    private Sense finalSense() {
        if (sense != null) {
            return SenseChoice.of(sense, forcedSense, lines.warnings());
        }
        if (forcedSense != null) {
            return forcedSense;
        }
        if (commentSaysMaximize) {
            lines.warnings()
                    .add(
                            "sense",
                            "maximising, as the *SENSE comment says; there is no OBJSENSE section."
                                    + " Early versions of PuLP 4 also negate the costs: their files need --sense min,"
                                    + " which gives minus the objective");
        }
        return commentSaysMaximize ? Sense.MAXIMIZE : Sense.MINIMIZE;
    }
}
