package org.portfolioplanner.rules;

import static java.util.Objects.requireNonNull;
import static org.portfolioplanner.rules.Wording.exact;

import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.When;

/** Limits and broken rules in a manager's words. */
@API(status = API.Status.INTERNAL)
public final class RuleWording {
    static final String WHOLE_PLAN = "Whole plan";
    static final String TOTAL_BUDGET = "Total budget";
    static final String TIGHTEST_YEARS = "Your yearly limits, each in its tightest year";

    static final String TIGHTEST_PERIODS = "Your repeating limits, each at its tightest";

    private final Portfolio portfolio;
    private final Plan plan;
    private final Map<String, Project> projects;

    RuleWording(Portfolio portfolio, Plan plan) {
        this.portfolio = portfolio;
        this.plan = plan;
        projects = portfolio.projectsById();
    }

    /** The category, the resource or what an own limit is about; empty for a limit on the whole plan. */
    public static String subject(LimitId limit) {
        OwnLimit own = limit.own();
        return own == null ? limit.subject() : OwnLimitWording.subject(own, limit.calendar());
    }

    /** Such as "2028" or "Mar 2028". */
    public static String time(LimitId limit) {
        return TimeWording.span(limit.first(), limit.last(), limit.calendar());
    }

    /** What follows "the", as in "raise the 2028 budget". */
    public static String name(LimitId limit) {
        return switch (limit.kind()) {
            case ANNUAL_BUDGET -> time(limit) + " budget";
            case TOTAL_BUDGET -> "total budget";
            case CAPACITY -> time(limit) + " capacity of " + subject(limit);
            case CATEGORY_MINIMUM, OWN_MINIMUM -> "minimum for " + subject(limit);
            case CATEGORY_MAXIMUM, OWN_MAXIMUM -> "maximum for " + subject(limit);
            case OWN_REPEATED_MINIMUM -> time(limit) + " minimum for " + subject(limit);
            case OWN_REPEATED_MAXIMUM -> time(limit) + " maximum for " + subject(limit);
            case RISK_CAP -> "cap on high-risk spend" + in(subject(limit));
        };
    }

    /** The name by itself, for a table. */
    public static String title(LimitId limit) {
        return Wording.sentenceCase(name(limit));
    }

    /** Every digit. */
    public static String text(Figure figure) {
        return figure.isShare() ? Wording.percent(figure.value()) : exact(figure.value());
    }

    private static String in(String category) {
        return category.isEmpty() ? "" : " in " + category;
    }

    /** Without a full stop. */
    String sentence(Violation violation) {
        if (violation instanceof Violation.OfLimit limit) {
            return sentence(limit);
        }
        return violation instanceof Violation.OfProject project
                ? sentence(project)
                : sentence(((Violation.OfLink) violation).link());
    }

    private String sentence(Violation.OfLimit broken) {
        LimitId limit = broken.limit();
        String by = " is " + exact(broken.used().subtract(broken.allowed()).abs());
        return switch (limit.kind()) {
                    case ANNUAL_BUDGET ->
                        time(limit) + by + " over its budget"
                                + (portfolio.carryOver() && limit.from() > portfolio.firstYear()
                                        ? " and carry-over"
                                        : "");
                    case TOTAL_BUDGET -> "The plan" + by + " over the total budget";
                    case CAPACITY -> "The use of " + subject(limit) + " in " + time(limit) + by + " over its capacity";
                    case CATEGORY_MINIMUM -> subject(limit) + by + " under its minimum";
                    case CATEGORY_MAXIMUM -> subject(limit) + by + " over its maximum";
                    case OWN_MINIMUM -> Wording.sentenceCase(subject(limit)) + by + " under its minimum";
                    case OWN_MAXIMUM -> Wording.sentenceCase(subject(limit)) + by + " over its maximum";
                    case OWN_REPEATED_MINIMUM ->
                        "In " + time(limit) + ", " + subject(limit) + by + " under its minimum";
                    case OWN_REPEATED_MAXIMUM -> "In " + time(limit) + ", " + subject(limit) + by + " over its maximum";
                    case RISK_CAP ->
                        "High-risk spend" + in(subject(limit)) + by + " over its " + stated(limit) + " cap";
                }
                + " of " + exact(broken.allowed());
    }

    private String stated(LimitId id) {
        return LimitList.of(portfolio).stream()
                .filter(limit -> limit.id().equals(id))
                .map(limit -> text(requireNonNull(limit.stated())))
                .findFirst()
                .orElseThrow();
    }

