package org.portfolioplanner.ui.common;

import java.time.Month;
import java.time.YearMonth;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.TimeWording;

/** Reads a time as people write it, as the year or the period of the plan in which it falls. */
@API(status = API.Status.INTERNAL)
public final class DateText {
    private static final Pattern YEAR = Pattern.compile("(?i)FY ?(?:20)?(\\d\\d)");
    private static final Pattern QUARTER =
            Pattern.compile("(?i)(?:(?:FY)?(\\d{4})\\W*)?Q([1-4])(?:\\W+(?:FY)?(\\d{4}|\\d\\d))?");
    private static final Pattern TIME_OF_DAY = Pattern.compile("(?i)[ T]\\d\\d?:\\d\\d.*");
    private static final Pattern ORDINAL = Pattern.compile("(?i)(?<=\\d)(st|nd|rd|th)\\b");
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d{1,9}");
    private static final int CENTURY = 2000;

    private final Timeline timeline;
    private final PlanCalendar calendar;

    public DateText(Timeline timeline) {
        this.timeline = timeline;
        calendar = timeline.calendar();
    }

    /** The first period of a quarter that the plan divides. Null for empty text. */
    public @Nullable When beginning(String text) {
        return beginning(text, 0);
    }

    /** A month or a quarter that is given without its year is the first such from that period on. */
    public @Nullable When beginning(String text, int notBefore) {
        When when = read(text, notBefore);
        return when == null || when.isYear() ? when : timeline.when(timeline.firstPeriodOf(when));
    }

    public @Nullable When end(String text) {
        return end(text, 0);
    }

    public @Nullable When end(String text, int notBefore) {
        When when = read(text, notBefore);
        return when == null || when.isYear() ? when : timeline.when(timeline.lastPeriodOf(when));
    }

    /** For help and refusals. */
    public String example() {
        return TimeWording.label(timeline.periodsPerYear() / 4, timeline);
    }

    private @Nullable When read(String typed, int notBefore) {
        String text = Words.tidy(typed);
        if (text.isEmpty()) {
            return null;
        }
        When spelt = When.parse(text);
        Matcher fiscal = YEAR.matcher(text);
        Matcher quarter = QUARTER.matcher(text);
        When when = spelt != null
                ? spelt
                : fiscal.matches()
                        ? When.of(year(fiscal.group(1)))
                        : quarter.matches() ? quarter(quarter, notBefore) : month(text, notBefore);
        if (when == null) {
            throw new RefusedEditException("\"" + text + "\" is not a date. Enter one such as " + example()
                    + (calendar.isYearly() ? "." : ", or a year."));
        }
        return when;
    }

    private When quarter(Matcher spelling, int notBefore) {
        String year = spelling.group(1) != null ? spelling.group(1) : spelling.group(3);
        int part = Integer.parseInt(spelling.group(2)) - 1;
        return year != null
                ? new When(year(year), part, 4)
                : next(new When(timeline.yearOf(notBefore), part, 4), notBefore);
    }

    private When next(When when, int notBefore) {
        return timeline.lastPeriodOf(when) >= notBefore ? when : new When(when.year() + 1, when.part(), when.parts());
    }

    private @Nullable When month(String text, int notBefore) {
        List<String> numbers = new ArrayList<>();
        List<String> names = new ArrayList<>();
        WORD.matcher(ORDINAL.matcher(TIME_OF_DAY.matcher(text).replaceFirst("")).replaceAll(""))
                .results()
                .map(MatchResult::group)
                .forEach(word -> (Character.isLetter(word.charAt(0)) ? names : numbers).add(word));
        Month named = names.size() == 1 ? monthNamed(names.get(0)) : null;
        PlanCalendar months = calendar.withPeriodsPerYear(12);
        if (named != null && numbers.isEmpty()) {
            return next(
                    new When(
                            timeline.yearOf(notBefore),
                            months.periodOf(YearMonth.of(CENTURY, named)).part(),
                            12),
                    notBefore);
        }
        int count = numbers.size() + names.size();
        if (count < 2 || count > 3 || numbers.isEmpty() || (named == null && !names.isEmpty())) {
            return null;
        }
        boolean yearFirst = numbers.get(0).length() == 4;
        String year = numbers.remove(yearFirst ? 0 : numbers.size() - 1);
        List<Integer> rest = numbers.stream().map(Integer::valueOf).collect(Collectors.toCollection(ArrayList::new));
        int month = named != null
                ? named.getValue()
                : rest.remove(yearFirst || rest.size() == 1 || isMonthFirst(rest) ? 0 : 1);
        if ((year.length() != 2 && year.length() != 4) || month < 1 || month > 12) {
            return null;
        }
        YearMonth found = YearMonth.of(year(year), month);
        return rest.stream().allMatch(found::isValidDay) ? months.periodOf(found) : null;
    }

    /** The locale decides only where the date could be read two ways. */
    private static boolean isMonthFirst(List<Integer> two) {
        String pattern = DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                FormatStyle.SHORT, null, IsoChronology.INSTANCE, Locale.getDefault(Locale.Category.FORMAT));
        return two.get(0) <= 12 && (two.get(1) > 12 || pattern.indexOf('M') < pattern.indexOf('d'));
    }

    /** In English or the user's own language, whole or by its first letters. */
    private static @Nullable Month monthNamed(String word) {
        return Stream.of(Locale.ENGLISH, Locale.getDefault(Locale.Category.FORMAT))
                .flatMap(locale -> Stream.of(Month.values())
                        .filter(month -> word.length() >= 3
                                && Stream.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)
                                        .anyMatch(style -> Words.key(month.getDisplayName(style, locale))
                                                .startsWith(Words.key(word)))))
                .findFirst()
                .orElse(null);
    }

    private static int year(String digits) {
        return Integer.parseInt(digits) + (digits.length() == 2 ? CENTURY : 0);
    }
}
