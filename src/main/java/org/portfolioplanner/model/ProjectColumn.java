package org.portfolioplanner.model;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A project's columns that hold one value each, described once for the table, the workbook, the update from a newer list
 * and the comparison. Costs and uses have a column for each period instead.
 */
@API(status = API.Status.INTERNAL)
public enum ProjectColumn {
    ID("ID", "id", Type.TEXT),
    NAME("Name", "name", Type.TEXT),
    CATEGORY("Category", "category", Type.TEXT),
    NPV("NPV", "npv", Type.MONEY),
    RISK("Risk", "risk", Type.NUMBER),
    HIGH_RISK("High risk", "highRisk", Type.FLAG),
    DECISION("Decision", "decision", Type.DECISION),
    EARLIEST_START("Earliest start", "earliestStart", Type.WHEN),
    LATEST_START("Latest start", "latestStart", Type.WHEN),
    LATEST_FINISH("Latest finish", "latestFinish", Type.WHEN);

    public enum Type {
        TEXT,
        MONEY,
        NUMBER,
        FLAG,
        DECISION,
        WHEN;

        public boolean isNumeric() {
            return this == MONEY || this == NUMBER || this == WHEN;
        }
    }

    private final String title;
    private final String field;
    private final Type type;

    ProjectColumn(String title, String field, Type type) {
        this.title = title;
        this.field = field;
        this.type = type;
    }

    public String title() {
        return title;
    }

    /** Its name in a .portfolio file, and in findings. */
    public String field() {
        return field;
    }

    public Type type() {
        return type;
    }

    public @Nullable Object of(Project project) {
        return switch (this) {
            case ID -> project.id();
            case NAME -> project.name();
            case CATEGORY -> project.category();
            case NPV -> project.npv();
            case RISK -> project.risk();
            case HIGH_RISK -> project.highRisk();
            case DECISION -> project.decision();
            case EARLIEST_START -> project.window().earliestStart();
            case LATEST_START -> project.window().latestStart();
            case LATEST_FINISH -> project.window().latestFinish();
        };
    }

    public Project.Builder copy(Project from, Project.Builder to) {
        return switch (this) {
            case ID -> to.id(from.id());
            case NAME -> to.name(from.name());
            case CATEGORY -> to.category(from.category());
            case NPV -> to.npv(from.npv());
            case RISK -> to.risk(from.risk());
            case HIGH_RISK -> to.highRisk(from.highRisk());
            case DECISION -> to.decision(from.decision());
            case EARLIEST_START ->
                to.window(to.window().withEarliestStart(from.window().earliestStart()));
            case LATEST_START ->
                to.window(to.window().withLatestStart(from.window().latestStart()));
            case LATEST_FINISH ->
                to.window(to.window().withLatestFinish(from.window().latestFinish()));
        };
    }
}
