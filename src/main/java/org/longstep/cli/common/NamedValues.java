package org.longstep.cli.common;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import org.longstep.internal.format.text.Decimals;
import org.longstep.internal.format.text.LineDecoder;
import org.longstep.internal.format.text.TextSource;
import org.longstep.internal.text.FileErrors;
import org.longstep.internal.text.Text;
import org.longstep.model.Model;

/** Column values that a file gives by name. A column that it leaves out is as near to zero as its bounds allow. */
public final class NamedValues {
    private final String file;
    private final Model model;
    private final double[] values;
    private final BitSet named = new BitSet();

    /** Begins with no value for any of the columns. */
    public NamedValues(String file, Model model) {
        this.file = file;
        this.model = model;
        values = new double[model.columnCount()];
        Arrays.setAll(values, j -> Math.max(model.columnLower(j), Math.min(model.columnUpper(j), 0)));
    }

    /** Takes a column's name and value as the file spells them. */
    public void set(String column, String number) throws IOException {
        String name = LineDecoder.canonical(column);
        if (!model.hasColumn(name)) {
            throw error("the model has no column " + Text.quoted(name));
        }
        int j = model.columnIndex(name);
        if (named.get(j)) {
            throw error("column " + Text.quoted(name) + " has two values");
        }
        byte[] bytes = number.getBytes(StandardCharsets.UTF_8);
        values[j] = bytes.length == 0 ? Double.NaN : Decimals.parse(bytes, 0, bytes.length);
        if (!Double.isFinite(values[j])) {
            throw error("expected a finite number for column " + Text.quoted(name) + ", found " + Text.quoted(number));
        }
        named.set(j);
    }

    /** Returns the file's text, unpacked. */
    public String text() throws IOException {
        try (InputStream in = FileErrors.open(Path.of(file));
                TextSource source = new TextSource(in, file)) {
            return source.readAll();
        }
    }

    /** Returns whether no column has been given a value. */
    public boolean isEmpty() {
        return named.isEmpty();
    }

    /** Returns a value for each column. */
    public double[] values() {
        return values;
    }

    /** Returns a fault of the file. */
    public IOException error(String cause) {
        return new IOException(Text.printable(file + ": " + cause));
    }
}
