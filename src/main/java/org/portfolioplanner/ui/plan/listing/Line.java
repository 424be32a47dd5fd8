package org.portfolioplanner.ui.plan.listing;

import java.math.BigDecimal;
import java.util.List;
import org.apiguardian.api.API;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Project;

/** One row of the Gantt chart. */
@API(status = API.Status.INTERNAL)
public sealed interface Line {
    record Item(Project project) implements Line {}

    /** The projects that share a value, with what they spend in each year of the horizon. */
    record Group(FieldValue value, String title, List<Project> projects, List<BigDecimal> spend, boolean folded)
            implements Line {
        public BigDecimal total() {
            return spend.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        }
    }
}
