package org.longstep.cli.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.longstep.internal.text.FileErrors;
import org.longstep.internal.text.Text;
import org.longstep.model.Deadline;

/** A command's streams, always in UTF-8, and its Ctrl-C. Results go to {@link #out()}; all else to standard error. */
public final class Terminal {
    private static final String ERASE_LINE = "\r\033[K";

    private final InputStream in;
    private final OutputStream bytesOut;
    private final Writer out;
    private final PrintStream err;
    private final boolean interactive;
    private final Deadline deadline = Deadline.never();
    private final AtomicLong bytesPrinted = new AtomicLong();
    private boolean progressShown;
    private volatile boolean finishesOnInterrupt;

    /** {@code interactive} says that standard error is a terminal, on which a line can be redrawn. */
    public Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
        this.in = in;
        this.bytesOut = new Results(out);
        this.out = new BufferedWriter(new OutputStreamWriter(bytesOut, UTF_8));
        this.err = new PrintStream(err, true, UTF_8);
        this.interactive = interactive;
    }

    /** Returns standard input. */
    public InputStream in() {
        return in;
    }

    /** Returns standard output, which is buffered, and flushed when the command ends. */
    public Writer out() {
        return out;
    }

    /** Returns standard output without a buffer; use it or {@link #out()}, not both. */
    public OutputStream bytesOut() {
        return bytesOut;
    }

    /** Returns whether a line on standard error can be redrawn. */
    public boolean isInteractive() {
        return interactive;
    }

    /** Writes a line to standard error, with control characters escaped. */
    public synchronized void log(String line) {
        clearProgress();
        err.print(Text.printable(line) + "\n");
    }

    /** Logs each warning on a line of its own. */
    public void warn(List<String> warnings) {
        for (String warning : warnings) {
            log("warning: " + warning);
        }
    }

    /** Shows a line that, on a terminal, the next one replaces. */
    public synchronized void progress(String line) {
        if (interactive) {
            // Wrapping is off meanwhile, since a wrapped line could not be erased.
            err.print(ERASE_LINE + "\033[?7l" + line + "\033[?7h");
            progressShown = true;
        } else {
            log(line);
        }
    }

    /** Erases the progress line, if one is shown. */
    public synchronized void clearProgress() {
        if (progressShown) {
            err.print(ERASE_LINE);
            progressShown = false;
        }
    }

    /** Returns how many bytes standard output has taken. */
    public long bytesPrinted() {
        return bytesPrinted.get();
    }

    /** Returns the deadline that Ctrl-C cancels. All of a command's work runs under it. */
    public Deadline deadline() {
        return deadline;
    }

    /** From now on the command will have results, so Ctrl-C waits for it to end. Until now it ends the process. */
    public void finishOnInterrupt() {
        finishesOnInterrupt = true;
    }

    /** Cancels the deadline, from any thread, and returns whether to wait for the command. */
    public boolean interrupt() {
        deadline.cancel();
        return finishesOnInterrupt;
    }

    /** Names standard output in its failures, and keeps results off the progress line. */
    private final class Results extends OutputStream {
        private final OutputStream stream;

        Results(OutputStream stream) {
            this.stream = stream;
        }

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            clearProgress();
            try {
                stream.write(bytes, offset, length);
                bytesPrinted.addAndGet(length);
            } catch (IOException e) {
                throw FileErrors.cannot("write", "standard output", e);
            }
        }
    }
}
