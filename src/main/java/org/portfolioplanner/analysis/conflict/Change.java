package org.portfolioplanner.analysis.conflict;

import java.math.BigDecimal;
import java.util.List;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.When;

/** One step of a repair. */
sealed interface Change {
    record Lifted(Rule rule) implements Change {}

    record Eased(LimitRule limit, BigDecimal amount) implements Change {}

    /** The same amount more in each of these periods. */
    record Added(List<LimitRule> periods, BigDecimal amount) implements Change {}

    record Widened(Project project, When start) implements Change {}

    record Postponed(Project project, When was, When due) implements Change {}

    record LaterStarts(int year) implements Change {}

    /** The categories' minimums, and the own ones on the same quantities as these, all fall by one share. */
    record Cut(boolean ofCategories, List<OwnLimit> quantities, BigDecimal share) implements Change {}
}
