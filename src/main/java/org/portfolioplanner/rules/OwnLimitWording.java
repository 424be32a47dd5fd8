package org.portfolioplanner.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.SpendLimit;

/** The user's own limits in words. */
@API(status = API.Status.INTERNAL)
public final class OwnLimitWording {
    private static final int MOST_NAMED = 3;

    private OwnLimitWording() {}

    /** Such as "Spend on Ward = North is at least 5% in each year", without a full stop. */
    public static String sentence(OwnLimit limit) {
        SpendLimit min = limit.min();
        SpendLimit max = limit.max();
        String figures = min == null
                ? (max == null ? "not limited" : "at most " + text(max))
                : max == null ? "at least " + text(min) : "from " + text(min) + " to " + text(max);
        return Wording.sentenceCase(quantity(limit)) + " is " + figures + (limit.eachYear() ? " in each year" : "")
                + years(limit);
    }

    /** What follows "the minimum for": its name, or else what it measures. */
    static String subject(OwnLimit limit) {
        return !limit.name().isEmpty() ? limit.name() : quantity(limit) + (limit.eachYear() ? "" : years(limit));
    }

    private static String quantity(OwnLimit limit) {
        String scope = scope(limit.scope());
        return switch (limit.of()) {
            case SPEND -> "spend" + (scope.isEmpty() ? "" : " on " + scope);
            case COUNT -> "the number of projects" + (scope.isEmpty() ? "" : " among " + scope);
            case STARTS -> "the number of starts" + (scope.isEmpty() ? "" : " among " + scope);
            case FIELD -> "total " + limit.field() + (scope.isEmpty() ? "" : " of " + scope);
        };
    }

    /** Empty for all projects. */
    public static String scope(Scope scope) {
        List<String> parts = new ArrayList<>();
        List<String> ids = scope.projects();
        if (ids != null) {
            parts.add(
                    ids.size() > MOST_NAMED
                            ? String.join(", ", ids.subList(0, MOST_NAMED)) + " and " + (ids.size() - MOST_NAMED)
                                    + " more"
                            : ids.isEmpty() ? "no project" : Wording.list(ids));
        }
        List<String> categories = scope.categories();
        if (categories != null) {
            parts.add(either(categories));
        }
        scope.where()
                .forEach((title, values) -> parts.add(title + " = "
                        + either(values.stream().map(FieldValue::text).toList())));
        return String.join(" with ", parts);
    }

    private static String either(List<String> values) {
        return values.isEmpty()
                ? "nothing"
                : values.stream()
                        .map(value -> value.isEmpty() ? "blank" : value)
                        .collect(Collectors.joining(" or "));
    }

    private static String years(OwnLimit limit) {
        Integer from = limit.from();
        Integer to = limit.to();
        if (from == null) {
            return to == null ? "" : (limit.eachYear() ? " to " : " by ") + to;
        }
        return from.equals(to) && !limit.eachYear() ? " in " + from : " from " + from + (to == null ? "" : " to " + to);
    }

    private static String text(SpendLimit figure) {
        return RuleWording.text(new Figure(figure.value(), figure.isShare()));
    }
}
