package org.longstep.cli.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.longstep.batch.Result;
import org.longstep.cli.common.Diagnosis;
import org.longstep.internal.flags.Arguments;
import org.longstep.model.Options;
import org.longstep.model.Status;

/** Takes a batch's results to its output and its tally. All the slow work is in {@link #prepare}, on any thread. */
final class Reporter {
    private final Arguments arguments;
    private final Options options;
    private final BatchOutput output;
    private final Tally tally;
    /** The keys of the entries whose diagnosis has run out of memory once. */
    private final Set<Long> retried = ConcurrentHashMap.newKeySet();

    /** All that is kept of a result until it is written. */
    record Prepared(
            String file,
            String status,
            List<String> warnings,
            boolean hasFailedAnalysis,
            ResultFormat.Formatted text) {}

    Reporter(Arguments arguments, Options options, BatchOutput output, Tally tally) {
        this.arguments = arguments;
        this.options = options;
        this.output = output;
        this.tally = tally;
    }

    Prepared prepare(BatchInput.Entry entry, Result result) {
        Diagnosis diagnosis = diagnose(entry, result);
        List<String> warnings = ResultFormat.allWarnings(entry, result);
        if (diagnosis.hasFailed()) {
            warnings.addAll(0, diagnosis.unfinished().messages());
        }
        try {
            ResultFormat.Formatted formatted = output.format(entry, result, diagnosis);
            boolean isWhole = formatted.isWhole() && !result.isCutShort() && !diagnosis.isCutShort();
            return new Prepared(
                    entry.file(),
                    result.status(),
                    warnings,
                    diagnosis.hasFailed(),
                    new ResultFormat.Formatted(formatted.text(), isWhole));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void record(Prepared prepared) {
        try {
            output.write(prepared.text());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        tally.add(
                prepared.file(),
                prepared.text().isWhole() ? prepared.status() : Status.CANCELLED.label(),
                prepared.warnings());
        if (prepared.hasFailedAnalysis()) {
            tally.noteFailedAnalysis();
        }
    }

    private Diagnosis diagnose(BatchInput.Entry entry, Result result) {
        Diagnosis diagnosis = Diagnosis.of(result, arguments, options);
        if (diagnosis.unfinished().ranOutOfMemory() && retried.add(entry.key())) {
            // The batch then tries it again alone. A second failure is recorded beside the verdict.
            throw new OutOfMemoryError();
        }
        return diagnosis;
    }
}
