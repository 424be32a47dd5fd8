package org.portfolioplanner.io.list;

import org.apiguardian.api.API;
import org.portfolioplanner.model.RangeEnd;

/** What a column of a list means. */
public enum Role {
    /** Nothing to the plan: it is kept with each project as one of the user's own columns. */
    IGNORED("Own column"),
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
    LATEST_START("Latest start"),
    @API(status = API.Status.INTERNAL)
    SPENT("Already spent"),
    @API(status = API.Status.INTERNAL)
    RANK("Rank, 1 is best"),
    @API(status = API.Status.INTERNAL)
    COST_LOW("Cost low"),
    @API(status = API.Status.INTERNAL)
    COST_HIGH("Cost high"),
    @API(status = API.Status.INTERNAL)
    BENEFIT_LOW("Benefit low"),
    @API(status = API.Status.INTERNAL)
    BENEFIT_HIGH("Benefit high"),
    @API(status = API.Status.INTERNAL)
    SUCCESS("Chance of success"),
    @API(status = API.Status.INTERNAL)
    DROPPED("Leave out");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    boolean allowsSeveral() {
        return this == IGNORED || this == DROPPED || this == SPENT || this == YEARLY_COST || this == INFLOW;
    }

    static Role of(RangeEnd end) {
        return switch (end) {
            case COST_LOW -> COST_LOW;
            case COST_HIGH -> COST_HIGH;
            case BENEFIT_LOW -> BENEFIT_LOW;
            case BENEFIT_HIGH -> BENEFIT_HIGH;
        };
    }

    boolean isCost() {
        return this == YEARLY_COST || this == TOTAL_COST;
    }

    public boolean isAmount() {
        return isCost() || this == NPV || this == BENEFIT || this == INFLOW || this == SPENT;
    }
}
