package org.longstep.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.longstep.internal.format.solution.SolutionCsv;
import org.longstep.internal.format.solution.SolutionJson;
import org.longstep.internal.format.solution.SolutionText;
import org.longstep.internal.text.AtomicFile;
import org.longstep.internal.text.Compression;
import org.longstep.model.Deadline;
import org.longstep.model.Solution;

/** Writes solutions as text, JSON and CSV, the same in any locale. */
public final class SolutionWriter {
    private SolutionWriter() {}

    /**
     * Writes a solution with its values: as JSON if the file's extension is .json, as CSV if it is .csv, and otherwise
     * as text. The file is compressed and replaced as by {@link ModelWriter}.
     */
    public static void write(Solution solution, Path file) throws IOException {
        write(solution, solution.model().name(), List.of(), file);
    }

    /** Like {@link #write(Solution, Path)}, with the model's file and the reader's warnings for JSON to carry. */
    public static void write(Solution solution, String modelFile, List<String> readWarnings, Path file)
            throws IOException {
        write(solution, modelFile, readWarnings, Deadline.never(), file);
    }

    /**
     * Like {@link #write(Solution, String, List, Path)}, but the fractions of an exact answer end at a deadline. The
     * file is whole all the same; only JSON holds fractions by column and row.
     *
     * @return the number of columns and rows whose fractions were left out
     */
    public static int write(
            Solution solution, String modelFile, List<String> readWarnings, Deadline deadline, Path file)
            throws IOException {
        AtomicInteger omitted = new AtomicInteger();
        AtomicFile.write(file, out -> {
            if (Compression.hasExtension(file.toString(), ".json")) {
                omitted.set(writeJson(solution, modelFile, readWarnings, true, Map.of(), deadline, out));
            } else if (Compression.hasExtension(file.toString(), ".csv")) {
                SolutionCsv.markIfWide(solution, out);
                writeCsv(solution, out);
            } else {
                writeText(solution, true, out);
            }
        });
        return omitted.get();
    }

    /** Writes the status and the objective for people to read, and if asked a table of columns and one of rows. */
    public static void writeText(Solution solution, boolean withValues, Appendable out) throws IOException {
        SolutionText.write(solution, withValues, out);
    }

    /** Writes one table of the objective, the columns and the rows. */
    public static void writeCsv(Solution solution, Appendable out) throws IOException {
        SolutionCsv.write(solution, out);
    }

    /**
     * Writes the object that {@code longstep solve --json} prints, as one line of ASCII.
     *
     * @param modelFile the field {@code file}
     * @param readWarnings warnings to list before the solution's own
     * @param withValues whether to add the fields {@code columns} and {@code rows}
     * @param moreFields texts, numbers, truth values, lists and maps to add; a number that is not finite becomes null
     */
    public static void writeJson(
            Solution solution,
            String modelFile,
            List<String> readWarnings,
            boolean withValues,
            Map<String, ?> moreFields,
            Appendable out)
            throws IOException {
        writeJson(solution, modelFile, readWarnings, withValues, moreFields, Deadline.never(), out);
    }

    /**
     * Like {@link #writeJson(Solution, String, List, boolean, Map, Appendable)}, but the fractions of an exact answer,
     * which can take long to reduce, end at a deadline. The remaining columns and rows get their doubles alone, and the
     * field {@code fractionsOmitted} counts them.
     *
     * @return the number of columns and rows whose fractions were left out
     */
    public static int writeJson(
            Solution solution,
            String modelFile,
            List<String> readWarnings,
            boolean withValues,
            Map<String, ?> moreFields,
            Deadline deadline,
            Appendable out)
            throws IOException {
        return SolutionJson.write(solution, modelFile, readWarnings, withValues, moreFields, deadline, out);
    }

    /** Writes the JSON line of a model that could not be solved, whose status is {@code error}. */
    public static void writeJsonError(String modelFile, String message, Map<String, ?> moreFields, Appendable out)
            throws IOException {
        SolutionJson.writeError(modelFile, message, moreFields, out);
    }
}
