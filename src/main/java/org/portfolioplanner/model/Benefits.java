package org.portfolioplanner.model;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a project brings in, in place of an NPV.
 *
 * @param amounts for each year from when they begin, each spread evenly over its periods
 * @param until the last period in which any counts; null if they all do, however late
 */
@API(status = API.Status.INTERNAL)
public record Benefits(
        List<BigDecimal> amounts, From from, @Nullable When until) {
    public enum From {
        /** After the project's last period. */
        FINISH,
        /** In its first. */
        START
    }

    public Benefits {
        amounts = amounts.stream().map(Decimals::canonical).toList();
    }

    /** The same amount for so many years after the project. */
    public static Benefits level(BigDecimal amount, int years) {
        return new Benefits(Collections.nCopies(years, amount), From.FINISH, null);
    }

    public Benefits withAmounts(List<BigDecimal> others) {
        return new Benefits(others, from, until);
    }

    public Benefits withUntil(@Nullable When last) {
        return new Benefits(amounts, from, last);
    }
}
