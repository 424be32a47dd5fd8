package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.When;

/** The user's own limits in words. */
@API(status = API.Status.INTERNAL)
public final class OwnLimitWording {
    private static final int MOST_NAMED = 4;

    private OwnLimitWording() {}

    /** Such as "Spend on Ward = North is at least 5% of all spend in each year", without a full stop. */
    public static String sentence(OwnLimit limit, PlanCalendar calendar) {
        List<SpendLimit> figures =
                Stream.of(limit.min(), limit.max()).filter(Objects::nonNull).toList();
        boolean isShare = figures.stream().anyMatch(SpendLimit::isShare);

        String words = limit.of().isCount() && !isShare && !figures.isEmpty()
                ? headCount(limit, figures.get(figures.size() - 1).value().compareTo(BigDecimal.ONE) == 0)
                : quantity(limit) + " is " + bounds(limit);
        return Wording.sentenceCase(words) + when(limit, calendar);
    }

    /** Everything that tells it from another limit, apart from its figures. */
    public static String title(OwnLimit limit, PlanCalendar calendar) {
        return Wording.sentenceCase(
                (limit.name().isEmpty() ? "" : limit.name() + ", ") + quantity(limit) + when(limit, calendar));
    }

    /** What follows "the minimum for": its name, or else what it measures. */
    public static String subject(OwnLimit limit, PlanCalendar calendar) {
        // A repair goes on "by 16", which must not follow "by 2030".
        String years = limit.repeats() ? "" : when(limit, calendar).replace(" by ", " up to ");
        return !limit.name().isEmpty() ? limit.name() : quantity(limit) + years;
    }

    /** Such as "at most 4 projects in Civil are selected". */
    private static String headCount(OwnLimit limit, boolean one) {
        List<String> ids = limit.scope().projects();
        boolean atAnyTime = !limit.repeats() && limit.from() == null && limit.to() == null;
        String verb = atAnyTime
                ? (one ? "is selected" : "are selected")
                : (limit.of() == OwnLimit.Quantity.COUNT ? "run" : "start") + (one ? "s" : "");
        return bounds(limit) + (ids != null ? " of " + named(ids) : one ? " project" : " projects")
                + conditions(limit.scope()) + " " + verb;
    }

    /** Such as "spend on Civil". */
    public static String quantity(OwnLimit limit) {
        Scope scope = limit.scope();
        List<String> ids = scope.projects();
        String among = (ids == null ? "" : " among " + named(ids)) + conditions(scope);
        return switch (limit.of()) {
            case SPEND -> "spend" + (scope.equals(Scope.ALL) ? "" : " on " + scope(scope));
            case COUNT -> "the number of projects" + among;
            case STARTS -> "the number of starts" + among;
            case FIELD -> "total " + limit.field() + (scope.equals(Scope.ALL) ? "" : " of " + scope(scope));
        };
    }

    private static String bounds(OwnLimit limit) {
        SpendLimit min = limit.min();
        SpendLimit max = limit.max();
        if (min == null) {
            return max == null ? "not limited" : "at most " + text(max) + base(limit, max);
        }
        if (max == null || min.equals(max)) {
            return (max == null ? "at least " : "exactly ") + text(min) + base(limit, min);
        }
        return min.isShare() == max.isShare()
                ? "between " + text(min) + " and " + text(max) + base(limit, max)
                : "at least " + text(min) + base(limit, min) + " and at most " + text(max) + base(limit, max);
    }

    /** A category's share may be of the budget, so these say what they are of. */
    private static String base(OwnLimit limit, SpendLimit figure) {
        return !figure.isShare()
                ? ""
                : switch (limit.of()) {
                    case SPEND -> " of all spend";
                    case COUNT -> " of all selected";
                    case STARTS -> " of all starts";
                    case FIELD -> " of the plan's total";
                };
    }

    /** Empty for all projects. */
    public static String scope(Scope scope) {
        List<String> ids = scope.projects();
        // The first condition needs no "in" or "with" before it.
        return ids != null ? named(ids) + conditions(scope) : conditions(scope).replaceFirst("^ (in|with) ", "");
    }

    /** What a scope's words only count, as in "and 5 more". */
    public static String unnamed(Scope scope) {
        return Stream.concat(
                        Stream.of(scope.projects(), scope.categories()).filter(Objects::nonNull),
                        scope.where().values().stream()
                                .map(values ->
                                        values.stream().map(FieldValue::text).toList()))
                .filter(names -> names.size() > MOST_NAMED + 1)
                .flatMap(names -> names.stream().skip(MOST_NAMED))
                .collect(Collectors.joining(", "));
    }

    private static String conditions(Scope scope) {
        List<String> categories = scope.categories();
        String columns = scope.where().entrySet().stream()
                .map(condition -> condition.getKey() + " = "
                        + either(
                                condition.getValue().stream()
                                        .map(FieldValue::text)
                                        .toList(),
                                "blank"))
                .collect(Collectors.joining(" and "));
        return (categories == null ? "" : " in " + either(categories, "no category"))
                + (columns.isEmpty() ? "" : " with " + columns);
    }

    private static String named(List<String> ids) {
        return ids.isEmpty() ? "no project" : brief(ids, " and ");
    }

    private static String either(List<String> values, String blank) {
        return values.isEmpty()
                ? "nothing"
                : brief(
                        values.stream()
                                .map(value -> value.isEmpty() ? blank : value)
                                .toList(),
                        " or ");
    }

    private static String brief(List<String> names, String conjunction) {
        int last = Math.min(names.size() - 1, MOST_NAMED);
        String end = names.size() - last > 1 ? Wording.count(names.size() - last) + " more" : names.get(last);
        return last == 0 ? end : String.join(", ", names.subList(0, last)) + conjunction + end;
    }

    private static String when(OwnLimit limit, PlanCalendar calendar) {
        When first = limit.from();
        When last = limit.to();
        String from = first == null ? null : TimeWording.label(first, calendar);
        String to = last == null ? null : TimeWording.label(last, calendar);
        boolean eachPeriod = limit.repeat() == OwnLimit.Repeat.EACH_PERIOD;
        // A year may hold several periods, and a year that begins with a period runs past it.
        if (first != null
                && first.equals(last)
                && (!limit.repeats() || calendar.isYearly() || first.isYear() != eachPeriod)) {
            return " in " + from;
        }
        if (limit.repeats()) {
            return " in each " + (eachPeriod ? TimeWording.unit(calendar) : "year")
                    + (from == null ? "" : " from " + from)
                    + (to == null ? "" : (from == null ? " up to " : " to ") + to);
        }
        return from == null ? (to == null ? "" : " by " + to) : " from " + from + (to == null ? " on" : " to " + to);
    }

    private static String text(SpendLimit figure) {
        return RuleWording.text(new Figure(figure.value(), figure.isShare()));
    }
}
