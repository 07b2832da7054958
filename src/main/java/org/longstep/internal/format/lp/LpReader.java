package org.longstep.internal.format.lp;

import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.format.text.DecimalSum;
import org.longstep.internal.format.text.DraftColumns;
import org.longstep.internal.format.text.Limits;
import org.longstep.internal.format.text.LineReader;
import org.longstep.internal.format.text.MalformedFileException;
import org.longstep.internal.format.text.Refusals;
import org.longstep.internal.format.text.SenseChoice;
import org.longstep.internal.text.Text;
import org.longstep.model.Model;
import org.longstep.model.Sense;

/** Reads a file in CPLEX LP format. */
public final class LpReader {
    private static final String MULTIPLE_OBJECTIVES = "multiple objectives";
    private static final Set<String> PULP_HEADINGS =
            Set.of("Minimize", "Maximize", "Generals", "Binaries", "SOS", "End");

    private final LineReader lines;
    private final LpScanner scanner;
    private final DraftColumns columns;
    private final LpNames names;
    private final LpRows rows;
    private final LpBounds bounds;
    private final LpBareNumbers bareNumbers;
    private final @Nullable Sense forcedSense;
    private boolean inObjective = true;
    private boolean headerIsIndented;
    /** Of the expression being read. */
    private LpSums sums;

    /** {@code forcedSense} overrides the file's, unless it is null. */
    public LpReader(LineReader lines, @Nullable Sense forcedSense) throws IOException {
        this.lines = lines;
        this.forcedSense = forcedSense;
        sums = new LpSums(lines.rounding());
        scanner = new LpScanner(lines);
        columns = new DraftColumns(lines);
        names = new LpNames(lines, scanner, columns);
        rows = new LpRows(lines, columns);
        bounds = new LpBounds(lines, scanner, names, columns);
        bareNumbers = new LpBareNumbers(lines, columns);
    }

    public Model read() throws IOException {
        long objectiveLine = lines.number();
        Sense sense = SenseChoice.of(readObjective(), forcedSense, lines.warnings());
        LpSums objective = sums;
        LpSection section = scanner.keyword();
        if (section == null) {
            throw faultAfterObjective();
        }
        inObjective = false;
        boolean mayOpenRows = true;
        while (section != LpSection.END) {
            if (LpSection.isObjective(section)) {
                throw scanner.refusal(MULTIPLE_OBJECTIVES);
            }
            if (section == LpSection.ROWS && !mayOpenRows) {
                throw scanner.expected("the constraints to come straight after the objective");
            }
            mayOpenRows = section == LpSection.BOUNDS;
            section = readSection(section);
        }
        scanner.moveTo(scanner.keywordEnd());
        if (scanner.peek() != LpScanner.END_OF_FILE) {
            throw scanner.expected("nothing but comments after 'End'");
        }
        bounds.finish();
        bareNumbers.addTo(objective);
        objective.checkCoefficients(objectiveLine);
        objective.check(objective.constant(), objectiveLine);
        return rows.toModel(sense)
                .withName(scanner.modelName())
                .withObjectiveConstant(objective.constant().value());
    }

    private Sense readObjective() throws IOException {
        LpSection section = scanner.keyword();
        if (!LpSection.isObjective(section)) {
            throw scanner.expected("'Minimize' or 'Maximize'");
        }
        boolean isPulpsHeading = !scanner.isIndented() && isPulpsHeading();
        takeKeyword();
        if (isPulpsHeading && scanner.isFirstInLine() && !scanner.isIndented() && scanner.labelColon() >= 0) {
            scanner.notePulpLayout();
        }
        if (lines.startsWith(scanner.position(), "MULTI-OBJECTIVE")) {
            throw scanner.refusal(MULTIPLE_OBJECTIVES);
        }
        takeLabel();
        readExpression();
        double constant = sums.constant().value();
        if (!Double.isFinite(constant)) {
            throw lines.error("expected a finite constant in the objective, found " + constant);
        }
        return section == LpSection.MAXIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE;
    }

    private boolean isPulpsHeading() {
        return PULP_HEADINGS.contains(lines.text(scanner.position(), scanner.keywordEnd()));
    }

    /** A label here opens a second objective, unless a relation shows it to be a row that lacks its heading. */
    private MalformedFileException faultAfterObjective() throws IOException {
        MalformedFileException syntax = scanner.expected("+, - or 'Subject To'");
        MalformedFileException refusal = scanner.refusal(MULTIPLE_OBJECTIVES);
        if (takeLabel() == null) {
            return syntax;
        }
        readExpression();
        return scanner.isRelation() ? syntax : refusal;
    }

