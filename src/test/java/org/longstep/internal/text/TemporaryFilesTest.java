package org.longstep.internal.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemporaryFilesTest {
    @Test
    void abandoningDeletesOnlyOpenFilesAndAllowsNoMore(@TempDir Path folder) throws IOException {
        TemporaryFiles files = new TemporaryFiles();
        Path done = files.create(() -> Files.createFile(folder.resolve("done")));
        files.delete(done);
        Files.writeString(done, "another's");
        files.create(() -> Files.writeString(folder.resolve("open"), "half"));
        assertEquals(4, files.bytes());

        files.abandon();
        assertThrows(IOException.class, () -> files.create(() -> Files.createFile(folder.resolve("late"))));
        assertArrayEquals(new String[] {"done"}, folder.toFile().list());
    }
}
