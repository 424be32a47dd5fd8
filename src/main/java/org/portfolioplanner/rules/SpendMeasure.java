package org.portfolioplanner.rules;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Profile;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scope;

/** The costs of some projects. A cost that is not known counts as zero. */
final class SpendMeasure implements Measure {
    private final @Nullable String category;
    private final Predicate<Project> scope;

    /** A null category stands for all. */
    SpendMeasure(@Nullable String category, Predicate<Project> scope) {
        this.category = category;
        this.scope = scope;
    }

    @Override
    public Scope scope() {
        return category == null ? Scope.ALL : Scope.ALL.withCategories(List.of(category));
    }

    static SpendMeasure in(@Nullable String category) {
        return new SpendMeasure(category, project -> true);
    }

    private boolean covers(Project project) {
        return (category == null || category.equals(project.category())) && scope.test(project);
    }

    @Override
    public Profile profile(Option option) {
        return covers(option.project()) ? option.costs() : Profile.NONE;
    }
}
