package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Project;

/** What a limit adds up over the selected projects. Years are calendar years, and only their differences may matter. */
@API(status = API.Status.INTERNAL)
@FunctionalInterface
public interface Measure {
    /** What the project draws in each year from its start; empty if it is out of scope. */
    List<BigDecimal> profile(Project project);

    /** What it draws in the years {@code from} to {@code to} if it starts in {@code start}. */
    default BigDecimal draw(Project project, int start, int from, int to) {
        List<BigDecimal> profile = profile(project);
        BigDecimal sum = BigDecimal.ZERO;
        for (int age = Math.max(0, from - start); age < profile.size() && age <= to - start; age++) {
            sum = sum.add(profile.get(age));
        }
        return sum;
    }

    default BigDecimal of(PlanTotals plan, int from, int to) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Project project : plan.selected()) {
            sum = sum.add(draw(project, plan.plan().startOf(project.id()), from, to));
        }
        return sum;
    }

    /** A cost that is not known counts as zero. */
    static Measure spend(Predicate<Project> scope) {
        return project -> !scope.test(project)
                ? List.of()
                : project.costs().contains(null)
                        ? IntStream.range(0, project.duration())
                                .mapToObj(project::cost)
                                .toList()
                        : project.costs();
    }
}
