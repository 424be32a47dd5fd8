package org.portfolioplanner.io.list;

import java.util.Set;
import org.apiguardian.api.API;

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
    DROPPED("Leave out"),
    @API(status = API.Status.INTERNAL)
    STATUS("Status"),
    @API(status = API.Status.INTERNAL)
    SAVINGS("Yearly savings"),
    @API(status = API.Status.INTERNAL)
    LIFE("Life in years"),
    @API(status = API.Status.INTERNAL)
    DUE("Due date"),
    @API(status = API.Status.INTERNAL)
    EFFORT("People or effort");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    boolean allowsSeveral() {
        return Set.of(IGNORED, DROPPED, SPENT, YEARLY_COST, INFLOW, STATUS, EFFORT)
                .contains(this);
    }

    @API(status = API.Status.INTERNAL)
    public boolean isCost() {
        return this == YEARLY_COST || this == TOTAL_COST;
    }

    public boolean isAmount() {
        return isCost() || this == NPV || this == BENEFIT || this == INFLOW || this == SPENT || this == SAVINGS;
    }
}
