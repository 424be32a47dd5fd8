package org.portfolioplanner.io.standard;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.rules.Place;

/** The Scoring sheet, in both directions. A row with a weight begins a criterion, and rows without one add its further levels. */
final class ScoringSheet {
    static final String NAME = "Scoring";
    static final String CRITERION = "Criterion";
    private static final String WEIGHT = "Weight";
    private static final String WORST = "Worst";
    private static final String BEST = "Best";
    private static final String LEVEL = "Level";
    private static final String RATING = "Rating";
    private static final List<String> COLUMNS = List.of(CRITERION, WEIGHT, WORST, BEST, LEVEL, RATING);

    private static final Map<String, Criterion.Source> STANDARD_COLUMNS =
            Map.of("npv", Criterion.Source.NPV, "risk", Criterion.Source.RISK, "category", Criterion.Source.CATEGORY);

    private final Table table;
    private final List<List<Integer>> rowsByCriterion = new ArrayList<>();

    ScoringSheet(Grid grid, ReadLog log) {
        table = new Table(grid, COLUMNS, log);
        table.otherColumns().forEach(table::ignore);
        table.rows().forEach(this::sort);
    }

    private void sort(int row) {
        String title = table.cell(row, CRITERION).text();
        if (!table.cell(row, WEIGHT).isEmpty()) {
            if (!table.cell(row, LEVEL).isEmpty()
                    && rowsByCriterion.stream()
                            .anyMatch(rows -> rows.size() == 1
                                    && title.equals(
                                            table.cell(rows.get(0), CRITERION).text()))) {
                table.cell(row, WEIGHT)
                        .warning(
                                "This weight begins a second criterion for the same column. Clear it if the row only adds a level.");
            }
            rowsByCriterion.add(new ArrayList<>(List.of(row)));
            return;
        }
        rowsByCriterion.stream()
                .filter(rows -> title.isEmpty()
                        || title.equals(table.cell(rows.get(0), CRITERION).text()))
                .reduce((earlier, later) -> later)
                .filter(rows -> !table.cell(rows.get(0), LEVEL).isEmpty())
                .ifPresentOrElse(
                        rows -> rows.add(row),
                        () -> table.cell(row, WEIGHT).error("This criterion has no weight. Enter one, such as 1."));
    }

    @Nullable
    Scoring scoring(boolean timesCost) {
        return rowsByCriterion.isEmpty()
                ? null
                : new Scoring(rowsByCriterion.stream().map(this::criterion).toList(), timesCost);
    }

    private Criterion criterion(List<Integer> rows) {
        int first = rows.get(0);
        String title = table.cell(first, CRITERION).text();
        Criterion.Source of = STANDARD_COLUMNS.getOrDefault(title.toLowerCase(Locale.ROOT), Criterion.Source.FIELD);
        boolean hasLevels = !table.cell(first, LEVEL).isEmpty();
        Map<String, BigDecimal> levels = new LinkedHashMap<>();
        for (int row : hasLevels ? rows : List.<Integer>of()) {
            Entry level = table.cell(row, LEVEL);
            if (level.isEmpty()
                    || levels.put(level.text(), required(row, RATING, "Enter this level's rating, from 0 to 1."))
                            != null) {
                level.error("Each row of a criterion needs a level of its own. Enter one, or delete the row.");
            }
        }
        String remedy = "Enter the worst and the best figure, or else a row for each level with its rating.";
        return new Criterion(
                of,
                of == Criterion.Source.FIELD ? Layout.ownName(title) : "",
                requireNonNull(table.cell(first, WEIGHT).number()),
                hasLevels ? BigDecimal.ZERO : required(first, WORST, remedy),
                hasLevels ? BigDecimal.ONE : required(first, BEST, remedy),
                levels);
    }

    private BigDecimal required(int row, String column, String remedy) {
        Entry entry = table.cell(row, column);
        if (entry.isEmpty()) {
            entry.error("This cell is empty. " + remedy);
        }
        return requireNonNullElse(entry.number(), column.equals(BEST) ? BigDecimal.ONE : BigDecimal.ZERO);
    }

    String locate(Place place, @Nullable Scoring scoring) {
        if (place.index() < 0 || scoring == null) {
            return table.place();
        }
        List<Integer> rows = rowsByCriterion.get(place.index());
        if (!place.field().equals("levels")) {
            return table.cell(rows.get(0), place.field().equals("field") ? CRITERION : place.field())
                    .place();
        }
        Map<String, BigDecimal> levels = scoring.criteria().get(place.index()).levels();
        int faulty = rows.stream()
                .filter(row -> {
                    BigDecimal rating =
                            levels.getOrDefault(table.cell(row, LEVEL).text(), BigDecimal.ZERO);
                    return rating.signum() < 0 || rating.compareTo(BigDecimal.ONE) > 0;
                })
                .findFirst()
                .orElse(rows.get(0));
        return table.cell(faulty, RATING).place();
    }

    static void write(SheetWriter sheet, Scoring scoring) {
        sheet.header(COLUMNS, column -> !List.of(CRITERION, LEVEL).contains(COLUMNS.get(column)))
                .freeze(0);
        for (Criterion criterion : scoring.criteria()) {
            String title = criterion.of() == Criterion.Source.FIELD
                    ? Edition.EARLIER.ownTitle(criterion.field())
                    : criterion.title();
            BigDecimal weight = criterion.weight();
            if (criterion.levels().isEmpty()) {
                sheet.row()
                        .text(title)
                        .exactNumber(weight, Look.BODY)
                        .exactNumber(criterion.worst(), Look.BODY)
                        .exactNumber(criterion.best(), Look.BODY);
            }
            for (Map.Entry<String, BigDecimal> level : criterion.levels().entrySet()) {
                sheet.row()
                        .text(title)
                        .exactNumber(weight, Look.BODY)
                        .skip(2)
                        .text(level.getKey())
                        .exactNumber(level.getValue(), Look.BODY);
                weight = null;
            }
        }
        sheet.finish();
    }
}
