package org.portfolioplanner.rules;

import org.apiguardian.api.API;

/**
 * Where in a portfolio something is, free of any file format: each reader turns it into a line or a cell.
 *
 * @param index the position within the section from 0, or -1 for the section as a whole
 * @param field the field's name in the .portfolio format, or "" for the whole entry; a key within it follows a dot
 */
public record Place(Section section, int index, String field) {
    /** The parts of a portfolio. An index into budgets is a year. */
    public enum Section {
        SETTINGS,
        BUDGETS,
        CATEGORIES,
        RESOURCES,
        PROJECTS,
        LINKS,
        @API(status = API.Status.INTERNAL)
        LIMITS,
        /** An index is a criterion's. */
        @API(status = API.Status.INTERNAL)
        SCORING,
        @API(status = API.Status.INTERNAL)
        UNCERTAINTY
    }

    public static Place setting(String field) {
        return new Place(Section.SETTINGS, -1, field);
    }

    public static Place whole(Section section) {
        return new Place(section, -1, "");
    }

    public Place at(String otherField) {
        return new Place(section, index, otherField);
    }
}
