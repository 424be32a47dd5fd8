package org.portfolioplanner.io.sheet;

import org.apiguardian.api.API;

/** A sheet has no room for another row or column. */
@API(status = API.Status.INTERNAL)
public final class SheetFullException extends RuntimeException {
    private static final long serialVersionUID = 1;

    SheetFullException(String message) {
        super(message);
    }
}
