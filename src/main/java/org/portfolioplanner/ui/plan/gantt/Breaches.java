package org.portfolioplanner.ui.plan.gantt;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Violation;

/** The bars, and the years or periods, that the Gantt chart marks as breaking a rule. */
record Breaches(Set<String> projects, Set<When> times) {
    /** A limit over a longer time is the fault of no one year or project. */
    static Breaches of(List<Violation> violations) {
        Set<String> projects = new HashSet<>();
        Set<When> times = new HashSet<>();
        for (Violation violation : violations) {
            projects.addAll(violation.projects());
            if (violation instanceof Violation.OfLimit broken
                    && broken.limit().first().equals(broken.limit().last())) {
                times.add(broken.limit().first());
            }
        }
        return new Breaches(projects, times);
    }
}