    /** Reads the section whose keyword is here, and returns the next. */
    private LpSection readSection(LpSection section) throws IOException {
        headerIsIndented = scanner.isIndented();
        if (section != LpSection.ROWS && scanner.labelColon() >= 0) {
            lines.warn("heading", "a keyword with a colon is read as a heading, not as a row's name");
        }
        takeKeyword();
        if (section == LpSection.LAZY_ROWS && !scanner.isFirstInLine() && LpScanner.isDigit(scanner.peek())) {
            scanner.moveTo(scanner.wordEnd());
        }
        while (true) {
            LpSection next = nextSection(section);
            if (next != null) {
                return next;
            }
            if (scanner.peek() == LpScanner.END_OF_FILE) {
                throw scanner.expected("'End'");
            }
            switch (section) {
                case ROWS, LAZY_ROWS, CUTS -> readRow(section == LpSection.CUTS);
                case BOUNDS -> readBound();
                case GENERALS -> readInteger(DraftColumns.INTEGER);
                case INTEGERS -> readInteger(DraftColumns.INTEGER | DraftColumns.BINARY_TO_XPRESS);
                case BINARIES -> readInteger(DraftColumns.INTEGER | DraftColumns.MARKED);
                default -> throw scanner.refusal(section.refusedContent);
            }
        }
    }

    private void takeKeyword() throws IOException {
        scanner.moveTo(scanner.keywordEnd());
        if (scanner.peek() == ':') {
            scanner.moveTo(scanner.position() + 1);
        }
    }

    /** In a list of names, only its place on the line tells a column called gen from the keyword. */
    private @Nullable LpSection nextSection(LpSection current) {
        LpSection next = names.section();
        if (next != null && current.isList() && names.isColumn(scanner.keywordEnd())) {
            if (scanner.dialect() == LpDialect.PULP && !isPulpsHeading()) {
                // PuLP does not indent the names in its lists.
                if (lines.warnings().isFirst("keyword")) {
                    lines.warn(
                            "keyword",
                            Text.quoted(lines.text(scanner.position(), scanner.keywordEnd()))
                                    + " is read as a column, not as a heading, since PuLP wrote this file");
                }
                return null;
            }
            boolean standsAlone = scanner.isFirstInLine() && scanner.byteAfter(scanner.keywordEnd()) == ' ';
            return standsAlone && (headerIsIndented || !scanner.isIndented()) ? next : null;
        }
        return next;
    }

    private void readRow(boolean isCut) throws IOException {
        long line = lines.number();
        // In "max: x" and "Maximize - x", only the lack of a relation shows that the keyword is no name.
        boolean mayBeObjective = LpSection.isObjective(scanner.keyword());
        String name = takeLabel();
        rows.open();
        readExpression();
        if (!scanner.isRelation()) {
            throw mayBeObjective
                    ? lines.error(line, Refusals.of("this line", MULTIPLE_OBJECTIVES))
                    : scanner.expected("+, -, <=, >= or =");
        }
        int relation = scanner.takeRelation();
        double[] range = {-Model.INFINITY, Model.INFINITY};
        if (rows.hasTerms()) {
            confine(range, relation, takeRightHandSide(), line);
        } else {
            readRowAfterNumber(range, relation, line);
        }
        checkStatementEnds("the row to end at its right-hand side, which is one number");
        if (isCut) {
            rows.drop();
            lines.warnings().add("cut", "line " + line + ": a user cut is dropped");
        } else {
            sums.checkCoefficients(line);
            rows.close(name, range[0], range[1]);
        }
    }

    /** Reads the rest of {@code 1 <= x + y}, of {@code 1 <= x + y <= 2}, or of a row without terms. */
    private void readRowAfterNumber(double[] range, int relation, long line) throws IOException {
        LpSums left = sums;
        sums = new LpSums(lines.rounding());
        if (!readTerm(true)) {
            throw scanner.expected("a number");
        }
        if (rows.hasTerms() || !scanner.isFirstInLine()) {
            readMoreTerms();
        }
        if (!rows.hasTerms() && !scanner.isRelation()) {
            DecimalSum right = sums.constant();
            sums = left;
            confine(range, relation, right, line);
            return;
        }
        confine(range, -relation, left.constant(), line);
        if (scanner.isRelation()) {
            if (!LpBounds.pointsAlike(relation, scanner)) {
                throw scanner.expected("two relations that point the same way");
            }
            confine(range, scanner.takeRelation(), takeRightHandSide(), line);
        }
    }

    private DecimalSum takeRightHandSide() throws IOException {
        int end = scanner.nameEnd();
        if (end > scanner.position() && !scanner.isInfinity(end)) {
            if (scanner.byteAfter(end) == '(') {
                throw scanner.refusal("a general constraint");
            }
            boolean marksSet = lines.is(scanner.position(), end, "S1") || lines.is(scanner.position(), end, "S2");
            if (marksSet && !names.isColumn(end)) {
                throw scanner.refusal(LpSection.SOS.refusedContent);
            }
            throw scanner.expected("a number on the right-hand side, with all columns on the left");
        }
        return DecimalSum.of(LpBounds.takeValue(scanner));
    }

