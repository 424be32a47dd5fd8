package org.portfolioplanner.ui.plan.listing;

import java.util.List;
import java.util.stream.Stream;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.ui.common.Facet;
import org.portfolioplanner.ui.common.Figures;

/** What the plan's rows can be grouped and filtered by. */
final class Classes {
    private static final int MOST_VALUES = 60;

    private Classes() {}

    /** The category and the own columns. */
    static Stream<Facet> in(Portfolio portfolio) {
        return Stream.concat(
                Stream.of(Facet.CATEGORY), portfolio.ownColumns().stream().map(Facet::column));
    }

    /** In order; none for an own column with too many to choose from. */
    static List<FieldValue> valuesOf(Facet facet, Portfolio portfolio) {
        if (facet.equals(Facet.CATEGORY)) {
            return portfolio.categoryNames().stream().map(FieldValue::of).toList();
        }
        return portfolio.projects().stream()
                                .map(facet::valueOf)
                                .distinct()
                                .limit(MOST_VALUES + 1)
                                .count()
                        > MOST_VALUES
                ? List.of()
                : List.copyOf(facet.groups(portfolio.projects()).keySet());
    }

    static String titleOf(Facet facet, FieldValue value) {
        return facet.equals(Facet.CATEGORY)
                ? Palette.labelOf(value.text())
                : value.text().isEmpty()
                        ? facet.title() + ": (blank)"
                        : value.number() != null ? facet.title() + " " + Figures.of(value) : Words.tidy(value.text());
    }
}
