package org.portfolioplanner.ui.workspace;

import org.apiguardian.api.API;
import org.portfolioplanner.rules.Place;

/** The pages, in the side bar's order. */
public enum PageId {
    PROJECTS("Inputs", "Projects"),
    CATEGORIES("Inputs", "Categories"),
    BUDGETS("Inputs", "Budgets"),
    LINKS("Inputs", "Links"),
    @API(status = API.Status.INTERNAL)
    LIMITS("Inputs", "Limits"),
    @API(status = API.Status.INTERNAL)
    VALUE("Inputs", "Value"),
    SETTINGS("Inputs", "Settings"),
    PLAN("Results", "Plan"),
    BALANCE("Results", "Balance"),
    NOT_SELECTED("Results", "Not selected"),
    BOTTLENECKS("Results", "Bottlenecks"),
    @API(status = API.Status.INTERNAL)
    RISK("Results", "Risk"),
    SCENARIOS("Explore", "Scenarios"),
    FRONTIER("Explore", "Frontier"),
    TUNING("Algorithms", "Tuning"),
    METHODS("Algorithms", "Compare methods");

    private final String group;
    private final String title;

    PageId(String group, String title) {
        this.group = group;
        this.title = title;
    }

    public String group() {
        return group;
    }

    public String title() {
        return title;
    }

    public boolean isInput() {
        return group.equals(PROJECTS.group);
    }

    public static PageId showing(Place place) {
        return switch (place.section()) {
            case SCORING -> VALUE;
            case SETTINGS -> SETTINGS;
            case UNCERTAINTY -> RISK;
            case BUDGETS, RESOURCES -> BUDGETS;
            case CATEGORIES -> CATEGORIES;
            case PROJECTS -> PROJECTS;
            case LINKS -> LINKS;
            case LIMITS -> LIMITS;
        };
    }
}
