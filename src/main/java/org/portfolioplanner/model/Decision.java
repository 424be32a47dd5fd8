package org.portfolioplanner.model;

/** What the manager has already settled about a project. */
public enum Decision {
    OPTIONAL,
    INCLUDE,
    EXCLUDE
}
