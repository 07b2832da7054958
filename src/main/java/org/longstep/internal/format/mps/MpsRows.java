package org.longstep.internal.format.mps;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.format.text.DecimalSum;
import org.longstep.internal.format.text.Decimals;
import org.longstep.internal.format.text.Limits;
import org.longstep.internal.format.text.LineReader;
import org.longstep.internal.format.text.MalformedFileException;
import org.longstep.internal.format.text.NameTable;
import org.longstep.internal.text.Text;
import org.longstep.model.Model;

/** The ROWS, RHS and RANGES sections. Rows are numbered as declared; {@link #place} gives their number in the model. */
final class MpsRows {
    static final int OBJECTIVE = -1;
    static final int DROPPED = -2;
    /** A range written with more characters than any double needs is added to its right-hand side without rounding. */
    static final int LONGEST_ROUNDED_RANGE = 25;

    private static final int FIRST_CAPACITY = 256;

    final NameTable names;

    private final LineReader lines;
    private final MpsSet rhsSet;
    private final MpsSet rangeSet;
    private final Map<Integer, BigDecimal> longRanges = new HashMap<>();
    private byte[] types = new byte[FIRST_CAPACITY];
    private int[] places = new int[FIRST_CAPACITY];
    /** NaN until given, as the ranges are. */
    private double[] rhs = new double[FIRST_CAPACITY];

    private double[] ranges = new double[FIRST_CAPACITY];
    private int kept;
    private int objective = -1;
    private @Nullable String wantedObjective;

    MpsRows(LineReader lines) {
        this.lines = lines;
        names = new NameTable("row", lines);
        rhsSet = new MpsSet("RHS", lines);
        rangeSet = new MpsSet("RANGES", lines);
    }

    /** Returns a row's number in the model, or OBJECTIVE or DROPPED. */
    int place(int row) {
        return places[row];
    }

    int keptCount() {
        return kept;
    }

    String quotedName(int place) {
        int row = place;
        while (places[row] != place) {
            row++;
        }
        return names.quoted(row);
    }

    void chooseObjective(String name) throws MalformedFileException {
        if (objective >= 0 && !names.get(objective).equals(name)) {
            throw lines.error("OBJNAME names " + Text.quoted(name) + " too late; expected it before ROWS");
        }
        wantedObjective = name;
    }

    void declare(MpsFields fields, boolean isCut) throws MalformedFileException {
        int type = fields.ends[0] - fields.starts[0] == 1 ? fields.firstByte(0) & ~0x20 : 0;
        if (type == 'N' && fields.count == 6 && fields.isNumber(2)) {
            throw fields.error("row " + fields.quoted(1) + " is one of multiple objectives, which are not supported");
        }
        if (fields.count != 2 || (type != 'N' && type != 'L' && type != 'G' && type != 'E')) {
            throw fields.expected("a row type (N, L, G or E) and a name");
        }
        int row = names.count();
        if (names.findOrAdd(lines.bytes, fields.starts[1], fields.ends[1]) != row) {
            throw fields.error("row " + fields.quoted(1) + " is declared twice; expected distinct names");
        }
        if (row == types.length) {
            types = Arrays.copyOf(types, 2 * row);
            places = Arrays.copyOf(places, 2 * row);
            rhs = Arrays.copyOf(rhs, 2 * row);
            ranges = Arrays.copyOf(ranges, 2 * row);
        }
        types[row] = (byte) type;
        rhs[row] = Double.NaN;
        ranges[row] = Double.NaN;
        if (type != 'N' && !isCut) {
            places[row] = kept++;
        } else if (!isCut && objective < 0 && (wantedObjective == null || wantedObjective.equals(fields.text(1)))) {
            objective = row;
            places[row] = OBJECTIVE;
        } else {
            places[row] = DROPPED;
            String why = isCut ? "user cut " : "spare N row ";
            if (lines.warnings().isFirst(why)) {
                lines.warn(why, why + fields.quoted(1) + " is dropped");
            }
        }
    }

    /** Returns the row that a field names. */
    int row(MpsFields fields, int field) throws MalformedFileException {
        int row = fields.find(field, names);
        if (row < 0) {
            throw fields.error("expected the name of a row declared in ROWS, found " + fields.quoted(field));
        }
        return row;
    }

    /** Returns whether the fields from this one on are one or two pairs of a known row and a number. */
    boolean arePairs(MpsFields fields, int first) {
        boolean pairs = fields.count - first == 2 || fields.count - first == 4;
        for (int field = first; pairs && field < fields.count; field += 2) {
            pairs = fields.find(field, names) >= 0 && fields.isNumber(field + 1);
        }
        return pairs;
    }

