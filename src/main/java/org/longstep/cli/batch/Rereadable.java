package org.longstep.cli.batch;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.longstep.cli.common.ModelInput;
import org.longstep.cli.common.Terminal;
import org.longstep.internal.text.FileErrors;
import org.longstep.internal.text.TemporaryFiles;

/** An input that is read more than once, first to check and count it. A pipe is kept in a temporary file for that. */
final class Rereadable implements AutoCloseable {
    private final String name;
    /** Deleted by the system when the process ends, however it ends. */
    private final @Nullable FileChannel copy;

    Rereadable(String file, Terminal terminal) throws IOException {
        boolean standard = file.equals(ModelInput.STANDARD);
        name = standard ? "standard input" : file;
        if (!standard && (Files.isRegularFile(Path.of(file)) || Files.isDirectory(Path.of(file)))) {
            copy = null;
            return;
        }
        InputStream in = standard ? terminal.in() : FileErrors.open(Path.of(file));
        try (in) {
            copy = openNameless();
            in.transferTo(Channels.newOutputStream(copy));
        } catch (IOException e) {
            throw FileErrors.cannot("keep a temporary copy of", name, e);
        }
    }

    private static FileChannel openNameless() throws IOException {
        Path file = TemporaryFiles.OF_PROCESS.create(() -> Files.createTempFile("longstep", null));
        try {
            return FileChannel.open(
                    file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
        } finally {
            TemporaryFiles.OF_PROCESS.delete(file);
        }
    }

    String name() {
        return name;
    }

    /** Opens it at its start; close one stream before opening the next. */
    InputStream open() throws IOException {
        if (copy == null) {
            return FileErrors.open(Path.of(name));
        }
        return new FilterInputStream(Channels.newInputStream(copy.position(0))) {
            @Override
            public void close() {
                // The copy outlives each reading.
            }
        };
    }

    @Override
    public void close() throws IOException {
        if (copy != null) {
            copy.close();
        }
    }
}
