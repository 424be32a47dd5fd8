package org.portfolioplanner.rules;

import java.math.BigDecimal;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Timeline;

/** What the proposals would need each year if all that are not excluded started as early as they may. */
public final class Demand {
    private Demand() {}

    public static PlanTotals of(Portfolio portfolio) {
        return new PlanTotals(
                portfolio,
                Plan.of(portfolio.projects().stream()
                        .filter(project -> project.decision() != Decision.EXCLUDE)
                        .map(new Options(portfolio)::earliest)
                        .toList()));
    }

    /** What the projects in a limit's scope ask for, in its terms and over all its years. The demand is that of {@link #of}. */
    @API(status = API.Status.INTERNAL)
    public static BigDecimal on(OwnLimit limit, PlanTotals demand) {
        Timeline timeline = demand.timeline();
        return new QuantityMeasure(limit, limit.scope())
                .of(demand, timeline.when(limit.firstPeriod(timeline)), timeline.when(limit.lastPeriod(timeline)));
    }
}
