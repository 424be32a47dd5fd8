package org.portfolioplanner.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.rules.Violation;

/** Tries every plan against the rules check, sharing nothing with the solvers. */
public final class Enumeration {
    private Enumeration() {}

    public static List<Plan> feasiblePlans(Portfolio portfolio) {
        List<Plan> found = new ArrayList<>();
        extend(
                portfolio,
                portfolio.projects().stream()
                        .map(project -> placements(portfolio, project))
                        .toList(),
                0,
                new HashMap<>(),
                found);
        return found;
    }

    /** Empty if no plan keeps the rules. */
    public static Optional<BigDecimal> bestValue(Portfolio portfolio) {
        return feasiblePlans(portfolio).stream()
                .map(plan -> new PlanTotals(portfolio, plan).value())
                .max(Comparator.naturalOrder());
    }

    /** Each period, variant and share with which the rules check finds no fault in the project itself. */
    private static List<Placement> placements(Portfolio portfolio, Project project) {
        Timeline timeline = portfolio.timeline();
        List<Placement> all = new ArrayList<>();
        for (int period = 0; period < timeline.periods(); period++) {
            for (String variant : project.ways().variantNames()) {
                for (BigDecimal share : project.ways().shares()) {
                    all.add(new Placement(timeline.when(period), variant, share));
                }
            }
        }
        all.removeIf(placement ->
                RulesCheck.violations(new PlanTotals(portfolio, Plan.placing(Map.of(project.id(), placement)))).stream()
                        .anyMatch(violation -> violation instanceof Violation.OfProject fault
                                && fault.id().equals(project.id())));
        return all;
    }

    private static void extend(
            Portfolio portfolio,
            List<List<Placement>> possible,
            int index,
            Map<String, Placement> chosen,
            List<Plan> found) {
        if (index == portfolio.projects().size()) {
            Plan plan = Plan.placing(chosen);
            if (RulesCheck.violations(new PlanTotals(portfolio, plan)).isEmpty()) {
                found.add(plan);
            }
            return;
        }
        String id = portfolio.projects().get(index).id();
        for (Placement placement : possible.get(index)) {
            chosen.put(id, placement);
            extend(portfolio, possible, index + 1, chosen, found);
        }
        chosen.remove(id);
        extend(portfolio, possible, index + 1, chosen, found);
    }

    /** Values are promised to about twelve digits. */
    public static boolean isSameValue(BigDecimal first, BigDecimal second) {
        return first.subtract(second).abs().doubleValue()
                <= 1e-9 + 1e-12 * first.abs().doubleValue();
    }
}
