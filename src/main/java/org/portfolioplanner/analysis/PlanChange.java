package org.portfolioplanner.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Wording;

/** How one plan differs from another, by project ID. */
public record PlanChange(List<String> added, List<String> dropped, List<String> moved) {
    public static final PlanChange NONE = new PlanChange(List.of(), List.of(), List.of());

    private static final int MOST_NAMES = 5;

    public static PlanChange between(Plan before, Plan after) {
        return new PlanChange(
                after.starts().keySet().stream()
                        .filter(id -> !before.selects(id))
                        .toList(),
                before.starts().keySet().stream()
                        .filter(id -> !after.selects(id))
                        .toList(),
                after.starts().keySet().stream()
                        .filter(id -> before.selects(id) && before.startOf(id) != after.startOf(id))
                        .toList());
    }

    public int count() {
        return added.size() + dropped.size() + moved.size();
    }

    /** Such as "drops Kiln; moves Roof and Vans", leaving one project out of account. Empty for no change. */
    public String inWords(Portfolio portfolio, String exceptId) {
        Map<String, Project> projects = portfolio.projectsById();
        List<String> clauses = new ArrayList<>();
        BiConsumer<String, List<String>> clause = (verb, ids) -> {
            List<String> names = ids.stream()
                    .filter(id -> !id.equals(exceptId))
                    .map(id -> projects.containsKey(id) ? projects.get(id).title() : id)
                    .toList();
            if (!names.isEmpty()) {
                clauses.add(verb + " "
                        + Wording.list(
                                names.size() <= MOST_NAMES
                                        ? names
                                        : Stream.concat(
                                                        names.stream().limit(MOST_NAMES - 1),
                                                        Stream.of(
                                                                Wording.count(names.size() - MOST_NAMES + 1) + " more"))
                                                .toList()));
            }
        };
        clause.accept("drops", dropped);
        clause.accept("adds", added);
        clause.accept("moves", moved);
        return String.join("; ", clauses);
    }
}
