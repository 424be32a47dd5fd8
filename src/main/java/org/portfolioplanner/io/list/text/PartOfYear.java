package org.portfolioplanner.io.list.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The month, quarter or half year that a title names.
 *
 * @param month its first, from 0; a project's own "Month 14" is 13
 * @param isNamed whether it is a month of the calendar, rather than one counted from the year's beginning
 */
@API(status = API.Status.INTERNAL)
public record PartOfYear(int month, int months, boolean isNamed) {
    /** In normalised text. */
    static final Pattern COUNTED = Pattern.compile(
            "\\b(?:(?:q|qtr|quarter|quartal|t|trim|trimestre|kw|h) [1-4]|[1-4] (?:(?:st|nd|rd|th) )?(?:q|qtr|quarter|quartal|trimestre)|(?:q|quarter) (?:[5-9]|1\\d)|(?:m|month) \\d{1,2}|\\d{1,2} 月)(?= |$)");

    /** Null if it names none. */
    public static @Nullable PartOfYear in(String title) {
        Matcher numbered = Years.MONTH_NUMBER.matcher(title);
        if (numbered.find() && (Integer.parseInt(numbered.group(1)) + 1) % 100 != Integer.parseInt(numbered.group(2))) {
            return new PartOfYear(Integer.parseInt(numbered.group(2)) - 1, 1, true);
        }
        Matcher counted = COUNTED.matcher(Vocabulary.normal(title));
        if (counted.find()) {
            String part = counted.group();
            int months = part.startsWith("h") ? 6 : part.startsWith("m") || part.endsWith("月") ? 1 : 3;
            return new PartOfYear(
                    months * Math.max(0, Integer.parseInt(part.replaceAll("\\D", "")) - 1), months, part.endsWith("月"));
        }
        int named = Years.monthIn(title);
        return named == 0 ? null : new PartOfYear(named - 1, 1, true);
    }
}
