package org.portfolioplanner.analysis.review;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.LimitKind;
import org.portfolioplanner.rules.Measure;

/** The annual budgets, or one resource's capacities, as a project would find them if it were alone. */
final class Supply {
    private final int firstYear;
    private final @Nullable BigDecimal[] capacities;
    private @Nullable Measure measure;
    private boolean carriesOver;

    Supply(Portfolio portfolio, List<Limit> limits, LimitKind kind, String subject) {
        firstYear = portfolio.firstYear();
        capacities = new BigDecimal[portfolio.horizon()];
        for (Limit limit : limits) {
            int year = limit.id().from() - firstYear;
            if (limit.id().kind() == kind && limit.id().subject().equals(subject) && year < capacities.length) {
                capacities[year] = limit.capacity();
                measure = limit.measure();
                carriesOver = limit.carryOver() != null;
            }
        }
    }

    boolean covers(Project project, int start) {
        if (measure == null) {
            return true;
        }
        int offset = start - firstYear;
        int reach = Math.min(measure.reach(project), capacities.length - offset);
        BigDecimal drawn = BigDecimal.ZERO;
        for (int age = 0; age < reach; age++) {
            BigDecimal draw = measure.drawAt(project, age);
            drawn = carriesOver ? drawn.add(draw) : draw;
            BigDecimal capacity = capacities[offset + age];
            if (capacity != null && drawn.compareTo(capacity) > 0) {
                return false;
            }
        }
        return true;
    }
}
