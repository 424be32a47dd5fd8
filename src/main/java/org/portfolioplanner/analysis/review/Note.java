package org.portfolioplanner.analysis.review;

import java.math.BigDecimal;
import java.util.List;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Project;

/**
 * One thing to query in a plan.
 *
 * @param projects those that it is about, in the portfolio's order; none if it is about the whole plan
 * @param year the year that its cause names, or 0
 * @param amount the money that its cause names, or 0
 * @param resources those whose capacity is in the way
 */
@API(status = API.Status.INTERNAL)
public record Note(Cause cause, List<Project> projects, int year, BigDecimal amount, List<String> resources) {
    public enum Kind {
        NOTHING_BINDS("nothingBinds"),
        PAST("past"),
        FREE_MONEY("freeMoney"),
        CANNOT_FIT("cannotFit"),
        WAITS_TOO_LONG("waitsTooLong"),
        NO_COST("noCost");

        private final String code;

        Kind(String code) {
            this.code = code;
        }

        /** Its name in JSON. */
        public String code() {
            return code;
        }
    }

    /** Finer than a kind, since each has its own remedy. */
    public enum Cause {
        NO_BUDGET(Kind.NOTHING_BINDS),
        AMPLE_BUDGETS(Kind.NOTHING_BINDS),
        NO_VALUE(Kind.NOTHING_BINDS),
        /** The year is this year. */
        PAST_START(Kind.PAST),
        /** The amount is what the projects bring in. */
        NEGATIVE_COST(Kind.FREE_MONEY),
        /** The year is the one that the plan must reach for all of the projects to finish. */
        HORIZON(Kind.CANNOT_FIT),
        /** The latest start is before the first year or the earliest start, so no longer plan would help. */
        DATES(Kind.CANNOT_FIT),
        /** It takes longer than its latest finish allows. */
        DEADLINE(Kind.CANNOT_FIT),
        /** Its earliest start is after the last year in which any project may start. */
        LAST_START(Kind.CANNOT_FIT),
        /** The amount is the total budget. */
        TOTAL_BUDGET(Kind.CANNOT_FIT),
        ANNUAL_BUDGETS(Kind.CANNOT_FIT),
        CAPACITY(Kind.CANNOT_FIT),
        /** The budgets allow some starts, and the capacities rule those out. */
        BUDGETS_AND_CAPACITY(Kind.CANNOT_FIT),
        /** Alone it would fit, but not after the projects that it follows. The year is as for {@link #HORIZON}. */
        WAIT_PAST_THE_END(Kind.WAITS_TOO_LONG),
        /** The projects that it follows take it past its own latest start or finish. */
        WAIT_PAST_ITS_DATES(Kind.WAITS_TOO_LONG),
        ZERO_COST(Kind.NO_COST);

        private final Kind kind;

        Cause(Kind kind) {
            this.kind = kind;
        }
    }

    public Note {
        projects = List.copyOf(projects);
        resources = List.copyOf(resources);
    }

    static Note of(Cause cause, List<Project> projects) {
        return new Note(cause, projects, 0, BigDecimal.ZERO, List.of());
    }

    Note withYear(int named) {
        return new Note(cause, projects, named, amount, resources);
    }

    Note withAmount(BigDecimal named) {
        return new Note(cause, projects, year, named, resources);
    }

    Note withResources(List<String> named) {
        return new Note(cause, projects, year, amount, named);
    }

    public Kind kind() {
        return cause.kind;
    }

    public List<String> projectIds() {
        return projects.stream().map(Project::id).toList();
    }
}