    private String sentence(Violation.OfProject broken) {
        String id = broken.id();
        return switch (broken.fault()) {
            case UNKNOWN -> id + " is in the plan but is not a project";
            case MANDATORY_BUT_OUT -> label(id) + " is mandatory but is not in the plan";
            case EXCLUDED_BUT_IN -> label(id) + " is excluded but is in the plan";
            case OUTSIDE_HORIZON ->
                label(id) + " runs from " + time(option(id).start()) + " to "
                        + time(option(id).finish()) + ", outside the horizon of " + portfolio.firstYear() + " to "
                        + portfolio.lastYear();
            case TOO_EARLY ->
                starts(id) + ", before its earliest start of "
                        + time(project(id).window().earliestStart());
            case TOO_LATE ->
                starts(id) + ", after its latest start of "
                        + time(project(id).window().latestStart());
            case AFTER_LAST_START -> starts(id) + ", but no project may start after " + portfolio.lastStartYear();
            case FINISHES_LATE ->
                label(id) + " finishes in " + time(option(id).finish()) + ", after its latest finish of "
                        + time(project(id).window().latestFinish());
            case WRONG_VARIANT ->
                label(id) + " is planned "
                        + TimeWording.manner(plan.placementOf(id).variant(), null)
                        + ", which is not a way open to it";
            case WRONG_SHARE ->
                label(id) + " is funded at "
                        + Wording.percent(plan.placementOf(id).share()) + ", which is not a share open to it";
        };
    }

    private Option option(String id) {
        return new Options(portfolio).at(project(id), plan.placementOf(id));
    }

    private String time(int period) {
        return TimeWording.label(period, portfolio.timeline());
    }

    private String time(@Nullable When when) {
        return TimeWording.label(requireNonNull(when), portfolio.calendar());
    }

    private String sentence(Link link) {
        return switch (link.kind()) {
            case AFTER, REQUIRES ->
                plan.selects(link.other())
                        ? starts(link.project()) + ", but must wait for " + label(link.other()) + " until "
                                + time(option(link.other()).finish() + 1 + link.lag())
                        : label(link.project()) + " needs " + label(link.other()) + ", which is not in the plan";
            case AT_MOST_ONE -> group(link, " may");
            case EXACTLY_ONE, ALL_OR_NONE, AT_LEAST_ONE -> group(link, " must");
            case REQUIRES_ANY -> Wording.link(link, this::label) + ", but none is in the plan";
        };
    }

    private String group(Link link, String verb) {
        return Wording.link(link, this::label) + verb + " be chosen, but the plan has "
                + link.projects().stream().filter(plan::selects).count();
    }

    private String starts(String id) {
        return label(id) + " starts in " + time(option(id).start());
    }

    private String label(String id) {
        return project(id).label();
    }

    private Project project(String id) {
        return requireNonNull(projects.get(id), id);
    }

    /** A limit as one of the inputs, grouped with its subject's others. */
    public static String label(LimitId limit) {
        return switch (limit.kind()) {
            case ANNUAL_BUDGET -> "Budget " + time(limit);
            case TOTAL_BUDGET -> TOTAL_BUDGET;
            case CAPACITY -> subject(limit) + " capacity " + time(limit);
            case CATEGORY_MINIMUM -> subject(limit) + ": minimum";
            case CATEGORY_MAXIMUM -> subject(limit) + ": maximum";
            case OWN_MINIMUM -> Wording.sentenceCase(subject(limit)) + ": minimum";
            case OWN_MAXIMUM -> Wording.sentenceCase(subject(limit)) + ": maximum";
            case OWN_REPEATED_MINIMUM -> Wording.sentenceCase(subject(limit)) + ": minimum " + time(limit);
            case OWN_REPEATED_MAXIMUM -> Wording.sentenceCase(subject(limit)) + ": maximum " + time(limit);
            case RISK_CAP -> subject(limit).isEmpty() ? "High-risk cap" : subject(limit) + ": high-risk cap";
        };
    }

    /** That of the group which the limit is shown in. */
    static String groupTitle(Limit limit) {
        LimitId id = limit.id();
        return id.kind() == LimitKind.OWN_MINIMUM || id.kind() == LimitKind.OWN_MAXIMUM
                ? "Your limits"
                : !subject(id).isEmpty()
                        ? (id.kind() == LimitKind.CAPACITY ? subject(id) : Wording.sentenceCase(subject(id)))
                        : limit.span() == Limit.Span.SERIES
                                ? Wording.sentenceCase(id.kind().code())
                                : "All years together";
    }

    /** The limit's own line in its group. */
    static String usageName(Limit limit) {
        LimitId id = limit.id();
        return limit.span() == Limit.Span.SERIES
                ? groupTitle(limit) + (id.kind().isOwn() ? " in " : " ") + time(id)
                : subject(id).isEmpty() ? title(id) : Wording.sentenceCase(subject(id));
    }
}
