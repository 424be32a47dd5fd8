package org.portfolioplanner.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Project;

/** What a limit adds up over the selected projects. Years are calendar years, and only their differences may matter. */
@API(status = API.Status.INTERNAL)
public interface Measure {
    /** For how many years from its start the project draws; zero if it is out of scope. */
    int reach(Project project);

    /** What it draws in one of those years, counted from 0. */
    BigDecimal drawAt(Project project, int age);

    /** From each project's draws, year by year from its start. */
    static Measure byYear(Function<Project, List<BigDecimal>> profile) {
        return new Measure() {
            @Override
            public int reach(Project project) {
                return profile.apply(project).size();
            }

            @Override
            public BigDecimal drawAt(Project project, int age) {
                return profile.apply(project).get(age);
            }
        };
    }

    /** What it draws in the years {@code from} to {@code to} if it starts in {@code start}. */
    default BigDecimal draw(Project project, int start, int from, int to) {
        int end = Math.min(reach(project), to - start + 1);
        BigDecimal sum = null;
        for (int age = Math.max(0, from - start); age < end; age++) {
            sum = sum == null ? drawAt(project, age) : sum.add(drawAt(project, age));
        }
        return sum == null ? BigDecimal.ZERO : sum;
    }

    default BigDecimal of(PlanTotals plan, int from, int to) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Project project : plan.selected()) {
            sum = sum.add(draw(project, plan.plan().startOf(project.id()), from, to));
        }
        return sum;
    }

    /** The one category outside which nothing is drawn, if there is one. It spares a walk over all projects. */
    default @Nullable String category() {
        return null;
    }

    /** Whether it counts projects, so that a part of one makes no difference. */
    default boolean isCount() {
        return false;
    }
}
