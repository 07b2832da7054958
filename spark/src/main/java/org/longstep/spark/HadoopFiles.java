package org.longstep.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.longstep.internal.text.Compression;
import org.longstep.internal.text.FileErrors;
import org.longstep.io.ModelFile;
import org.longstep.io.ModelReader;

/** Lists and reads files through Hadoop's file systems. */
final class HadoopFiles {
    private final Configuration configuration;

    HadoopFiles(Configuration configuration) {
        this.configuration = configuration;
    }

    /** Returns the models that these paths stand for. One that matches nothing stays, and so gets its error. */
    List<String> expand(List<String> paths) throws IOException {
        List<String> models = new ArrayList<>();
        for (String given : paths) {
            Path path = new Path(given);
            FileSystem system = path.getFileSystem(configuration);
            FileStatus[] matches =
                    system.exists(path) ? new FileStatus[] {system.getFileStatus(path)} : system.globStatus(path);
            if (matches == null || matches.length == 0 || (matches[0].isFile() && system.exists(path))) {
                models.add(given);
                continue;
            }
            for (FileStatus match : matches) {
                add(system, match, models);
            }
        }
        return models;
    }

    InputStream open(String file) throws IOException {
        Path path = new Path(file);
        try {
            return path.getFileSystem(configuration).open(path);
        } catch (FileNotFoundException e) {
            throw FileErrors.cannot("read", file, new NoSuchFileException(file));
        } catch (IOException e) {
            throw FileErrors.cannot("read", file, e);
        }
    }

    ModelFile read(String file) throws IOException {
        try (InputStream in = open(file)) {
            return ModelReader.read(in, file);
        }
    }

    private static void add(FileSystem system, FileStatus found, List<String> models) throws IOException {
        if (!found.isDirectory()) {
            models.add(found.getPath().toString());
            return;
        }
        FileStatus[] entries = system.listStatus(found.getPath());
        Arrays.sort(entries);
        for (FileStatus entry : entries) {
            String name = entry.getPath().getName();
            if (!name.startsWith(".")
                    && (entry.isDirectory()
                            || Compression.hasExtension(name, ".mps")
                            || Compression.hasExtension(name, ".lp"))) {
                add(system, entry, models);
            }
        }
    }
}
