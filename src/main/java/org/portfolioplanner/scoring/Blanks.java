package org.portfolioplanner.scoring;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.OwnColumnEdits;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scoring;

/** Settles a criterion's blank cells in one step, by entering what rates worst. */
@API(status = API.Status.INTERNAL)
public final class Blanks {
    private static final String LEVEL = "Not given";

    private Blanks() {}

    /** An NPV or a risk means more than its rating, so neither is made up. */
    public static boolean canFill(Criterion criterion) {
        return criterion.of() == Criterion.Source.FIELD
                || (criterion.of() == Criterion.Source.CATEGORY
                        && !criterion.levels().isEmpty());
    }

    /** What {@link #fill} enters. */
    public static FieldValue filler(Criterion criterion) {
        return criterion.levels().isEmpty() ? FieldValue.of(criterion.worst()) : FieldValue.of(LEVEL);
    }

    public static void fill(Draft draft, Scoring scoring, int index) {
        Criterion criterion = scoring.criteria().get(index);
        boolean isCategory = criterion.of() == Criterion.Source.CATEGORY;
        for (int row = 0; row < draft.projects().size(); row++) {
            Project project = draft.projects().get(row);
            if (criterion.valueOf(project) != null || project.decision() == Decision.EXCLUDE) {
                continue;
            }
            if (isCategory) {
                draft.changeProject(row, changed -> changed.category(LEVEL));
            } else {
                OwnColumnEdits.set(draft, row, criterion.field(), filler(criterion));
            }
        }
        if (isCategory
                && draft.categories().stream()
                        .noneMatch(category -> category.name().equals(LEVEL))) {
            draft.categories().add(new Category(LEVEL, null, null, null));
        }
        if (!criterion.levels().isEmpty()) {
            Map<String, BigDecimal> levels = new LinkedHashMap<>(criterion.levels());
            levels.putIfAbsent(LEVEL, BigDecimal.ZERO);
            draft.settings().scoring(scoring.withCriterion(index, criterion.withLevels(levels)));
        }
    }
}
