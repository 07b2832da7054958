package org.longstep.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.security.AccessControlException;
import org.longstep.internal.text.FileErrors;
import org.longstep.io.ModelFile;
import org.longstep.io.ModelFormatException;
import org.longstep.io.ModelReader;
import org.longstep.io.ReadOptions;

/** Reads files through Hadoop's file systems. */
final class HadoopFiles {
    /** What another try would only repeat. An error is a lack of memory, or of a library. */
    private static final List<Class<? extends Throwable>> LASTING = List.of(
            ModelFormatException.class,
            NoSuchFileException.class,
            AccessDeniedException.class,
            AccessControlException.class,
            UnsupportedFileSystemException.class,
            IllegalArgumentException.class,
            Error.class);

    private final Configuration configuration;

    HadoopFiles(Configuration configuration) {
        this.configuration = configuration;
    }

    /** Returns whether a read that failed in this way, as by a timeout, may succeed when it is tried again. */
    static boolean mayPass(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            for (Class<? extends Throwable> kind : LASTING) {
                if (kind.isInstance(cause)) {
                    return false;
                }
            }
        }
        return true;
    }

    InputStream open(String file) throws IOException {
        try {
            Path path = HadoopPaths.parse(file, configuration);
            FileSystem system = path.getFileSystem(configuration);
            // Hadoop cannot name, and so has never written, the checksum file of a name with a colon.
            if (system instanceof ChecksumFileSystem checked && path.getName().contains(":")) {
                system = checked.getRawFileSystem();
            }
            return system.open(path);
        } catch (FileNotFoundException e) {
            throw FileErrors.cannot("read", file, new NoSuchFileException(file));
        } catch (IOException e) {
            throw FileErrors.cannot("read", file, e);
        }
    }

    /** Tries twice, which is far cheaper than the rerun of a task and of all that it has solved. */
    ModelFile read(String file, ReadOptions options) throws IOException {
        try {
            return readOnce(file, options);
        } catch (IOException | RuntimeException e) {
            if (!mayPass(e)) {
                throw e;
            }
            return readOnce(file, options);
        }
    }

    private ModelFile readOnce(String file, ReadOptions options) throws IOException {
        try (InputStream in = open(file)) {
            return ModelReader.read(in, file, options);
        }
    }
}
