package org.portfolioplanner.analysis.conflict;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.rules.Limit;

/** A portfolio whose rules are being changed. Positions stay valid throughout, since links are only removed at the end. */
final class Workings {
    final Draft draft;

    private final Set<Integer> removedLinks = new HashSet<>();

    private final List<UnaryOperator<Portfolio>> limitChanges = new ArrayList<>();

    Workings(Portfolio portfolio) {
        draft = new Draft(Document.of(portfolio));
    }

    /** Null lifts the limit. */
    void set(Limit limit, @Nullable BigDecimal figure) {
        limitChanges.add(portfolio -> limit.withFigure(portfolio, figure));
    }

    void changeWindow(int position, UnaryOperator<TimeWindow> change) {
        TimeWindow window = change.apply(draft.projects().get(position).window());
        draft.changeProject(position, project -> project.window(window));
    }

    void removeLink(int index) {
        removedLinks.add(index);
    }

    Portfolio build() {
        Draft.removeAll(draft.links(), removedLinks);
        Portfolio portfolio = draft.build().portfolio();
        for (UnaryOperator<Portfolio> change : limitChanges) {
            portfolio = change.apply(portfolio);
        }
        return portfolio;
    }
}
