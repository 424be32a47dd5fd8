package org.portfolioplanner.io.list;

import org.apiguardian.api.API;

/** Where a project's value comes from when its list has no NPV. */
public enum Valuation {
    LATER("Decide later"),
    BENEFIT("Use the benefit column as it is"),
    BENEFIT_LESS_COST("Benefit minus cost"),
    INFLOWS("NPV from the yearly inflows, at this rate:"),
    EQUAL("Only count the projects, which drops the large ones first"),
    @API(status = API.Status.INTERNAL)
    RANK("From the rank: 1 for the last, 2 for the next, and so on"),
    /** No NPV: the caller gives the portfolio a score of its columns. */
    @API(status = API.Status.INTERNAL)
    SCORE("A score from these columns:");

    private final String label;

    Valuation(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Whether the mapping has the columns that this needs. */
    public boolean suits(Mapping mapping) {
        return switch (this) {
            case BENEFIT, BENEFIT_LESS_COST -> mapping.has(Role.BENEFIT);
            case INFLOWS -> mapping.has(Role.INFLOW) || mapping.has(Role.SAVINGS);
            case RANK -> mapping.has(Role.RANK);
            case LATER, EQUAL, SCORE -> true;
        };
    }
}
