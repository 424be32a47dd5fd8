package org.portfolioplanner.ui.value;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.scoring.Blanks;
import org.portfolioplanner.scoring.ColumnProfile;
import org.portfolioplanner.ui.workspace.Workspace;

/** The changes that the Value page makes to the score, each one undo step. All but {@link #replace} need a score. */
record ScoreEdits(Workspace workspace) {
    Scoring scoring() {
        return requireNonNull(workspace.portfolio().scoring());
    }

    Criterion criterion(int index) {
        return scoring().criteria().get(index);
    }

    ColumnProfile profile(int index) {
        return new ColumnProfile(workspace.portfolio(), criterion(index));
    }

    /** Null goes back to NPV. */
    void replace(String name, @Nullable Scoring scoring) {
        workspace.edit(name, draft -> draft.settings().scoring(scoring));
    }

    /** It gets the mean of the present weights. */
    void add(Criterion criterion) {
        List<Criterion> criteria = new ArrayList<>(scoring().criteria());
        double mean = criteria.stream()
                .mapToDouble(each -> each.weight().doubleValue())
                .average()
                .orElse(0);
        criteria.add(mean > 0 ? criterion.withWeight(BigDecimal.valueOf(mean).round(new MathContext(2))) : criterion);
        replace("adding a criterion", new Scoring(criteria, scoring().timesCost()));
    }

    void remove(int index) {
        List<Criterion> criteria = new ArrayList<>(scoring().criteria());
        criteria.remove(index);
        replace("removing a criterion", new Scoring(criteria, scoring().timesCost()));
    }

    void weigh(int index, BigDecimal weight) {
        if (weight.signum() < 0) {
            throw new RefusedEditException("The weight of " + criterion(index).title()
                    + " cannot be negative. If less is better, swap its worst and best.");
        }
        replace("the weight", scoring().withCriterion(index, criterion(index).withWeight(weight)));
    }

    void rate(int index, Criterion rated) {
        replace("the rating", scoring().withCriterion(index, rated));
    }

    void rateLevel(int index, String level, BigDecimal points) {
        if (points.signum() < 0 || points.compareTo(BigDecimal.valueOf(100)) > 0) {
            throw new RefusedEditException(
                    "The rating of " + level + " must be from 0 for the worst to 100 for the best.");
        }
        Map<String, BigDecimal> levels = new LinkedHashMap<>(criterion(index).levels());
        levels.put(level, points.movePointLeft(2));
        rate(index, criterion(index).withLevels(levels));
    }

    void fillBlanks(int index) {
        workspace.edit("filling the blanks", draft -> Blanks.fill(draft, scoring(), index));
    }
}
