package org.portfolioplanner.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;

/** Tries every plan against the rules check, sharing nothing with the solvers. */
public final class Enumeration {
    private Enumeration() {}

    public static List<Plan> feasiblePlans(Portfolio portfolio) {
        List<Plan> found = new ArrayList<>();
        extend(portfolio, 0, new HashMap<>(), found);
        return found;
    }

    /** Empty if no plan keeps the rules. */
    public static Optional<BigDecimal> bestValue(Portfolio portfolio) {
        return feasiblePlans(portfolio).stream()
                .map(plan -> new PlanTotals(portfolio, plan).value())
                .max(Comparator.naturalOrder());
    }

    private static void extend(Portfolio portfolio, int index, Map<String, Integer> starts, List<Plan> found) {
        if (index == portfolio.projects().size()) {
            Plan plan = new Plan(starts);
            if (RulesCheck.brokenRules(portfolio, plan).isEmpty()) {
                found.add(plan);
            }
            return;
        }
        Project project = portfolio.projects().get(index);
        for (int year = portfolio.firstYear(); year + project.duration() - 1 <= portfolio.lastYear(); year++) {
            starts.put(project.id(), year);
            extend(portfolio, index + 1, starts, found);
        }
        starts.remove(project.id());
        extend(portfolio, index + 1, starts, found);
    }

    /** Values are promised to about twelve digits. */
    public static boolean isSameValue(BigDecimal first, BigDecimal second) {
        return first.subtract(second).abs().doubleValue()
                <= 1e-9 + 1e-12 * first.abs().doubleValue();
    }
}
