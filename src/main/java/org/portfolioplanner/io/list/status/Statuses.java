package org.portfolioplanner.io.list.status;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.sheet.GridCell;

/** Reads each project's status, and what it means: as the user has said, else by its words. */
@API(status = API.Status.INTERNAL)
public final class Statuses {
    private static final String NOT_BEGUN = "0% complete";
    private static final String BEGUN = "Partly complete";
    private static final String COMPLETE = "100% complete";

    /** One of the list's distinct statuses. One that is not {@code known} is taken as a candidate. */
    public record Status(String text, int rows, Standing standing, boolean known) {}

    private final Table table;
    private final List<Column> columns;
    private final double whole;
    private final Map<String, Status> byKey = new LinkedHashMap<>();
    private final boolean reopened;

    /** The rows are those of the projects. */
    public Statuses(Table table, Mapping mapping, List<Integer> rows) {
        this.table = table;
        columns = table.columns(mapping.columns(Role.STATUS::equals));
        whole = columns.stream()
                        .filter(Column::isNumeric)
                        .flatMapToDouble(Column::numbers)
                        .anyMatch(figure -> figure > 1)
                ? 100
                : 1;
        Map<String, Standing> said = new HashMap<>(
                Map.of(key(NOT_BEGUN), Standing.CANDIDATE, key(COMPLETE), Standing.FINISHED, "", Standing.CANDIDATE));
        mapping.choices()
                .each(Flag.STATUS_AS)
                .forEach(pair ->
                        said.put(key(pair.subject()), requireNonNull(Words.constant(Standing.class, pair.value()))));
        Map<String, List<String>> texts = rows.stream()
                .filter(row -> !columns.isEmpty())
                .map(this::text)
                .collect(Collectors.groupingBy(Statuses::key, LinkedHashMap::new, Collectors.toList()));
        texts.forEach((key, alike) -> {
            Standing standing = said.getOrDefault(key, Standing.of(alike.get(0)));
            byKey.put(
                    key,
                    new Status(
                            alike.get(0),
                            alike.size(),
                            requireNonNullElse(standing, Standing.CANDIDATE),
                            standing != null));
        });
        // With no candidate there would be nothing to plan, so such a list is one of work to choose among.
        reopened = !has(Standing.CANDIDATE)
                && byKey.entrySet().stream()
                        .anyMatch(entry ->
                                entry.getValue().standing() == Standing.UNDER_WAY && !said.containsKey(entry.getKey()));
        byKey.replaceAll((key, status) -> reopened && status.standing() == Standing.UNDER_WAY && !said.containsKey(key)
                ? new Status(status.text(), status.rows(), Standing.CANDIDATE, true)
                : status);
    }

    private boolean has(Standing standing) {
        return byKey.values().stream().anyMatch(status -> status.standing() == standing);
    }

    private static String key(String status) {
        return Words.tidy(status).toLowerCase(Locale.ROOT);
    }

    /** Complete work is finished whatever else its words say, unless they rule it out themselves. */
    private String text(int row) {
        String words = "";
        String progress = "";
        for (Column column : columns) {
            GridCell cell = table.cells.shown(row, column.index());
            BigDecimal figure = column.isNumeric() ? column.number(cell) : null;
            if (figure != null) {
                progress = figure.signum() <= 0 ? NOT_BEGUN : figure.doubleValue() >= whole ? COMPLETE : BEGUN;
            } else if (words.isEmpty()) {
                words = Words.tidy(cell.text()).replaceFirst("(?iU)^(\\W*|n/?a|tb[cd])$", "");
            }
        }
        boolean isOverruled = progress.equals(COMPLETE)
                && !requireNonNullElse(Standing.of(words), Standing.CANDIDATE).isOut();
        return words.isEmpty() || isOverruled ? progress : words;
    }

    /** The commonest first. */
    public List<Status> all() {
        return byKey.values().stream()
                .sorted(Comparator.comparingInt(status -> -status.rows()))
                .toList();
    }

    /** Whether work under way was taken as candidates, since the list has no other. */
    public boolean areReopened() {
        return reopened;
    }

    /** Null where the list does not say. A project of several rows is out only if all of them are. */
    public @Nullable Standing of(List<Integer> rows) {
        Set<Standing> standings = EnumSet.noneOf(Standing.class);
        rows.stream()
                .filter(row -> !columns.isEmpty())
                .map(row -> byKey.get(key(text(row))))
                .filter(status ->
                        status != null && status.known() && !status.text().isEmpty())
                .forEach(status -> standings.add(status.standing()));
        boolean isBegun = standings.contains(Standing.UNDER_WAY)
                || standings.containsAll(Set.of(Standing.CANDIDATE, Standing.FINISHED));
        return isBegun && !reopened
                ? Standing.UNDER_WAY
                : standings.stream().findFirst().orElse(null);
    }
}
