package org.portfolioplanner.ui.plan.gantt;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.portfolioplanner.rules.Violation;

/** The bars and the calendar years that the Gantt chart marks as breaking a rule. */
@API(status = API.Status.INTERNAL)
public record Breaches(Set<String> projects, Set<Integer> years) {
    static final Breaches NONE = of(List.of());

    /** A limit over several years is the fault of no one year or project. */
    public static Breaches of(List<Violation> violations) {
        Set<String> projects = new HashSet<>();
        Set<Integer> years = new HashSet<>();
        for (Violation violation : violations) {
            projects.addAll(violation.projects());
            if (violation instanceof Violation.OfLimit broken
                    && broken.limit().from() == broken.limit().to()) {
                years.add(broken.limit().from());
            }
        }
        return new Breaches(projects, years);
    }
}
