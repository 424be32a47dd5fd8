package org.portfolioplanner.document;

/** An edit cannot be made. The message says why, and what to enter instead. */
public final class RefusedEditException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public RefusedEditException(String message) {
        super(message, null, false, false);
    }
}
