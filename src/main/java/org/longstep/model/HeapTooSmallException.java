package org.longstep.model;

import org.longstep.internal.text.HeapAdvice;

/** The interior start was demanded, and its factorisation does not fit in the Java heap. */
public final class HeapTooSmallException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    /** Takes the bytes that the factorisation needs. */
    public HeapTooSmallException(long bytesNeeded) {
        super(
                bytesNeeded == Long.MAX_VALUE
                        ? "the interior start's factor is too large for a Java array; use the start auto or crash"
                        : "the interior start needs " + (1 + (bytesNeeded >> 20))
                                + " MB more than the model, in a Java heap of " + HeapAdvice.heapSize() + "; "
                                + HeapAdvice.remedy(bytesNeeded) + ", or use the start auto or crash");
    }
}
