package org.portfolioplanner.io.standard;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import org.portfolioplanner.format.Words;

/** Sorts the further columns of the Projects or the Variants sheet into costs, uses of resources, and the user's own. */
final class FigureColumns {
    private final Table table;
    private final Edition edition;
    private final Series costs;
    private final Map<String, Series> uses = new LinkedHashMap<>();
    private final List<Integer> own;

    FigureColumns(Table table, Edition edition, Collection<String> resources) {
        this.table = table;
        this.edition = edition;
        costs = new Series(table, edition.stem(Layout.COST));
        table.otherColumns().forEach(column -> sort(column, resources));
        uses.entrySet()
                .removeIf(use ->
                        !resources.contains(use.getKey()) && !use.getValue().couldBeFigures());
        Set<Integer> figures = new HashSet<>(costs.columns());
        uses.values().forEach(series -> figures.addAll(series.columns()));
        own = table.otherColumns().stream()
                .filter(column -> !figures.contains(column))
                .toList();
        costs.requireEveryNumber();
        uses.values().forEach(Series::requireEveryNumber);
    }

    private void sort(int column, Collection<String> resources) {
        Matcher title = edition.seriesIn(table.title(column));
        if (!title.matches() || Integer.parseInt(title.group(3)) == 0) {
            return;
        }
        String resource = Layout.asAmong(resources, Layout.resourceName(title.group(1)));
        boolean isCost = !resources.contains(title.group(1))
                ? Words.key(title.group(1)).matches("costs?")
                : title.group(1).equalsIgnoreCase(Layout.COST);
        boolean hasPlansUnit = title.group(2).equalsIgnoreCase(edition.unit());
        if (hasPlansUnit || isCost || resources.contains(resource)) {
            Series series =
                    isCost ? costs : uses.computeIfAbsent(resource, name -> new Series(table, edition.stem(name)));
            if (hasPlansUnit) {
                series.add(Integer.parseInt(title.group(3)), column);
            } else {
                series.refuse(column);
            }
        }
    }

    Series costs() {
        return costs;
    }

    /** The resources that have columns here. */
    Set<String> resources() {
        return uses.keySet();
    }

    /** Those with figures in this row, followed by those of the Resource use sheet. */
    Map<String, List<BigDecimal>> uses(int row, Map<String, List<BigDecimal>> listed) {
        Map<String, List<BigDecimal>> all = new LinkedHashMap<>();
        uses.forEach((resource, series) -> {
            List<BigDecimal> amounts = series.amounts(row);
            if (!amounts.isEmpty()) {
                all.put(resource, amounts);
                if (listed.containsKey(resource)) {
                    series.first(row)
                            .error("The sheet " + UsesSheet.NAME + " gives this use too. Keep one of the two.");
                }
            }
        });
        all.putAll(listed);
        return all;
    }

    List<Integer> own() {
        return own;
    }
}
