package org.portfolioplanner.ui.inputs;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.grid.Column;

/** The project table's further columns of value: the score, and the NPV for a start in each year. */
final class ValueColumns {
    private ValueColumns() {}

    /** None while the value is the NPV. */
    static List<Column> score(ProjectRows rows) {
        return rows.portfolio.scoring() == null
                ? List.of()
                : List.of(Column.of(
                                "Score",
                                "score",
                                Column.Kind.NUMBER,
                                72,
                                (all, row) -> score(all, rows.get(row).figures()),
                                null)
                        .explained("From 0 to 100, worked out from the criteria on the Value page."));
    }

    private static Object score(Portfolio portfolio, Project project) {
        Scoring scoring = portfolio.scoring();
        BigDecimal score = scoring == null ? null : scoring.score(portfolio.appraised(project));
        return score == null ? Column.Gap.UNKNOWN : score.setScale(1, RoundingMode.HALF_EVEN);
    }

    /** Each is hidden until a project has a figure in it, or the user asks for it. */
    static List<Column> byStart(Portfolio portfolio) {
        Set<When> used = portfolio.projects().stream()
                .flatMap(project -> project.npvByStart().keySet().stream())
                .collect(Collectors.toSet());
        return Stream.concat(
                        IntStream.rangeClosed(portfolio.firstYear(), portfolio.lastYear())
                                .mapToObj(When::of),
                        used.stream())
                .distinct()
                .sorted()
                .map(start -> byStart(start, TimeWording.label(start, portfolio.calendar()))
                        .hiddenIf(!used.contains(start)))
                .toList();
    }

    private static Column byStart(When start, String label) {
        return Column.of(
                        "NPV if started " + label,
                        "npvByStart",
                        Column.Kind.NUMBER,
                        0,
                        (portfolio, row) ->
                                portfolio.projects().get(row).npvByStart().get(start),
                        (draft, row, text) -> {
                            Map<When, BigDecimal> byStart =
                                    new HashMap<>(draft.projects().get(row).npvByStart());
                            byStart.compute(start, (key, old) -> Figures.parse(text));
                            draft.changeProject(row, project -> project.npvByStart(byStart));
                        })
                .explained("For work whose worth depends on when it is done: its NPV if it starts in " + label
                        + ", not discounted further. Empty means the usual NPV, discounted. A score ignores it.");
    }
}
