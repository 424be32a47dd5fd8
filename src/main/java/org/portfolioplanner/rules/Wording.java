package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Range;

/** Numbers and lists as messages write them. */
public final class Wording {
    private static final int MOST_LISTED = 12;

    private static volatile Notation notation = new Notation(Locale.ROOT);

    private Wording() {}

    /** The window writes numbers as its user does. The commands never call this, since programs read their output. */
    @API(status = API.Status.INTERNAL)
    public static void writeNumbersFor(Locale reader) {
        notation = new Notation(reader);
    }

    @API(status = API.Status.INTERNAL)
    public static Notation notation() {
        return notation;
    }

    public static String exact(BigDecimal number) {
        return notation.exact(number);
    }

    public static String count(long number) {
        return exact(BigDecimal.valueOf(number));
    }

    /** "1 project", "2 projects". */
    public static String count(long number, String noun) {
        return count(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** To two decimals, or to four significant digits for a figure so small that this shows more. */
    public static BigDecimal round(BigDecimal number) {
        return Notation.round(number);
    }

    public static String rounded(BigDecimal number) {
        return notation.rounded(number);
    }

    /** A fraction of one as an exact percentage. */
    public static String percent(BigDecimal fraction) {
        return exact(fraction.movePointRight(2)) + "%";
    }

    /** A part's share of a whole, to one decimal. */
    public static String share(BigDecimal part, BigDecimal whole) {
        return whole.signum() == 0 ? "0%" : percent(part.divide(whole, 3, RoundingMode.HALF_EVEN));
    }

    /** "A, B and C"; a long list ends with a count of the rest. */
    public static String list(List<String> items) {
        return list(items, MOST_LISTED);
    }

    /** With at most so many named. */
    @API(status = API.Status.INTERNAL)
    public static String list(List<String> items, int most) {
        if (items.size() <= 1) {
            return String.join("", items);
        }
        if (items.size() > most) {
            return String.join(", ", items.subList(0, most)) + " and " + count(items.size() - most) + " more";
        }
        return String.join(", ", items.subList(0, items.size() - 1)) + " and " + items.get(items.size() - 1);
    }

    /** Writes a column's figures with one number of decimals, so that they line up. */
    public static Function<BigDecimal, String> alike(Stream<BigDecimal> column) {
        List<BigDecimal> figures = column.toList();
        BigDecimal largest = figures.stream()
                .map(BigDecimal::abs)
                .max(Comparator.naturalOrder())
                .orElse(BigDecimal.ZERO);
        int worthShowing = Math.max(2, 4 - Notation.wholeDigits(largest));
        int decimals = Math.min(
                worthShowing,
                figures.stream()
                        .mapToInt(figure ->
                                Math.max(0, figure.stripTrailingZeros().scale()))
                        .max()
                        .orElse(0));
        return figure -> notation.fixed(figure.setScale(decimals, RoundingMode.HALF_UP));
    }

    /** A link in words, by project ID. */
    public static String link(Link link) {
        return link(link, id -> id);
    }

    /** A link in words; {@code name} says what to call each project. */
    public static String link(Link link, UnaryOperator<String> name) {
        return link(link, name, PlanCalendar.YEARS);
    }

    /** With its lag in that calendar's periods. */
    @API(status = API.Status.INTERNAL)
    public static String link(Link link, UnaryOperator<String> name, PlanCalendar calendar) {
        List<String> names = link.projects().stream().map(name).toList();
        return switch (link.kind()) {
            case AFTER ->
                names.get(0) + " starts "
                        + (link.lag() == 0
                                ? "after " + names.get(1) + " ends"
                                : link.lag() > 0
                                        ? "at least " + TimeWording.length(link.lag(), calendar) + " after "
                                                + names.get(1) + " ends"
                                        : "at most " + TimeWording.length(-link.lag(), calendar) + " before "
                                                + names.get(1) + " ends");
            case REQUIRES -> names.get(0) + " requires " + names.get(1);
            case REQUIRES_ANY ->
                names.get(0) + " requires " + (names.size() > 2 ? "at least one of " : "")
                        + list(names.subList(1, names.size()));
            case AT_LEAST_ONE, AT_MOST_ONE, EXACTLY_ONE, ALL_OR_NONE ->
                link.kind().label() + " of " + list(names);
        };
    }

    public static String sentenceCase(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    public static String certainty(boolean proven) {
        return proven ? "Proven" : "Estimate";
    }

    /** A title without its first capital, unless it is all capitals. */
    @API(status = API.Status.INTERNAL)
    public static String midSentence(String title) {
        return title.equals(title.toUpperCase(Locale.ROOT)) ? title : title.toLowerCase(Locale.ROOT);
    }

    /** Such as "-15% to +30%". */
    @API(status = API.Status.INTERNAL)
    public static String range(Range range) {
        return range.equals(Range.CERTAIN)
                ? "None"
                : percent(range.low().subtract(BigDecimal.ONE)) + " to +"
                        + percent(range.high().subtract(BigDecimal.ONE));
    }
}
