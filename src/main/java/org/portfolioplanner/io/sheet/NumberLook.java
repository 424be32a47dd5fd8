package org.portfolioplanner.io.sheet;

import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** What a cell's number format says its number is. */
enum NumberLook {
    PLAIN,
    PERCENTAGE,
    DATE;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].");

    static NumberLook of(int formatIndex, @Nullable String format) {
        if (format == null) {
            return PLAIN;
        }
        if (DateUtil.isADateFormat(formatIndex, format)) {
            return DATE;
        }
        return LITERALS.matcher(format).replaceAll("").contains("%") ? PERCENTAGE : PLAIN;
    }
}
