package org.longstep.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.longstep.cli.common.Terminal;
import org.longstep.internal.flags.ExitCode;
import org.longstep.internal.text.TemporaryFiles;

/**
 * The shutdown hook. On Ctrl-C or a plain kill it cancels the command, holds the JVM's shutdown until a command with
 * results has written them, and deletes the temporary files that remain. It speaks for a command that has none yet.
 */
final class Interruption implements Runnable {
    /** A command that writes nothing for this long is stuck, as on a pipe that nobody reads. */
    private static final int PATIENCE_SECONDS = 10;

    private static final long TELLING_MILLISECONDS = 2000;

    private final Terminal terminal;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile int code = ExitCode.NO_VERDICT;

    Interruption(Terminal terminal) {
        this.terminal = terminal;
    }

    void commandEnded(int exitCode) {
        code = exitCode;
        ended.countDown();
    }

    @Override
    public void run() {
        if (ended.getCount() == 0) {
            return;
        }
        boolean waits = terminal.interrupt();
        boolean hasEnded =
                waits && awaitEnd(PATIENCE_SECONDS, () -> terminal.bytesPrinted() + TemporaryFiles.OF_PROCESS.bytes());
        TemporaryFiles.OF_PROCESS.abandon();
        if (!hasEnded) {
            sayCancelled();
        }
        if (waits) {
            Runtime.getRuntime().halt(code);
        }
    }

    /** On a thread of its own, since standard error may be the pipe that is stuck. */
    void sayCancelled() {
        Thread telling = new Thread(() -> terminal.log("longstep: cancelled"));
        telling.start();
        try {
            telling.join(TELLING_MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits for the command for as long as its output changes, and returns whether it has ended. */
    boolean awaitEnd(int patienceSeconds, LongSupplier bytesWritten) {
        try {
            long before;
            long after = bytesWritten.getAsLong();
            do {
                if (ended.await(patienceSeconds, TimeUnit.SECONDS)) {
                    return true;
                }
                before = after;
                after = bytesWritten.getAsLong();
            } while (after != before);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }
}
