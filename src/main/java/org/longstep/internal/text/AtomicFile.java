package org.longstep.internal.text;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a text file whole or not at all: into a new file beside it, which then takes its place. */
public final class AtomicFile {
    private AtomicFile() {}

    /** What goes into a file. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** Writes UTF-8, compressed if the name's extension says so. */
    public static void write(Path file, Content content) throws IOException {
        Compression compression = Compression.ofName(file.toString());
        try {
            if (!Files.exists(file)) {
                replace(file, compression, content);
            } else if (!Files.isRegularFile(file)) {
                // A device or a pipe cannot be replaced, and has nothing to lose.
                write(Files.newOutputStream(file), compression, content);
            } else if (Files.isWritable(file)) {
                replace(file.toRealPath(), compression, content);
            } else {
                throw new AccessDeniedException(file.toString());
            }
        } catch (IOException e) {
            throw FileErrors.cannot("write", file.toString(), e);
        }
    }

    private static void replace(Path file, Compression compression, Content content) throws IOException {
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = file.resolveSibling(".longstep-" + unique + ".tmp");
        OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
        Closeable cleanUp = () -> Files.deleteIfExists(draft);
        try (cleanUp;
                out) {
            PosixFileAttributeView former = Files.getFileAttributeView(file, PosixFileAttributeView.class);
            if (former != null && Files.exists(file)) {
                Files.setPosixFilePermissions(draft, former.readAttributes().permissions());
            }
            write(out, compression, content);
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static void write(OutputStream out, Compression compression, Content content) throws IOException {
        try (OutputStream buffered = new BufferedOutputStream(out);
                Writer text = new BufferedWriter(
                        new OutputStreamWriter(compression.pack(buffered), StandardCharsets.UTF_8))) {
            content.writeTo(text);
        }
    }
}
