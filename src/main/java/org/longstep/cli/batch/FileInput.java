package org.longstep.cli.batch;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.longstep.batch.Batch;
import org.longstep.batch.Job;
import org.longstep.cli.common.ModelInput;
import org.longstep.internal.hash.Digests;
import org.longstep.internal.text.FileErrors;
import org.longstep.io.ModelFile;

/** The files and folders on the command line, then those in a list. */
final class FileInput implements BatchInput {
    private final List<String> operands;
    private final @Nullable Rereadable list;
    private final ModelInput models;
    private final boolean digested;

    /** {@code digested} says that the results will be asked for their digests. */
    FileInput(List<String> operands, @Nullable Rereadable list, ModelInput models, boolean digested) {
        this.operands = operands;
        this.list = list;
        this.models = models;
        this.digested = digested;
    }

    @Override
    public String noun() {
        return "model";
    }

    @Override
    public List<String> survey(Consumer<Entry> entries, Consumer<String> folders) throws IOException {
        try (Jobs jobs = new Jobs(folders)) {
            jobs.forEachRemaining(entries);
        }
        return List.of();
    }

    @Override
    public void solve(Batch batch, Predicate<Entry> wanted, Reporter reporter) throws IOException {
        try (Jobs jobs = new Jobs(folder -> {})) {
            batch.solve(BatchInput.only(jobs, wanted), reporter::prepare, (job, prepared) -> reporter.record(prepared));
        }
    }

    private final class FileJob implements Job, Entry {
        private final String name;
        /** Null for standard input, and for a name that is no path. */
        private final @Nullable Path path;

        private @Nullable Long digest;

        FileJob(String name, @Nullable Path path) {
            this.name = name;
            this.path = path;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public ModelFile load() throws IOException {
            if (digested) {
                // Before reading, so that a file that changes meanwhile is solved again.
                digest();
            }
            return path == null ? models.read(name) : models.read(path);
        }

        @Override
        public String file() {
            return name;
        }

        @Override
        public @Nullable String scenario() {
            return null;
        }

        @Override
        public List<String> warnings() {
            return List.of();
        }

        @Override
        public long digest() {
            if (digest == null) {
                digest = path == null ? Digests.UNKNOWN : Digests.of(path);
            }
            return digest;
        }

        @Override
        public boolean isUnavailable() {
            return digest() == Digests.UNKNOWN && !isPipe();
        }

        /** A pipe or a device can be read, but only once, and so has no digest. */
        private boolean isPipe() {
            return path == null
                    ? name.equals(ModelInput.STANDARD)
                    : Files.isReadable(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
        }
    }

    private final class Jobs implements Iterator<FileJob>, Closeable {
        private final Iterator<String> named = operands.iterator();
        private final BufferedReader listed;
        private final FolderWalk walk;
        private @Nullable FileJob ahead;

        Jobs(Consumer<String> folders) throws IOException {
            walk = new FolderWalk(folders);
            InputStream in = list == null ? InputStream.nullInputStream() : list.open();
            listed = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        }

        @Override
        public boolean hasNext() {
            while (ahead == null) {
                Path found = walk.next();
                String name = found == null ? nextName() : found.toString();
                if (name == null) {
                    return false;
                }
                Path path = found == null ? pathOf(name) : found;
                if (found != null || path == null || !Files.isDirectory(path) || !walk.enter(path, name)) {
                    ahead = new FileJob(name, path);
                }
            }
            return true;
        }

        @Override
        public FileJob next() {
            FileJob job = hasNext() ? ahead : null;
            if (job == null) {
                throw new NoSuchElementException();
            }
            ahead = null;
            return job;
        }

        @Override
        public void close() throws IOException {
            walk.close();
            listed.close();
        }

        private @Nullable String nextName() {
            if (named.hasNext()) {
                return named.next();
            }
            try {
                String line = listed.readLine();
                while (line != null && line.isBlank()) {
                    line = listed.readLine();
                }
                return line != null && line.startsWith("\uFEFF") ? line.substring(1) : line;
            } catch (IOException e) {
                throw new UncheckedIOException(FileErrors.cannot("read", "the list of models", e));
            }
        }

        private static @Nullable Path pathOf(String name) {
            try {
                return name.equals(ModelInput.STANDARD) || name.isEmpty() ? null : Path.of(name);
            } catch (InvalidPathException reportedOnReading) {
                return null;
            }
        }
    }
}