    /** Narrows a row's bounds by "terms + constant, relation, value". */
    private void confine(double[] range, int relation, DecimalSum value, long line) throws MalformedFileException {
        DecimalSum moved = value.plus(sums.constant().negate(), lines.rounding().isExact());
        double bound = Limits.bound(moved.value());
        boolean isAbsent = Double.isInfinite(bound) && relation * bound < 0;
        if (!Double.isFinite(sums.constant().value()) || !(Double.isFinite(bound) || isAbsent)) {
            throw lines.error(
                    line, "a row cannot have the right-hand side " + bound + "; 1e20 or more in size is infinite");
        }
        if (!isAbsent) {
            sums.check(moved, line);
        }
        range[0] = relation >= 0 ? bound : range[0];
        range[1] = relation <= 0 ? bound : range[1];
    }

    private void readBound() throws IOException {
        bounds.readBound();
        if (scanner.isSign() || scanner.isRelation() || scanner.peek() == ';') {
            checkStatementEnds("the bound to end here");
        }
    }

    /** What follows on the same line must not be taken for the start of another statement. */
    private void checkStatementEnds(String expectation) throws IOException {
        if (scanner.isFirstInLine() || scanner.labelColon() >= 0 || names.section() != null) {
            return;
        }
        if (lines.startsWith(scanner.position(), "->") || lines.startsWith(scanner.position(), "<->")) {
            throw scanner.refusal("an indicator constraint");
        }
        throw scanner.expected(expectation);
    }

    private void readInteger(int flags) throws IOException {
        int end = names.endAlone();
        if (end == scanner.position()) {
            throw scanner.expected("the name of a column");
        }
        columns.mark(names.takeKnown(end), flags);
    }

    private @Nullable String takeLabel() throws IOException {
        int colon = scanner.labelColon();
        if (colon < 0) {
            return null;
        }
        if (colon - scanner.position() > Limits.NAME_BYTES) {
            throw scanner.expected("a name within the limit of " + Limits.NAME_BYTES + " bytes");
        }
        String label = lines.text(scanner.position(), colon).trim();
        scanner.moveTo(colon + 1);
        if (lines.startsWith(scanner.position(), "S1::") || lines.startsWith(scanner.position(), "S2::")) {
            throw scanner.refusal(LpSection.SOS.refusedContent);
        }
        return label;
    }

    private void readExpression() throws IOException {
        sums = new LpSums(lines.rounding());
        if (readTerm(false)) {
            readMoreTerms();
        }
    }

    private void readMoreTerms() throws IOException {
        while (scanner.isSign()) {
            readTerm(false);
        }
    }

    /**
     * Reads signs, a number and a name, each if it is there, and returns whether there was a term.
     *
     * @param mayEndRow whether a number could be the right-hand side of a row without terms
     */
    private boolean readTerm(boolean mayEndRow) throws IOException {
        boolean signed = scanner.isSign();
        int sign = scanner.takeSigns();
        double value = sign;
        int end = names.numberEndInTerm();
        boolean hasNumber = end > scanner.position();
        if (hasNumber && !mayEndRow && names.isBareNumberOfPulp(end)) {
            addBareNumber(end, sign);
            return true;
        }
        boolean parted = hasNumber && scanner.byteAt(end) <= ' ';
        if (hasNumber) {
            names.checkJoinedNumber(end);
            value *= scanner.takeNumber(end);
            if (scanner.peek() == '*' && !scanner.namesAreWords()) {
                scanner.moveTo(scanner.position() + 1);
                hasNumber = false;
                signed = true;
            }
        }
        end = names.endInTerm(parted);
        if (end > scanner.position() && ((signed && !hasNumber) || !opensStatement(mayEndRow && hasNumber))) {
            addTerm(end, value);
        } else if (hasNumber) {
            sums.addConstant(value);
        } else if (signed) {
            throw scanner.expected("a number or a name");
        } else {
            return false;
        }
        return true;
    }

    /** Returns whether a name that could belong to the term opens the next row or section instead. */
    private boolean opensStatement(boolean mayEndRow) {
        return scanner.isFirstInLine()
                && (mayEndRow || scanner.labelColon() >= 0 || (inObjective && names.section() != null));
    }

    private void addBareNumber(int end, int sign) throws IOException {
        if (inObjective) {
            long line = lines.number();
            bareNumbers.add(sign, lines.text(scanner.position(), end), scanner.takeNumber(end), line);
        } else {
            addTerm(end, sign);
        }
    }

    private void addTerm(int end, double value) throws IOException {
        long line = lines.number();
        int column = names.take(end);
        double sum;
        if (inObjective) {
            sum = sums.addCoefficient(column, columns.costs[column], value + 0.0);
            columns.costs[column] = sum;
        } else {
            sum = rows.add(column, value, sums);
        }
        if (!Double.isFinite(sum)) {
            throw lines.error(
                    line, "expected a finite coefficient of " + columns.names.quoted(column) + ", found " + sum);
        }
    }
}
