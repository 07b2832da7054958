package org.longstep.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** A way to pack a file. The optional libraries are named only in nested classes, which load on first use. */
public enum Compression {
    NONE("", ""),
    GZIP(".gz", ""),
    BZIP2(".bz2", "org.apache.commons:commons-compress"),
    XZ(".xz", "org.tukaani:xz");

    private static final int BUFFER_BYTES = 1 << 14;

    private final String extension;
    private final String library;

    Compression(String extension, String library) {
        this.extension = extension;
        this.library = library;
    }

    /** Recognises the first bytes of a file, given as Latin-1 text. */
    public static Compression ofContent(String head) {
        if (head.startsWith("\u001F\u008B")) {
            return GZIP;
        }
        if (head.startsWith("BZh")) {
            return BZIP2;
        }
        return head.startsWith("\u00FD7zXZ") ? XZ : NONE;
    }

    public static Compression ofName(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        for (Compression kind : values()) {
            if (kind != NONE && name.endsWith(kind.extension)) {
                return kind;
            }
        }
        return NONE;
    }

    /** Returns whether a file's name has this lower-case extension, before that of its compression if any. */
    public static boolean hasExtension(String fileName, String extension) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(extension + ofName(fileName).extension);
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Throws {@link NoClassDefFoundError} when the library is absent. */
    public InputStream unpack(InputStream packed) throws IOException {
        if (this == GZIP) {
            return new GZIPInputStream(packed, BUFFER_BYTES);
        }
        if (this == BZIP2) {
            return Bzip2.unpack(packed);
        }
        return this == XZ ? Xz.unpack(packed) : packed;
    }

    public OutputStream pack(OutputStream plain) throws IOException {
        try {
            return switch (this) {
                case NONE -> plain;
                case GZIP -> new GZIPOutputStream(plain, BUFFER_BYTES);
                case BZIP2 -> Bzip2.pack(plain);
                case XZ -> Xz.pack(plain);
            };
        } catch (NoClassDefFoundError e) {
            throw new IOException(missingLibrary(), e);
        }
    }

    public String missingLibrary() {
        return label() + " needs " + library + " on the class path; add it, or use a plain or gzip file";
    }

    private static final class Bzip2 {
        static InputStream unpack(InputStream packed) throws IOException {
            return new BZip2CompressorInputStream(packed, true);
        }

        static OutputStream pack(OutputStream plain) throws IOException {
            return new BZip2CompressorOutputStream(plain);
        }
    }

    private static final class Xz {
        /** Four times what {@code xz -9} needs. */
        private static final int MEMORY_KIB = 1 << 18;
        /** Packs in 32 MB of heap; the default preset needs 94. */
        private static final int PRESET = 3;

        static InputStream unpack(InputStream packed) throws IOException {
            return new XZInputStream(packed, MEMORY_KIB);
        }

        static OutputStream pack(OutputStream plain) throws IOException {
            return new XZOutputStream(plain, new LZMA2Options(PRESET));
        }
    }
}
