package org.portfolioplanner.io.list.text;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.DecimalMark;
import org.portfolioplanner.format.NumberText;

/** A cost given only as lying between two amounts, such as "1-5m" or "$250k to $500k". */
@API(status = API.Status.INTERNAL)
public record Band(BigDecimal low, BigDecimal high) {
    private static final Pattern ENDS =
            Pattern.compile("(.{0,4}\\d[^-–]{0,20}?) ?(?:[-–]|to) ?([^-–]{0,4}\\d[\\d.,' ]{0,16}([^-–]{0,10}))");

    /** Null for anything else. A unit after the second amount holds for the first too, unless that has its own. */
    public static @Nullable Band in(String text) {
        Matcher ends = ENDS.matcher(text);
        // Codes and runs of years have a dash too.
        if (!ends.matches() || Years.inTitle(ends.group(1)) != null || text.matches("(.*\\D)?(?<![.,])0\\d.*")) {
            return null;
        }
        BigDecimal high = amount(ends.group(2));
        return high == null
                ? null
                : Stream.of(amount(ends.group(1) + ends.group(3)), amount(ends.group(1)))
                        .filter(low -> low != null && low.signum() >= 0 && low.compareTo(high) < 0)
                        .findFirst()
                        .map(low -> new Band(low, high))
                        .orElse(null);
    }

    private static @Nullable BigDecimal amount(String text) {
        NumberText number = NumberText.parse(text);
        return number == null || number.isPercentage() ? null : number.preferring(DecimalMark.POINT);
    }

    public BigDecimal middle() {
        return low.add(high).multiply(new BigDecimal("0.5"));
    }
}
