package org.longstep.cli.batch;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longstep.batch.Result;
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

    /** Writes a result, or nothing if memory runs out. Returns false if Ctrl-C cut short its solve or its text. */
    boolean write(BatchInput.Entry entry, Result result) throws IOException;

    /** Standard output. */
    record Printed(ResultFormat format, Terminal terminal) implements BatchOutput {
        @Override
        public void begin(Tally tally) throws IOException {
            print(format.header());
        }

        @Override
        public boolean write(BatchInput.Entry entry, Result result) throws IOException {
            ResultFormat.Formatted formatted = format.format(entry, result, Map.of());
            print(formatted.text());
            return formatted.isWhole() && !result.isCutShort();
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

        Saved(ResultFile file, ResultFormat.Resumable format, String options, Terminal terminal) {
            this.file = file;
            this.format = format;
            this.options = options;
            this.terminal = terminal;
        }

        /** Keeps what the file holds; otherwise {@link #begin} empties it. */
        void resume() throws IOException {
            resumption = file.isEmpty() ? null : new Resumption(file, format, options);
        }

        @Override
        public void expect(BatchInput.Entry entry) {
            if (resumption != null) {
                resumption.expect(entry);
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

        /** A result that was cut short is not saved, so that the next run solves its model again. */
        @Override
        public boolean write(BatchInput.Entry entry, Result result) throws IOException {
            if (result.isCutShort()) {
                return false;
            }
            ResultFormat.Formatted formatted =
                    format.format(entry, result, new Stamp(options, entry.key(), entry.digest()).fields());
            if (formatted.isWhole()) {
                file.append(formatted.text());
            }
            return formatted.isWhole();
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }
}
