package org.longstep.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.concurrent.TimeUnit;
import org.longstep.internal.text.AtomicFile;
import org.longstep.internal.text.FileErrors;

/**
 * A file of lines that one process at a time appends to. Each line reaches the system in one write, so a kill can tear
 * only the last.
 */
final class ResultFile implements Closeable {
    interface LineVisitor {
        /** Takes a line without its end, and its index from 0. */
        void visit(int index, String line) throws IOException;
    }

    private static final long SYNC_INTERVAL = TimeUnit.SECONDS.toNanos(1);

    private final Path path;
    /** False for a pipe or a device, which is only written. */
    private final boolean regular;
    /** Holds the lock, which closing any other handle on the file would release. */
    private FileChannel channel;

    private long lastSync = System.nanoTime();

    ResultFile(Path path) throws IOException {
        this.path = path;
        regular = !Files.exists(path) || Files.isRegularFile(path);
        channel = open(path, regular);
    }

    String name() {
        return path.toString();
    }

    boolean isEmpty() throws IOException {
        return !regular || channel.size() == 0;
    }

    void clear() throws IOException {
        if (regular) {
            channel.truncate(0);
        }
    }

    /** Visits each whole line, and returns what follows the last of them. */
    String read(LineVisitor visitor) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
        int index = 0;
        for (long at = 0; channel.read(buffer.clear(), at) > 0; at += buffer.position()) {
            int start = 0;
            for (int k = 0; k < buffer.position(); k++) {
                if (buffer.get(k) == '\n') {
                    line.write(buffer.array(), start, k - start);
                    visitor.visit(index++, line.toString(UTF_8));
                    line.reset();
                    start = k + 1;
                }
            }
            line.write(buffer.array(), start, buffer.position() - start);
        }
        return line.toString(UTF_8);
    }

    /** Drops what follows the last whole line. */
    void dropTornLine() throws IOException {
        ByteBuffer last = ByteBuffer.allocate(1);
        long size = channel.size();
        while (size > 0 && channel.read(last.clear(), size - 1) == 1 && last.get(0) != '\n') {
            size--;
        }
        channel.truncate(size).position(size);
    }

    /** Replaces the file, in one step, by its whole lines but for these. */
    void drop(BitSet lines) throws IOException {
        AtomicFile.write(
                path,
                out -> read((index, line) -> {
                    if (!lines.get(index)) {
                        out.write(line + "\n");
                    }
                }));
        reopen();
    }

    /** Replaces the file, in one step, by its whole lines in this order. */
    void reorder(int[] lines) throws IOException {
        long[] starts = new long[lines.length + 1];
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
        int count = 0;
        for (long at = 0; channel.read(buffer.clear(), at) > 0; at += buffer.position()) {
            for (int k = 0; k < buffer.position() && count < lines.length; k++) {
                if (buffer.get(k) == '\n') {
                    starts[++count] = at + k + 1;
                }
            }
        }
        AtomicFile.write(path, out -> {
            for (int line : lines) {
                out.write(text(starts[line], starts[line + 1]));
            }
        });
        reopen();
    }

    /** Writes at once, and to the disk itself if that was last done over a second ago. */
    void append(String lines) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(lines.getBytes(UTF_8));
        try {
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            if (regular && System.nanoTime() - lastSync > SYNC_INTERVAL) {
                channel.force(false);
                lastSync = System.nanoTime();
            }
        } catch (IOException e) {
            throw failedWrite(e);
        }
    }

    @Override
    public void close() throws IOException {
        FileChannel closing = channel;
        try (closing) {
            if (regular) {
                closing.force(false);
            }
        } catch (IOException e) {
            throw failedWrite(e);
        }
    }

    private String text(long from, long to) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(to - from));
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, from + bytes.position()) < 0) {
                throw new IOException("it became shorter while it was being sorted");
            }
        }
        return new String(bytes.array(), UTF_8);
    }

    private void reopen() throws IOException {
        FileChannel replaced = channel;
        try (replaced) {
            channel = open(path, true);
        }
    }

    private IOException failedWrite(IOException cause) {
        String advice = regular ? "; the results so far are kept, so make room and go on with --resume" : "";
        return new IOException(FileErrors.cannot("write", name(), cause).getMessage() + advice, cause);
    }

    private static FileChannel open(Path path, boolean regular) throws IOException {
        FileChannel opened;
        try {
            opened = regular ? FileChannel.open(path, CREATE, READ, WRITE) : FileChannel.open(path, WRITE);
        } catch (IOException e) {
            throw FileErrors.cannot("write", path.toString(), e);
        }
        if (regular && isLockedElsewhere(opened)) {
            opened.close();
            throw new IOException(path + ": another batch is writing to it");
        }
        return regular ? opened.position(opened.size()) : opened;
    }

    private static boolean isLockedElsewhere(FileChannel channel) {
        try {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException fileSystemHasNoLocks) {
            return false;
        }
    }
}
