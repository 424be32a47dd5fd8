package org.portfolioplanner.analysis.conflict;

import java.math.BigDecimal;
import java.util.List;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Project;

/** One step of a repair. */
sealed interface Change {
    record Lifted(Rule rule) implements Change {}

    record Eased(LimitRule limit, BigDecimal amount) implements Change {}

    record Widened(Project project, int start) implements Change {}

    /** The categories' minimums, and the own ones on the same quantities as these, all fall by one share. */
    record Cut(boolean ofCategories, List<OwnLimit> quantities, BigDecimal share) implements Change {}
}