    /** Reads a record of RHS or RANGES; an even count of fields shows that the set's name is left out. */
    void readValues(MpsFields fields, boolean areRanges) throws MalformedFileException {
        int first = fields.count % 2;
        if (fields.count < 2 || fields.count > 5 || (first == 0 && lacksValue(fields))) {
            throw fields.expected("a set name and one or two pairs of a row and a value");
        }
        if (first == 1 && fields.find(0, names) >= 0 && fields.find(1, names) < 0 && fields.isNumber(1)) {
            throw fields.expected("a value after each row");
        }
        if (!(areRanges ? rangeSet : rhsSet).admits(fields, first - 1)) {
            return;
        }
        double[] values = areRanges ? ranges : rhs;
        for (int field = first; field < fields.count; field += 2) {
            int row = row(fields, field);
            BigDecimal longRange = areRanges ? longRange(fields, field + 1) : null;
            double value = longRange == null ? value(row, fields, field + 1) : longRange.doubleValue();
            if (!Double.isNaN(values[row])) {
                if (lines.warnings().isFirst("value")) {
                    lines.warn("value", "row " + names.quoted(row) + " has a second value; the first counts");
                }
                continue;
            }
            values[row] = value;
            if (longRange != null) {
                longRanges.put(row, longRange.abs());
            }
            if (areRanges && types[row] == 'N') {
                lines.warn("range", "the range of N row " + names.quoted(row) + " is ignored");
            }
            checkSatisfiable(row, fields);
        }
    }

    double objectiveConstant() {
        return objective < 0 || Double.isNaN(rhs[objective]) ? 0 : 0 - rhs[objective];
    }

    /** Fills in the kept rows' bounds and returns their names. */
    List<String> finish(double[] lower, double[] upper) throws MalformedFileException {
        if (wantedObjective != null && objective < 0) {
            throw lines.error(0, "OBJNAME names " + Text.quoted(wantedObjective) + "; expected an N row of ROWS");
        }
        List<String> keptNames = new ArrayList<>(kept);
        for (int row = 0; row < names.count(); row++) {
            if (places[row] >= 0) {
                lower[places[row]] = checkedBound(row, -1);
                upper[places[row]] = checkedBound(row, 1);
                keptNames.add(names.get(row));
            }
        }
        return keptNames;
    }

    private boolean lacksValue(MpsFields fields) {
        return !fields.isNumber(1) && fields.find(1, names) >= 0;
    }

    private double value(int row, MpsFields fields, int field) throws MalformedFileException {
        return row == objective ? fields.finiteNumber(field) : Limits.bound(fields.number(field));
    }

    /** Returns all digits of a finite range that is longer than {@link #LONGEST_ROUNDED_RANGE}, and otherwise null. */
    private @Nullable BigDecimal longRange(MpsFields fields, int field) throws MalformedFileException {
        if (fields.ends[field] - fields.starts[field] <= LONGEST_ROUNDED_RANGE) {
            return null;
        }
        double range = fields.uncheckedNumber(field);
        // Two finite bounds may lie up to twice the infinite bound apart.
        return range != 0 && Math.abs(range) <= 2 * Limits.INFINITE_BOUND
                ? new BigDecimal(Decimals.javaSpelling(lines.bytes, fields.starts[field], fields.ends[field]))
                : null;
    }

    private void checkSatisfiable(int row, MpsFields fields) throws MalformedFileException {
        if (places[row] >= 0
                && Double.isInfinite(rhs[row])
                && !(bound(row, -1).value() < Model.INFINITY && bound(row, 1).value() > -Model.INFINITY)) {
            throw fields.error("row " + names.quoted(row) + " cannot have the right-hand side " + rhs[row]
                    + "; 1e20 or more in size is infinite");
        }
    }

    private double checkedBound(int row, int side) {
        DecimalSum bound = bound(row, side);
        if (lines.rounding().losesDigits(bound)) {
            lines.rounding().warnOfSum("the range of row " + names.quoted(row), bound);
        }
        return bound.value();
    }

    /** Returns the lower bound for side -1 and the upper for side 1. */
    private DecimalSum bound(int row, int side) {
        DecimalSum stated = DecimalSum.of(Double.isNaN(rhs[row]) ? 0 : rhs[row]);
        double range = ranges[row];
        boolean opens = types[row] == 'E' ? side * range > 0 : types[row] == (side < 0 ? 'L' : 'G');
        if (!opens) {
            return stated;
        }
        if (!Double.isFinite(range)) {
            return DecimalSum.of(side * Model.INFINITY);
        }
        BigDecimal longRange = longRanges.isEmpty() ? null : longRanges.get(row);
        DecimalSum width = longRange == null ? DecimalSum.of(Math.abs(range)) : DecimalSum.of(longRange);
        return stated.plus(
                side < 0 ? width.negate() : width,
                longRange != null || lines.rounding().isExact());
    }
}
