package org.longstep.internal.flags;

/** A mistake on the command line; the message is one line fit to show. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }
}
