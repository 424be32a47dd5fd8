package org.portfolioplanner.rules;

import static java.util.Objects.requireNonNull;
import static org.portfolioplanner.rules.Wording.exact;

import java.util.Map;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;

/** Limits and broken rules in a manager's words. */
@API(status = API.Status.INTERNAL)
public final class RuleWording {
    private final Portfolio portfolio;
    private final Plan plan;
    private final Map<String, Project> projects;

    RuleWording(Portfolio portfolio, Plan plan) {
        this.portfolio = portfolio;
        this.plan = plan;
        projects = portfolio.projectsById();
    }

    /** What follows "the", as in "raise the 2028 budget". */
    public static String name(LimitId limit) {
        return switch (limit.kind()) {
            case ANNUAL_BUDGET -> limit.from() + " budget";
            case TOTAL_BUDGET -> "total budget";
            case CAPACITY -> limit.from() + " capacity of " + limit.subject();
            case CATEGORY_MINIMUM, OWN_MINIMUM -> "minimum for " + limit.subject();
            case CATEGORY_MAXIMUM, OWN_MAXIMUM -> "maximum for " + limit.subject();
            case OWN_YEARLY_MINIMUM -> limit.from() + " minimum for " + limit.subject();
            case OWN_YEARLY_MAXIMUM -> limit.from() + " maximum for " + limit.subject();
            case RISK_CAP -> "cap on high-risk spend" + in(limit.subject());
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
                        limit.from() + by + " over its budget"
                                + (portfolio.carryOver() && limit.from() > portfolio.firstYear()
                                        ? " and carry-over"
                                        : "");
                    case TOTAL_BUDGET -> "The plan" + by + " over the total budget";
                    case CAPACITY ->
                        "The use of " + limit.subject() + " in " + limit.from() + by + " over its capacity";
                    case CATEGORY_MINIMUM -> limit.subject() + by + " under its minimum";
                    case CATEGORY_MAXIMUM -> limit.subject() + by + " over its maximum";
                    case OWN_MINIMUM -> Wording.sentenceCase(limit.subject()) + by + " under its minimum";
                    case OWN_MAXIMUM -> Wording.sentenceCase(limit.subject()) + by + " over its maximum";
                    case OWN_YEARLY_MINIMUM ->
                        "In " + limit.from() + ", " + limit.subject() + by + " under its minimum";
                    case OWN_YEARLY_MAXIMUM -> "In " + limit.from() + ", " + limit.subject() + by + " over its maximum";
                    case RISK_CAP ->
                        "High-risk spend" + in(limit.subject()) + by + " over its " + stated(limit) + " cap";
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
                label(id) + " runs from " + plan.startOf(id) + " to "
                        + option(id).finishYear() + ", outside the horizon of "
                        + portfolio.firstYear() + " to " + portfolio.lastYear();
            case TOO_EARLY ->
                starts(id) + ", before its earliest start of " + project(id).earliestStart();
            case TOO_LATE ->
                starts(id) + ", after its latest start of " + project(id).latestStart();
        };
    }

    private Option option(String id) {
        return new Options(portfolio).at(project(id), plan.startOf(id));
    }

    private String sentence(Link link) {
        return switch (link.kind()) {
            case AFTER, REQUIRES ->
                plan.selects(link.other())
                        ? starts(link.project()) + ", but must wait for " + label(link.other()) + " until "
                                + (option(link.other()).finishYear() + 1 + link.lag())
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
        return label(id) + " starts in " + plan.startOf(id);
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
            case ANNUAL_BUDGET -> "Budget " + limit.from();
            case TOTAL_BUDGET -> "Total budget";
            case CAPACITY -> limit.subject() + " capacity " + limit.from();
            case CATEGORY_MINIMUM -> limit.subject() + ": minimum";
            case CATEGORY_MAXIMUM -> limit.subject() + ": maximum";
            case OWN_MINIMUM -> Wording.sentenceCase(limit.subject()) + ": minimum";
            case OWN_MAXIMUM -> Wording.sentenceCase(limit.subject()) + ": maximum";
            case OWN_YEARLY_MINIMUM -> Wording.sentenceCase(limit.subject()) + ": minimum " + limit.from();
            case OWN_YEARLY_MAXIMUM -> Wording.sentenceCase(limit.subject()) + ": maximum " + limit.from();
            case RISK_CAP -> limit.subject().isEmpty() ? "High-risk cap" : limit.subject() + ": high-risk cap";
        };
    }
}
