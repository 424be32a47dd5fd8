package org.portfolioplanner.rules;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Portfolio;

/**
 * Which limit is meant. The list of limits and the rules check both use it.
 *
 * @param subject the name of the category or the resource; otherwise empty
 * @param own the own limit that it comes of, with no figures, and with no years if it is yearly
 * @param from the first calendar year that the limit is about
 */
@API(status = API.Status.INTERNAL)
public record LimitId(
        LimitKind kind, String subject, @Nullable OwnLimit own, int from, int to) {
    public LimitId(LimitKind kind, String subject, int from, int to) {
        this(kind, subject, null, from, to);
    }

    static LimitId inYear(LimitKind kind, String subject, int year) {
        return new LimitId(kind, subject, year, year);
    }

    static LimitId overall(LimitKind kind, String subject, Portfolio portfolio) {
        return new LimitId(kind, subject, portfolio.firstYear(), portfolio.lastYear());
    }

    static LimitId of(OwnLimit limit, boolean isMinimum, int from, int to) {
        return new LimitId(
                limit.eachYear()
                        ? (isMinimum ? LimitKind.OWN_YEARLY_MINIMUM : LimitKind.OWN_YEARLY_MAXIMUM)
                        : isMinimum ? LimitKind.OWN_MINIMUM : LimitKind.OWN_MAXIMUM,
                "",
                (limit.eachYear() ? limit.withYears(null, null, true) : limit).withFigures(null, null),
                from,
                to);
    }
}
