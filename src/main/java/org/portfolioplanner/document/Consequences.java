package org.portfolioplanner.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.ProjectColumn;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Wording;

/** Says what else an edit takes with it, so that the user can be asked first. */
public final class Consequences {
    private Consequences() {}

    /** For deleting projects, categories, resources or own columns, or changing the years or the periods. Empty when nothing else goes. */
    public static List<String> of(Portfolio before, Portfolio after) {
        int finer = after.calendar().periodsPerYear() - before.calendar().periodsPerYear();
        if (finer != 0) {
            return finer > 0 ? List.of() : PeriodLosses.of(before, after);
        }
        List<String> sentences = new ArrayList<>();
        if (after.projects().size() == before.projects().size()) {
            addEffectsOnProjects(sentences, before, after);
        }
        sentences.addAll(RuleConsequences.of(before, after));
        return sentences;
    }

    private static void addEffectsOnProjects(List<String> sentences, Portfolio before, Portfolio after) {
        addProjects(
                sentences,
                before,
                after,
                (old, now) -> !old.category().isEmpty() && now.category().isEmpty(),
                "will have no category");
        addProjects(
                sentences,
                before,
                after,
                (old, now) -> after.resources().size() < before.resources().size()
                        && entries(now, Project::uses) < entries(old, Project::uses),
                "will lose the use entered for that resource");
        addProjects(
                sentences,
                before,
                after,
                (old, now) -> after.ownColumns().size() < before.ownColumns().size()
                        && entries(now, Project::fields) < entries(old, Project::fields),
                "will lose what is entered in that column");
        if (after.horizon() < before.horizon()) {
            sentences.add("The plan will end in " + after.lastYear() + ", and "
                    + Wording.count(before.horizon() - after.horizon(), "year") + " of budgets"
                    + (before.resources().isEmpty() ? "" : " and capacities") + " will be removed.");
        }
        Options oldOptions = new Options(before);
        Options options = new Options(after);
        addProjects(
                sentences,
                before,
                after,
                (old, now) -> oldOptions.count(old) > 0 && options.count(now) == 0,
                "will no longer fit");
        if (!after.calendar().equals(before.calendar())) {
            int months =
                    after.calendar().monthsAfterJanuary() - before.calendar().monthsAfterJanuary();
            addProjects(
                    sentences,
                    before,
                    after,
                    (old, now) -> hasDates(old) && !Ongoing.is(old, options.timeline()),
                    "will have dates " + Wording.count(Math.abs(months), "month") + (months > 0 ? " later" : " earlier")
                            + ", since dates move with the plan");
        }
    }

    private static int entries(Project project, Function<Project, Map<String, ?>> part) {
        return project.inEachWay().map(part).mapToInt(Map::size).sum();
    }

    private static boolean hasDates(Project project) {
        return Stream.of(ProjectColumn.values())
                .anyMatch(column -> column.of(project) instanceof When when && !when.isYear());
    }

    static void addProjects(
            List<String> sentences,
            Portfolio before,
            Portfolio after,
            BiPredicate<Project, Project> affected,
            String fate) {
        List<String> names = IntStream.range(0, before.projects().size())
                .filter(index -> affected.test(
                        before.projects().get(index), after.projects().get(index)))
                .mapToObj(index -> before.projects().get(index).title())
                .toList();
        if (!names.isEmpty()) {
            sentences.add(Wording.count(names.size(), "project") + " " + fate + ": " + Wording.list(names) + ".");
        }
    }
}
