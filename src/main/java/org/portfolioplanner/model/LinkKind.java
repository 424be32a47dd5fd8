package org.portfolioplanner.model;

import org.apiguardian.api.API;

/** The ways in which projects can be tied together. */
public enum LinkKind {
    AFTER("After"),
    REQUIRES("Requires"),
    AT_MOST_ONE("At most one"),
    EXACTLY_ONE("Exactly one"),
    ALL_OR_NONE("All or none"),
    @API(status = API.Status.INTERNAL)
    AT_LEAST_ONE("At least one"),
    @API(status = API.Status.INTERNAL)
    REQUIRES_ANY("Requires any");

    private final String label;

    LinkKind(String label) {
        this.label = label;
    }

    /** The name shown in the window and in workbooks. */
    public String label() {
        return label;
    }

    public boolean isGroup() {
        return switch (this) {
            case AFTER, REQUIRES, REQUIRES_ANY -> false;
            case AT_LEAST_ONE, AT_MOST_ONE, EXACTLY_ONE, ALL_OR_NONE -> true;
        };
    }
}
