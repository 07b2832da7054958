package org.longstep.internal.kernel;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Looks for the library that the binding would open. The binding's native part writes to standard error when it fails
 * to, which Java cannot hush, so it must not be tried in vain.
 */
final class LapackLibrary {
    private static final String PROPERTY = "dev.ludovic.netlib.lapack.nativeLib";

    private LapackLibrary() {}

    static boolean isInstalled() {
        String system = System.getProperty("os.name", "");
        String standard = system.startsWith("Windows") ? "libopenblas.dll" : "liblapack.so.3";
        String name = System.getProperty(PROPERTY + "Path", System.getProperty(PROPERTY, standard));
        if (system.startsWith("Mac")) {
            // Accelerate is part of the system, and is no file.
            return true;
        }
        if (new File(name).getParent() != null) {
            return new File(name).isFile();
        }
        for (String folder : System.getProperty("java.library.path", "").split(File.pathSeparator, -1)) {
            if (new File(folder, name).isFile()) {
                return true;
            }
        }
        try {
            return Files.readString(Path.of("/etc/ld.so.cache"), StandardCharsets.ISO_8859_1)
                    .contains(name + '\0');
        } catch (IOException noCache) {
            return false;
        }
    }
}
