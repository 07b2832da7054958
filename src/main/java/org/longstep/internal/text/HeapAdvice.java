package org.longstep.internal.text;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** Words a lack of memory, and advises only a heap that the machine or its container can give. */
public final class HeapAdvice {
    private static final long MEGABYTE = 1 << 20;
    private static final long GIGABYTE = 1 << 30;
    private static final long UNKNOWN = Long.MAX_VALUE;
    private static final int GROWTH = 4;

    private HeapAdvice() {}

    /** Says that something, such as "the model", did not fit, and what to do. */
    public static String describe(String what, OutOfMemoryError lack) {
        String cause = String.valueOf(lack.getMessage());
        if (cause.contains("array size") || cause.contains("array length") || cause.contains("length limit")) {
            return what + " is too large for a Java array, whatever the heap";
        }
        if (cause.contains("native thread") || cause.contains("Metaspace") || cause.contains("direct buffer")) {
            return what + " ran out of memory outside the Java heap: " + cause;
        }
        return what + " does not fit in the Java heap of " + heapSize() + "; " + remedy(0);
    }

    /** Returns the most that the heap may grow to, with its unit. */
    public static String heapSize() {
        return Runtime.getRuntime().maxMemory() / MEGABYTE + " MB";
    }

    /** Says how to get a larger heap, with room for so many bytes if that is known. */
    public static String remedy(long neededBytes) {
        return remedy(neededBytes, Runtime.getRuntime().maxMemory(), memory());
    }

    /** A quarter of the memory is left to the JVM itself and to the system. */
    static String remedy(long needed, long heap, long memory) {
        long most = memory - memory / 4;
        long wanted = (long) Math.max((double) GROWTH * heap, 1.5 * needed + heap);
        long advised = Math.min(most, Math.max(GIGABYTE, wanted));
        long unit = advised >= 4 * GIGABYTE || advised % GIGABYTE == 0 ? GIGABYTE : MEGABYTE;
        advised -= advised % unit;
        // The JVM reports up to an eighth less than -Xmx, so advice near the present heap would be the present flag.
        if (advised <= needed || advised - advised / 6 <= heap) {
            return "this machine or container has only " + memory / MEGABYTE + " MB, so use one with more memory";
        }
        return "raise it, for example with JAVA_OPTS=-Xmx" + advised / unit + (unit == GIGABYTE ? "g" : "m");
    }

    /** Returns the machine's memory, or the container's limit if that is less. */
    private static long memory() {
        try {
            long bytes = ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
                    ? system.getTotalMemorySize()
                    : 0;
            return bytes > 0 ? bytes : UNKNOWN;
        } catch (LinkageError | InternalError | OutOfMemoryError | RuntimeException unavailable) {
            // A trimmed runtime lacks the module, and a full heap may not load it.
            return UNKNOWN;
        }
    }
}
