package org.portfolioplanner.document;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Outlook;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Uncertainty;

/** The lowest version of the file formats that holds some work. An older release refuses a file of a later one, instead of missing a rule. */
@API(status = API.Status.INTERNAL)
public final class FormatVersion {
    public static final int LATEST = 3;

    private FormatVersion() {}

    public static int of(Document document) {
        return document.scenarios().stream()
                .mapToInt(scenario -> of(scenario.portfolio(), scenario.plan()))
                .reduce(of(document.portfolio(), document.plan()), Math::max);
    }

    public static int of(Portfolio portfolio, @Nullable Plan plan) {
        return needsThree(portfolio)
                        || (plan != null && !plan.placements().values().stream().allMatch(Placement::isPlain))
                ? 3
                : needsTwo(portfolio) ? 2 : 1;
    }

    private static boolean needsTwo(Portfolio portfolio) {
        return !portfolio.limits().isEmpty()
                || portfolio.scoring() != null
                || !portfolio.uncertainty().equals(Uncertainty.NONE)
                || portfolio.links().stream()
                        .anyMatch(link -> link.kind() == LinkKind.AT_LEAST_ONE || link.kind() == LinkKind.REQUIRES_ANY)
                || portfolio.projects().stream()
                        .anyMatch(project -> !project.npvByStart().isEmpty()
                                || !project.outlook().equals(Outlook.USUAL));
    }

    private static boolean needsThree(Portfolio portfolio) {
        return !portfolio.calendar().equals(PlanCalendar.YEARS)
                || portfolio.lastStartYear() != null
                || portfolio.inflation().signum() != 0
                || portfolio.limits().stream().anyMatch(limit -> limit.repeat() == OwnLimit.Repeat.EACH_PERIOD)
                || portfolio.projects().stream()
                        .anyMatch(project -> project.window().latestFinish() != null
                                || project.benefits() != null
                                || project.pricedFor() != null
                                || !project.ways().isOne());
    }
}
