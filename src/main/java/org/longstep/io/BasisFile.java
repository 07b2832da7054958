package org.longstep.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.longstep.internal.text.AtomicFile;
import org.longstep.internal.text.FileErrors;
import org.longstep.model.Basis;
import org.longstep.model.BasisStatus;
import org.longstep.model.Model;

/**
 * Reads and writes bases in the standard MPS basis format, which CLP, CPLEX and Gurobi share. Compression, encodings
 * and errors are as in {@link ModelReader} and {@link ModelWriter}.
 */
public final class BasisFile {
    private BasisFile() {}

    /** Reads a basis of this model. Rows that the file leaves out are basic, and columns at a bound. */
    public static Basis read(Path file, Model model) throws IOException {
        try (InputStream in = FileErrors.open(file);
                TextSource source = new TextSource(in, file.toString())) {
            return new BasisReader(new Lines(source), model).read();
        }
    }

    /**
     * Writes a basis of this model and returns warnings. Names lose their blanks, as they do in CLP.
     *
     * @throws IllegalArgumentException if the basis has another size than the model, or not one member for each row
     */
    public static List<String> write(Basis basis, Model model, Path file) throws IOException {
        if (basis.columns().size() != model.columnCount() || basis.rows().size() != model.rowCount()) {
            throw new IllegalArgumentException("a basis of " + basis.rows().size() + " rows and "
                    + basis.columns().size() + " columns does not fit " + model);
        }
        int members = Collections.frequency(basis.columns(), BasisStatus.BASIC)
                + Collections.frequency(basis.rows(), BasisStatus.BASIC);
        if (members != model.rowCount()) {
            throw new IllegalArgumentException(
                    "a basis of " + model.rowCount() + " rows cannot have " + members + " members");
        }
        Warnings warnings = new Warnings();
        WrittenNames names = WrittenNames.ofBasis(model, warnings);
        AtomicFile.write(file, out -> write(basis, names, out));
        return warnings.toList();
    }

    /** Each basic column is paired with a row that is not basic; columns at their lower bound go unsaid. */
    private static void write(Basis basis, WrittenNames names, Writer out) throws IOException {
        Cards.writeName(out, names.title);
        int row = 0;
        for (int j = 0; j < names.columns.length; j++) {
            BasisStatus status = basis.columns().get(j);
            if (status == BasisStatus.BASIC) {
                while (basis.rows().get(row) == BasisStatus.BASIC) {
                    row++;
                }
                String type = basis.rows().get(row) == BasisStatus.AT_UPPER ? "XU" : "XL";
                Cards.write(out, type, names.columns[j], names.rows[row++]);
            } else if (status == BasisStatus.AT_UPPER) {
                // Field 3 means nothing here, but CLP skips a record without it.
                Cards.write(out, "UL", names.columns[j], "_dummy_");
            }
        }
        out.write("ENDATA\n");
    }
}
