package org.longstep.cli.batch;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longstep.batch.Result;
import org.longstep.cli.common.Diagnosis;
import org.longstep.cli.common.Terminal;

/** Where a batch's results go. */
interface BatchOutput extends Closeable {
    /** Takes note of each entry, before {@link #begin}. */
    default void expect(BatchInput.Entry entry) {}

    /** Takes note of each folder that could be listed, before {@link #begin}. */
    default void noteFolder(String name) {}

    /** Makes ready for the first result. Nothing is changed until then. */
    void begin(Tally tally) throws IOException;

    /** Returns whether an entry still needs solving; asked once for each. */
    default boolean isOpen(BatchInput.Entry entry) {
        return true;
    }

    /** Makes a result's text. Threads may call it at once. */
    ResultFormat.Formatted format(BatchInput.Entry entry, Result result, Diagnosis diagnosis) throws IOException;

    /** Writes a result, or nothing if memory runs out. */
    void write(ResultFormat.Formatted formatted) throws IOException;

    /** Follows the last result. */
    default void end() throws IOException {}

    /** Standard output. */
    record Printed(ResultFormat format, Terminal terminal) implements BatchOutput {
        @Override
        public void begin(Tally tally) throws IOException {
            print(format.header());
        }

        @Override
        public ResultFormat.Formatted format(BatchInput.Entry entry, Result result, Diagnosis diagnosis)
                throws IOException {
            return format.format(entry, result, diagnosis, Map.of());
        }

        @Override
        public void write(ResultFormat.Formatted formatted) throws IOException {
            print(formatted.text());
        }

        @Override
        public void close() {}

        private void print(String text) throws IOException {
            terminal.bytesOut().write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** A result file. */
    final class Saved implements BatchOutput {
        private final ResultFile file;
        private final ResultFormat.Resumable format;
        private final String options;
        private final Terminal terminal;
        private @Nullable Resumption resumption;
        private @Nullable InputOrder order;

        Saved(ResultFile file, ResultFormat.Resumable format, String options, Terminal terminal) {
            this.file = file;
            this.format = format;
            this.options = options;
            this.terminal = terminal;
        }

        /**
         * Keeps what the file holds; otherwise {@link #begin} empties it. With {@code inOrder}, {@link #end} sorts the
         * new results in among the old.
         */
        void resume(boolean inOrder) throws IOException {
            resumption = file.isEmpty() ? null : new Resumption(file, format, options);
            order = inOrder && resumption != null ? new InputOrder() : null;
        }

        @Override
        public void expect(BatchInput.Entry entry) {
            if (resumption != null) {
                resumption.expect(entry);
            }
            if (order != null) {
                order.expect(entry);
            }
        }

        @Override
        public void noteFolder(String name) {
            if (resumption != null) {
                resumption.noteFolder(name);
            }
        }

        @Override
        public void begin(Tally tally) throws IOException {
            if (resumption == null) {
                file.clear();
            } else {
                terminal.warn(resumption.keepAnswers(tally));
            }
            if (file.isEmpty()) {
                file.append(format.header());
            }
        }

        @Override
        public boolean isOpen(BatchInput.Entry entry) {
            return resumption == null || resumption.isOpen(entry);
        }

        @Override
        public ResultFormat.Formatted format(BatchInput.Entry entry, Result result, Diagnosis diagnosis)
                throws IOException {
            return format.format(entry, result, diagnosis, new Stamp(options, entry.key(), entry.digest()).fields());
        }

        /** A result that was cut short is not saved, so that the next run solves its model again. */
        @Override
        public void write(ResultFormat.Formatted formatted) throws IOException {
            if (formatted.isWhole()) {
                file.append(formatted.text());
            }
        }

        @Override
        public void end() throws IOException {
            if (order != null) {
                order.restore(file, format);
            }
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }
}
