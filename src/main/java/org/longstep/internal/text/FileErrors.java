package org.longstep.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Words the file system's failures, whose own messages are often a bare path. */
public final class FileErrors {
    private FileErrors() {}

    public static InputStream open(Path file) throws IOException {
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw cannot("read", file.toString(), e);
        }
    }

    public static IOException cannot(String verb, String file, IOException failure) {
        String reason = failure.getMessage();
        if (failure instanceof NoSuchFileException) {
            reason = "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (failure instanceof FileSystemException known && known.getReason() != null) {
            reason = known.getReason();
        }
        return new IOException(Text.printable(file + ": cannot " + verb + " it: " + reason), failure);
    }

    /** {@code what} names the thing that was too large, such as "the model". */
    public static IOException heapTooSmall(String file, String what, OutOfMemoryError failure) {
        return new IOException(Text.printable(file + ": " + HeapAdvice.describe(what, failure)), failure);
    }
}
