package org.portfolioplanner.ui.grid;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Place;

/** A grid with a row for each item of one of the portfolio's lists. */
@API(status = API.Status.INTERNAL)
public abstract class ListModel<T> implements GridModel {
    private final String noun;
    private final Place.Section section;
    private final Function<Portfolio, List<T>> items;
    private final Function<Draft, List<T>> drafted;

    protected ListModel(
            String noun, Place.Section section, Function<Portfolio, List<T>> items, Function<Draft, List<T>> drafted) {
        this.noun = noun;
        this.section = section;
        this.items = items;
        this.drafted = drafted;
    }

    @Override
    public final String noun() {
        return noun;
    }

    @Override
    public final Place.Section section() {
        return section;
    }

    @Override
    public final int rowCount(Portfolio portfolio) {
        return items.apply(portfolio).size();
    }

    @Override
    public void duplicateRow(Draft draft, int row) {
        drafted.apply(draft).add(drafted.apply(draft).get(row));
    }

    @Override
    public void deleteRows(Draft draft, Set<Integer> rows) {
        Draft.removeAll(drafted.apply(draft), rows);
    }

    protected final Column column(
            String title,
            String field,
            Column.Kind kind,
            double width,
            Function<T, @Nullable Object> reader,
            Column.@Nullable Writer writer) {
        return Column.of(
                title,
                field,
                kind,
                width,
                (portfolio, row) -> reader.apply(items.apply(portfolio).get(row)),
                writer);
    }

    /** Replaces the row's item with one made from it and the typed text. */
    protected final Column.Writer replace(BiFunction<T, String, T> change) {
        return (draft, row, text) ->
                drafted.apply(draft).set(row, change.apply(drafted.apply(draft).get(row), text));
    }
}
