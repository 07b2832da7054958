package org.longstep.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import org.longstep.internal.text.AtomicFile;

/** Runs {@code convert}, and stays for ever in the middle of writing the file that it is given. */
final class StuckInAFile {
    private StuckInAFile() {}

    public static void main(String[] args) {
        System.setIn(new InputStream() {
            @Override
            public int read() throws IOException {
                return read(new byte[1], 0, 1);
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                AtomicFile.write(Path.of(args[0]), out -> {
                    out.write("half");
                    System.out.println("writing");
                    new Semaphore(0).acquireUninterruptibly();
                });
                return -1;
            }
        });
        Main.main(new String[] {"convert", "-", args[0]});
    }
}
