package org.longstep.internal.format.mps;

import org.longstep.internal.format.text.DraftColumns;
import org.longstep.internal.format.text.LineReader;
import org.longstep.internal.format.text.MalformedFileException;
import org.longstep.internal.format.text.Refusals;
import org.longstep.internal.format.text.Warnings;
import org.longstep.model.Model;

/** The BOUNDS section. */
final class MpsBounds {
    // A type is its two letters, in one number.
    private static final int UP = 'U' << 8 | 'P';
    private static final int LO = 'L' << 8 | 'O';
    private static final int FX = 'F' << 8 | 'X';
    private static final int UI = 'U' << 8 | 'I';
    private static final int LI = 'L' << 8 | 'I';
    private static final int FR = 'F' << 8 | 'R';
    private static final int MI = 'M' << 8 | 'I';
    private static final int PL = 'P' << 8 | 'L';
    private static final int BV = 'B' << 8 | 'V';
    private static final int SC = 'S' << 8 | 'C';
    private static final int SI = 'S' << 8 | 'I';

    private final LineReader lines;
    private final DraftColumns columns;
    private final MpsColumns entries;
    private final MpsSet set;

    MpsBounds(LineReader lines, DraftColumns columns, MpsColumns entries) {
        this.entries = entries;
        this.lines = lines;
        this.columns = columns;
        set = new MpsSet("BOUNDS", lines);
    }

    boolean isRecord(MpsFields fields) {
        int field = columnField(fields, type(fields));
        return field > 0
                && fields.find(field, columns.names) >= 0
                && (field + 1 == fields.count || fields.isNumber(field + 1));
    }

    void read(MpsFields fields, MpsDialect dialect) throws MalformedFileException {
        int type = type(fields);
        if (type == SC || type == SI) {
            String content = type == SC ? "a semi-continuous column" : "a semi-integer column";
            throw lines.error(Refusals.of("bound type " + fields.text(0), content));
        }
        if (!needsValue(type) && type != FR && type != MI && type != PL && type != BV) {
            throw fields.expected("a bound type (UP, LO, FX, FR, MI, PL, BV, LI or UI)");
        }
        // Writers that leave columns undeclared always name the set, and write no value that is not needed.
        boolean mayBeNew = dialect.writesBoundsLiterally() && fields.count == (needsValue(type) ? 4 : 3);
        int field = mayBeNew && fields.find(1, columns.names) < 0 ? 2 : columnField(fields, type);
        if (field == 0) {
            throw fields.expected("a bound type, a set name, a column" + (needsValue(type) ? " and a value" : ""));
        }
        if (!set.admits(fields, field == 2 ? 1 : -1)) {
            return;
        }
        int column = fields.find(field, columns.names);
        if (column < 0 && mayBeNew && field == 2) {
            column = entries.addEmpty(fields, field);
            if (lines.warnings().isFirst("unused")) {
                lines.warn(
                        "unused",
                        "column " + fields.quoted(field) + " is not in COLUMNS, and is added, since " + dialect.writer
                                + " names an unused column in BOUNDS alone");
            }
        } else if (column < 0) {
            throw fields.error("expected the name of a column declared in COLUMNS, found " + fields.quoted(field));
        }
        apply(type, column, field + 1 < fields.count ? fields.number(field + 1) : 0);
    }

    /** Applies the defaults that depend on which bounds were left out. */
    void finish(MpsDialect dialect) {
        Warnings warnings = lines.warnings();
        for (int j = 0; j < columns.count(); j++) {
            if (columns.upper[j] < 0 && !columns.has(j, DraftColumns.HAS_LOWER)) {
                boolean staysZero = dialect.writesBoundsLiterally();
                columns.lower[j] = staysZero ? 0 : -Model.INFINITY;
                if (warnings.isFirst("negative")) {
                    warnings.add(
                            "negative",
                            "column " + columns.names.quoted(j) + " has a negative upper bound and no lower bound,"
                                    + (staysZero
                                            ? " which stays 0, since " + dialect.writer + " wrote this file"
                                            : " which is taken as minus infinity"));
                }
            }
            if (columns.has(j, DraftColumns.MARKED)
                    && !columns.has(j, DraftColumns.HAS_LOWER | DraftColumns.HAS_UPPER)) {
                columns.upper[j] = 1;
                if (warnings.isFirst("marked")) {
                    warnings.add(
                            "marked",
                            "integer column " + columns.names.quoted(j) + " has no bounds, which are taken as 0 and 1");
                }
            }
        }
    }

    private void apply(int type, int column, double value) throws MalformedFileException {
        if (type == LO || type == LI || type == FX) {
            columns.setLower(column, value, lines.number());
        } else if (type == FR || type == MI || type == BV) {
            columns.setLower(column, type == BV ? 0 : -Model.INFINITY, lines.number());
        }
        if (type == UP || type == UI || type == FX) {
            columns.setUpper(column, value, lines.number());
        } else if (type == FR || type == PL || type == BV) {
            columns.setUpper(column, type == BV ? 1 : Model.INFINITY, lines.number());
        }
        if (type == LI || type == UI || type == BV) {
            columns.mark(column, DraftColumns.INTEGER);
        }
    }

    /** Returns the field that names the column: 2, or 1 when the set's name is left out, or 0 for no valid record. */
    private int columnField(MpsFields fields, int type) {
        if (fields.count == 4) {
            return 2;
        }
        if (fields.count != 3) {
            return fields.count == 2 && !needsValue(type) ? 1 : 0;
        }
        boolean endsInColumn = fields.find(2, columns.names) >= 0;
        if (needsValue(type)) {
            return endsInColumn && fields.find(1, columns.names) < 0 ? 0 : 1;
        }
        return !endsInColumn && fields.isNumber(2) ? 1 : 2;
    }

    private static boolean needsValue(int type) {
        return type == UP || type == LO || type == FX || type == UI || type == LI;
    }

    private int type(MpsFields fields) {
        int at = fields.starts[0];
        return fields.ends[0] - at == 2 ? (lines.bytes[at] & 0xDF) << 8 | (lines.bytes[at + 1] & 0xDF) : 0;
    }
}
