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

/** Writes a file whole or not at all: into a new file beside it, which then takes its place. */
public final class AtomicFile {
    private AtomicFile() {}

    /** What goes into a file. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes UTF-8, compressed if the name's extension says so. */
    public static void write(Path file, Content content) throws IOException {
        Compression compression = Compression.ofName(file.toString());
        store(file, out -> encode(out, compression, content));
    }

    /** Writes bytes as they are. */
    public static void writeBytes(Path file, byte[] bytes) throws IOException {
        store(file, out -> out.write(bytes));
    }

    private static void store(Path file, Bytes content) throws IOException {
        try {
            if (!Files.exists(file)) {
                replace(file, content);
            } else if (!Files.isRegularFile(file)) {
                // A device or a pipe cannot be replaced, and has nothing to lose.
                try (OutputStream out = Files.newOutputStream(file)) {
                    content.writeTo(out);
                }
            } else if (Files.isWritable(file)) {
                replace(file.toRealPath(), content);
            } else {
                throw new AccessDeniedException(file.toString());
            }
        } catch (IOException e) {
            throw FileErrors.cannot("write", file.toString(), e);
        }
    }

    private static void replace(Path file, Bytes content) throws IOException {
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = TemporaryFiles.OF_PROCESS.create(
                () -> Files.createFile(file.resolveSibling(".longstep-" + unique + ".tmp")));
        Closeable cleanUp = () -> TemporaryFiles.OF_PROCESS.delete(draft);
        try (cleanUp) {
            // Opened without CREATE, so that a draft which was abandoned meanwhile does not come back.
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.WRITE)) {
                PosixFileAttributeView former = Files.getFileAttributeView(file, PosixFileAttributeView.class);
                if (former != null && Files.exists(file)) {
                    Files.setPosixFilePermissions(draft, former.readAttributes().permissions());
                }
                content.writeTo(out);
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static void encode(OutputStream out, Compression compression, Content content) throws IOException {
        try (OutputStream buffered = new BufferedOutputStream(out);
                Writer text = new BufferedWriter(
                        new OutputStreamWriter(compression.pack(buffered), StandardCharsets.UTF_8))) {
            content.writeTo(text);
        }
    }
}
