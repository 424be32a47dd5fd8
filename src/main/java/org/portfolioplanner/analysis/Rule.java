package org.portfolioplanner.analysis;

import org.apiguardian.api.API;

/** The part of a rule that has a released name. The rest is in the conflict package. */
@API(status = API.Status.INTERNAL)
public interface Rule {
    /** Rules of a kind are tried together, in this order. */
    enum Kind {
        BUDGET,
        BALANCE,
        MANDATORY,
        OTHER
    }

    default Kind kind() {
        return Kind.OTHER;
    }
}
