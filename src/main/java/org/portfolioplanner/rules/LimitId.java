package org.portfolioplanner.rules;

import org.apiguardian.api.API;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Portfolio;

/**
 * Which limit is meant. The list of limits and the rules check both use it.
 *
 * @param subject the category, the resource or the words for an own limit; empty for a limit on the whole plan
 * @param from the first calendar year that the limit is about
 */
@API(status = API.Status.INTERNAL)
public record LimitId(LimitKind kind, String subject, int from, int to) {
    static LimitId inYear(LimitKind kind, String subject, int year) {
        return new LimitId(kind, subject, year, year);
    }

    static LimitId overall(LimitKind kind, String subject, Portfolio portfolio) {
        return new LimitId(kind, subject, portfolio.firstYear(), portfolio.lastYear());
    }

    static LimitId of(OwnLimit limit, String subject, boolean isMinimum, int from, int to) {
        return new LimitId(
                limit.eachYear()
                        ? (isMinimum ? LimitKind.OWN_YEARLY_MINIMUM : LimitKind.OWN_YEARLY_MAXIMUM)
                        : isMinimum ? LimitKind.OWN_MINIMUM : LimitKind.OWN_MAXIMUM,
                subject,
                from,
                to);
    }
}
