package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;

/** The NPV of a plan that was chosen by score, to show beside that score. Projects with no NPV add nothing. */
@API(status = API.Status.INTERNAL)
public final class SideNpv {
    private final PlanTotals totals;
    private final Options byNpv;

    private SideNpv(PlanTotals totals, Portfolio byNpv) {
        this.totals = totals;
        this.byNpv = new Options(byNpv);
    }

    /** Null unless the portfolio has both a score and NPVs. */
    public static @Nullable SideNpv in(PlanTotals totals) {
        Portfolio portfolio = totals.portfolio();
        Portfolio stated = portfolio.toBuilder().scoring(null).build();
        return ValueWording.hasBoth(portfolio) ? new SideNpv(totals, stated) : null;
    }

    /** As stated, at the planned start; null if it is not known. */
    public @Nullable BigDecimal at(Project project) {
        Option option = byNpv.at(project, totals.plan().placementOf(project.id()));
        return option.isValued() ? option.statedValue() : null;
    }

    public BigDecimal total() {
        return totals.selected().stream()
                .map(this::at)
                .filter(Objects::nonNull)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public String title() {
        return ValueWording.sideTitle(totals.selected().stream().allMatch(project -> at(project) != null));
    }
}
