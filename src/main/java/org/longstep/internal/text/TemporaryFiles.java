package org.longstep.internal.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/**
 * The temporary files that exist now. A JVM that is told to end runs no {@code finally} block, so the command line's
 * shutdown hook deletes them through {@link #abandon}. The library itself installs no hook.
 *
 * <p>A file is made and listed under one lock, so none can appear unlisted or after {@link #abandon}.
 */
public final class TemporaryFiles {
    public static final TemporaryFiles OF_PROCESS = new TemporaryFiles();

    private final Set<Path> files = new HashSet<>();
    private boolean abandoned;

    /** Makes a file that did not exist. */
    public interface Maker {
        Path make() throws IOException;
    }

    TemporaryFiles() {}

    /** Makes a file, which the caller must pass to {@link #delete} even after moving it. */
    public synchronized Path create(Maker maker) throws IOException {
        if (abandoned) {
            throw new IOException("the program is ending");
        }
        Path file = maker.make();
        files.add(file);
        return file;
    }

    /** Deletes a file if it is still there, and forgets it. */
    public synchronized void delete(Path file) throws IOException {
        files.remove(file);
        Files.deleteIfExists(file);
    }

    /** Returns the bytes in all of the files, which grow while one is being written. */
    public synchronized long bytes() {
        long bytes = 0;
        for (Path file : files) {
            bytes += file.toFile().length();
        }
        return bytes;
    }

    /** Deletes all of the files, and refuses new ones. */
    public synchronized void abandon() {
        abandoned = true;
        for (Path file : files) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException undeletable) {
                // The other files must still go.
            }
        }
        files.clear();
    }
}
