package org.longstep.model;

/** Which dense loops run. All give the same bits. SIMD needs {@code --add-modules jdk.incubator.vector}. */
public enum KernelMode {
    /** Scalar at first, and SIMD once the JVM has done enough work for it to pay. */
    AUTO,
    /** SIMD from the start, where the module is present. */
    SIMD,
    /** Never SIMD. */
    SCALAR
}
