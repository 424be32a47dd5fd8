package org.portfolioplanner.io.list.reading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Recipe;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.choice.Shortlist;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.table.TableDecision;
import org.portfolioplanner.rules.Wording;

/** Keeps a reading's choices by column title, and finds them again in a newer list. */
@API(status = API.Status.INTERNAL)
public final class Recipes {
    /**
     * A recipe's choices for a newer list.
     *
     * @param changes how the layout differs, in words; empty if it does not
     */
    public record Replay(Choices choices, String changes) {

        /** A decision that the user takes anew replaces the kept one whole. */
        public Choices under(Choices given) {
            List<Topic> retaken = Stream.of(Topic.TABLE, Topic.GROUPING, Topic.COST)
                    .filter(topic -> topic.isSettledBy(given))
                    .toList();
            return choices.only(flag -> retaken.stream().noneMatch(topic -> topic.owns(flag)))
                    .with(given);
        }
    }

    private Recipes() {}

    /** Rows are left out, since a newer list has others. So is the way to merge them while none needs it. */
    public static Recipe of(ListReading reading) {

        Choices choices = reading.guess().mapping().choices().without(Flag.SKIP_ROWS, Flag.KEEP_ROWS);
        Shortlist grouping = reading.guess().shortlists().get(Topic.GROUPING);
        return new Recipe(
                titlesOf(reading.guess().table),
                (grouping != null && grouping.candidates().size() == 1 ? choices.without(Flag.NO_MERGE) : choices)
                        .words());
    }

    public static Map<String, String> titlesOf(Table table) {
        Map<String, String> titles = new LinkedHashMap<>();
        table.columns().stream()
                .filter(column -> !column.title().isEmpty())
                .forEach(column -> titles.put(table.reference(column), column.title()));
        return titles;
    }

    /** The table is the one with the most of the same titles, wherever it now stands. A choice whose columns have gone is guessed afresh. */
    public static Replay replay(Recipe recipe, int firstYear, ListReader reader) {
        if (recipe.columns().isEmpty()) {
            return new Replay(
                    Choices.NONE, "The portfolio does not say how its list was read, so this one is read afresh.");
        }
        Choices saved = Choices.parse(recipe.options());
        Choices kept = saved.has(Flag.FIRST_YEAR) ? saved.with(Flag.FIRST_YEAR, String.valueOf(firstYear)) : saved;
        TableDecision.Place place = Collections.max(
                reader.places(),
                Comparator.comparingDouble(each -> match(recipe, each.table()).size()
                        + (each.choices().has(Flag.ALL_SHEETS) == kept.has(Flag.ALL_SHEETS) ? 0.5 : 0)
                        + (each.choices().agreesWith(kept.only(Topic.TABLE::owns)) ? 0.2 : 0)
                        + (each.choices().has(Flag.RANGE) == kept.has(Flag.RANGE) ? 0.1 : 0)));
        Choices where = place.choices();
        Table table = place.table();
        if (match(recipe, table).size() < recipe.columns().size()
                && (kept.has(Flag.HEADER_ROW) || kept.has(Flag.RANGE))) {
            where = kept.only(Topic.TABLE::owns);
            table = reader.read(where).guess().table;
        }
        Map<String, String> now = match(recipe, table);
        Table found = table;
        List<String> gone = recipe.columns().keySet().stream()
                .filter(key -> !now.containsKey(key))
                .map(key -> ReadLog.quote(requireNonNull(recipe.columns().get(key))))
                .toList();
        List<Column> added = table.columns().stream()
                .filter(column -> !column.title().isEmpty() && !now.containsValue(found.reference(column)))
                .toList();
        boolean hasNewYears = added.stream().anyMatch(column -> column.period() != null);
        Choices choices = kept.only(option -> !Topic.TABLE.owns(option) && !(hasNewYears && Topic.COST.owns(option)));
        return new Replay(
                where.with(withColumns(choices, key -> recipe.columns().containsKey(key) ? now.get(key) : key, null)),
                gone.isEmpty() && added.isEmpty()
                        ? ""
                        : "The layout has changed since the last import."
                                + (gone.isEmpty() ? "" : " Gone: " + Wording.list(gone) + ".")
                                + (added.isEmpty()
                                        ? ""
                                        : " New: "
                                                + Wording.list(added.stream()
                                                        .map(Column::label)
                                                        .toList()) + "."));
    }

    /** From each of the recipe's references to the table's. Columns of one title pair up in order. */
    private static Map<String, String> match(Recipe recipe, Table table) {
        Map<String, Deque<Column>> byTitle = table.columns().stream()
                .collect(Collectors.groupingBy(
                        column -> Words.key(column.title()), Collectors.toCollection(ArrayDeque::new)));
        Map<String, String> now = new HashMap<>();
        recipe.columns()
                .forEach((key, title) -> Optional.ofNullable(byTitle.get(Words.key(title)))
                        .map(Deque::poll)
                        .ifPresent(column -> now.put(key, table.reference(column))));
        return now;
    }

    /**
     * The choices with each column called otherwise, less those of which a column becomes null.
     *
     * @param titles where a column may be given by a title with a comma in it
     */
    static Choices withColumns(Choices choices, Function<String, @Nullable String> rename, @Nullable Table titles) {
        List<Choices.Choice> renamed = new ArrayList<>();
        for (Choices.Choice choice : choices.all()) {
            Flag.Takes takes = choice.option().takes;
            boolean isPair = takes == Flag.Takes.PAIR || takes == Flag.Takes.PAIRS;
            boolean namesNone = takes == Flag.Takes.NOTHING
                    || takes == Flag.Takes.TEXT
                    || choice.argument().equals(Choices.NO_COLUMN);
            boolean isList = takes == Flag.Takes.PAIRS
                    || (takes == Flag.Takes.COLUMNS && (titles == null || !titles.hasTitle(choice.argument())));
            List<@Nullable String> items = new ArrayList<>();
            for (String item : isList ? choice.argument().split(",", -1) : new String[] {choice.argument()}) {
                int end = isPair && item.contains("=") ? item.lastIndexOf('=') : item.length();
                String column = namesNone ? item.substring(0, end) : rename.apply(item.substring(0, end));
                items.add(column == null ? null : column + item.substring(end));
            }
            if (!items.contains(null)) {
                renamed.add(new Choices.Choice(choice.option(), String.join(",", items)));
            }
        }
        return new Choices(renamed);
    }
}
