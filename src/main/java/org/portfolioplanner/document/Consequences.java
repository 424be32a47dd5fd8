package org.portfolioplanner.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Wording;

/** Says what else an edit takes with it, so that the user can be asked first. */
public final class Consequences {
    private Consequences() {}

    /** For deleting projects, categories, resources or own columns, or changing the years. Empty when nothing else goes. */
    public static List<String> of(Portfolio before, Portfolio after) {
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
                (old, now) -> now.uses().size() < old.uses().size(),
                "will lose the use entered for that resource");
        addProjects(
                sentences,
                before,
                after,
                (old, now) -> now.fields().size() < old.fields().size(),
                "will lose what is entered in that column");
        if (after.horizon() < before.horizon()) {
            sentences.add("The plan will end in " + after.lastYear() + ", and "
                    + Wording.count(before.horizon() - after.horizon(), "year") + " of budgets"
                    + (before.resources().isEmpty() ? "" : " and capacities") + " will be removed.");
            addProjects(
                    sentences,
                    before,
                    after,
                    (old, now) -> before.firstStart(old) <= before.lastStart(old)
                            && after.firstStart(now) > after.lastStart(now),
                    "will no longer fit");
        }
    }

    private static void addProjects(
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
