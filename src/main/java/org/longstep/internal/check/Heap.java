package org.longstep.internal.check;

/** The size of the Java heap, as one number for the life of the JVM. */
public final class Heap {
    /** Some collectors report more once the heap has filled, which would make a plan depend on what ran before it. */
    private static final long SIZE = Runtime.getRuntime().maxMemory();

    private Heap() {}

    /** Returns the bytes that the heap may grow to. The first call fixes them, and is best made while it is empty. */
    public static long size() {
        return SIZE;
    }
}
