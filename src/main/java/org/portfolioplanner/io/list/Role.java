package org.portfolioplanner.io.list;

/** What a column of a list means. */
public enum Role {
    IGNORED("Not used"),
    ID("ID"),
    NAME("Name"),
    CATEGORY("Category"),
    NPV("NPV"),
    BENEFIT("Benefit, score"),
    YEARLY_COST("Yearly cost"),
    TOTAL_COST("Cost"),
    YEAR("Year"),
    DURATION("Duration"),
    START("Start date"),
    END("End date"),
    INFLOW("Yearly inflow"),
    RISK("Risk"),
    PREDECESSORS("Predecessors"),
    DECISION("Decision"),
    EARLIEST_START("Earliest start"),
    LATEST_START("Latest start");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    boolean allowsSeveral() {
        return this == IGNORED || this == YEARLY_COST || this == INFLOW;
    }

    boolean isCost() {
        return this == YEARLY_COST || this == TOTAL_COST;
    }

    public boolean isAmount() {
        return isCost() || this == NPV || this == BENEFIT || this == INFLOW;
    }
}
