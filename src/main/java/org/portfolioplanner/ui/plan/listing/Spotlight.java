package org.portfolioplanner.ui.plan.listing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.TimeWording;

/**
 * A year's money, or a resource in one period, whose users alone are listed.
 *
 * @param resource null for money
 */
@API(status = API.Status.INTERNAL)
public record Spotlight(@Nullable String resource, When when) {
    /** Zero for a project that is not selected. */
    public BigDecimal drawnBy(@Nullable Option option) {
        return option == null
                ? BigDecimal.ZERO
                : (resource == null ? option.costs() : option.use(resource))
                        .sum(
                                option.timeline().firstPeriodOf(when),
                                option.timeline().lastPeriodOf(when));
    }

    public String title(PlanCalendar calendar) {
        return requireNonNullElse(resource, "Spend") + " in " + TimeWording.label(when, calendar);
    }

    /** An edit of the inputs may take its time or its resource away. */
    boolean isIn(Portfolio portfolio) {
        return when.year() >= portfolio.firstYear()
                && when.year() <= portfolio.lastYear()
                && (resource == null
                        || (when.parts() == portfolio.calendar().periodsPerYear()
                                && portfolio.resources().stream()
                                        .anyMatch(each -> each.name().equals(resource))));
    }
}
