package org.longstep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.longstep.cli.common.Terminal;

class InterruptionTest {
    private final Interruption interruption = new Interruption(new Terminal(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false));
    private final AtomicLong looks = new AtomicLong();

    @Test
    void waitsPastItsPatienceForACommandThatIsStillWriting() {
        assertTrue(interruption.awaitEnd(0, () -> {
            if (looks.get() == 20) {
                interruption.commandEnded(0);
            }
            return looks.incrementAndGet();
        }));
    }

    @Test
    void aStuckStandardErrorDoesNotHoldTheShutdown() {
        Semaphore reader = new Semaphore(0);
        OutputStream unread = new OutputStream() {
            @Override
            public void write(int b) {
                reader.acquireUninterruptibly();
            }
        };
        Terminal terminal = new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), unread, false);
        try {
            assertTimeoutPreemptively(Duration.ofMinutes(1), new Interruption(terminal)::sayCancelled);
        } finally {
            reader.release(Integer.MAX_VALUE);
        }
    }

    @Test
    void givesUpOnceTheOutputStandsStill() {
        assertFalse(interruption.awaitEnd(0, () -> Math.min(5, looks.incrementAndGet())));
        assertEquals(6, looks.get());
    }
}
