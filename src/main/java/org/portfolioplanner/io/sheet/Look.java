package org.portfolioplanner.io.sheet;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * How a written cell looks.
 *
 * @param fill 0xRRGGBB, or {@link #NO_FILL}
 */
public record Look(String numberFormat, Role role, int fill, HorizontalAlignment alignment, boolean wraps) {
    /** The part that a cell plays, which sets its font and borders. */
    public enum Role {
        BODY,
        TITLE,
        HEADING,
        HEADER,
        TOTAL,
        NOTE,
        ALERT
    }

    static final int NO_FILL = -1;

    public static final Look BODY = new Look("General", Role.BODY, NO_FILL, HorizontalAlignment.GENERAL, false);
    public static final Look PERCENT = BODY.withFormat("0.0%");

    /** Separators, and as many decimals as the finest of these amounts needs, up to four. */
    public static Look forAmounts(Stream<@Nullable BigDecimal> amounts) {
        int decimals = Math.min(
                4,
                amounts.mapToInt(amount -> amount == null ? 0 : amount.scale())
                        .max()
                        .orElse(0));
        return BODY.withFormat(decimals <= 0 ? "#,##0" : "#,##0." + "0".repeat(decimals));
    }

    public Look withFormat(String format) {
        return new Look(format, role, fill, alignment, wraps);
    }

    public Look as(Role other) {
        return new Look(numberFormat, other, fill, alignment, wraps);
    }

    public Look filled(int colour) {
        return new Look(numberFormat, role, colour, alignment, wraps);
    }

    public Look left() {
        return new Look(numberFormat, role, fill, HorizontalAlignment.LEFT, wraps);
    }

    public Look right() {
        return new Look(numberFormat, role, fill, HorizontalAlignment.RIGHT, wraps);
    }

    @API(status = API.Status.INTERNAL)
    public Look centred() {
        return new Look(numberFormat, role, fill, HorizontalAlignment.CENTER, wraps);
    }

    public Look wrapped() {
        return new Look(numberFormat, role, fill, alignment, true);
    }
}
