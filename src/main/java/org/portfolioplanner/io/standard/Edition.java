package org.portfolioplanner.io.standard;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.portfolioplanner.document.FormatVersion;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.TimeWording;

/**
 * What differs between workbooks of version 3 and earlier ones. In an earlier one, a column or a sheet with one of the newer titles
 * is the user's own, as it has always been.
 */
record Edition(boolean isVersion3, PlanCalendar calendar) {
    static final Edition EARLIER = new Edition(false, PlanCalendar.YEARS);

    /** What to add where something of version 3 stands in an earlier workbook. */
    static final String HOW_TO_UPGRADE =
            "For it to count, add the setting " + Layout.FILE_VERSION + " with the value 3.";

    private static final Pattern BY_YEAR = series("year", 3);
    private static final Pattern BY_PERIOD = series("year|quarter|month", 5);

    static Edition of(Portfolio portfolio) {
        return new Edition(FormatVersion.of(portfolio, null) >= 3, portfolio.calendar());
    }

    private static Pattern series(String units, int digits) {
        return Pattern.compile(
                "(.+?)[\\s\\p{Z}_-]*(" + units + ")[\\s\\p{Z}_-]*(\\d{1," + digits + "})",
                Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    }

    /** Finds the series, the unit and the number in a title such as "Cost year 2". */
    Matcher seriesIn(String title) {
        return (isVersion3 ? BY_PERIOD : BY_YEAR).matcher(title);
    }

    String unit() {
        return TimeWording.unit(calendar);
    }

    /** Such as "Cost month", which a number completes. */
    String stem(String series) {
        return series + " " + unit();
    }

    List<String> projectColumns() {
        return isVersion3 ? Layout.PROJECT_COLUMNS : Layout.EARLIER_PROJECT_COLUMNS;
    }

    /** Marks an own column whose title would be taken for one of the layout's. */
    String ownTitle(String name) {
        boolean clashes = seriesIn(Words.trim(name)).matches()
                || Layout.isAmong(projectColumns(), name)
                || (isVersion3 && Layout.isAmong(List.of(Layout.VARIANT), name));
        return clashes || name.endsWith(Layout.OWN_MARK) ? name + Layout.OWN_MARK : name;
    }
}
