package org.portfolioplanner.ui.inputs;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.document.Spread;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.grid.Column;

/** The kinds of cell that several input tables share. */
final class Cells {
    private static final String AVERAGE = "~";

    private Cells() {}

    /** The one option that the text spells or begins, in any letter case. */
    static String oneOf(String text, List<String> options) {
        String key = Words.key(text);
        List<String> matches = options.stream()
                .filter(option -> !key.isEmpty() && Words.key(option).startsWith(key))
                .toList();
        // "Requires" is a choice, although it also begins "Requires any".
        if (!matches.isEmpty()
                && matches.stream().allMatch(match -> Words.key(match).startsWith(Words.key(matches.get(0))))) {
            return matches.get(0);
        }
        throw new RefusedEditException(
                "\"" + text + "\" is not a choice here. Enter one of: " + String.join(", ", options) + ".");
    }

    static @Nullable Object share(@Nullable BigDecimal fraction) {
        return fraction == null ? null : SpendLimit.share(fraction);
    }

    static List<Column.Suggestion> projects(Portfolio portfolio) {
        return portfolio.projects().stream()
                .map(project -> new Column.Suggestion(project.id(), project.label()))
                .toList();
    }

    /** Projects given by ID or by name. What matches neither is kept as typed, for validation to point at. */
    static List<String> projectIds(Draft draft, String text) {
        return Words.splitList(text).stream()
                .map(item -> projectId(draft, item))
                .distinct()
                .toList();
    }

    static String projectId(Draft draft, String text) {
        if (text.isEmpty()
                || draft.projects().stream().anyMatch(project -> project.id().equals(text))) {
            return text;
        }
        List<Project> matches = draft.projects().stream()
                .filter(project ->
                        project.id().equalsIgnoreCase(text) || project.name().equalsIgnoreCase(text))
                .toList();
        if (matches.isEmpty()) { // Part of a name will do, as it does for the suggestions; an ID must be whole, or P1
            // would become P10.
            matches = draft.projects().stream()
                    .filter(project -> text.length() > 2
                            && !project.name().contains(project.id())
                            && project.name().toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT)))
                    .toList();
        }
        return matches.size() == 1 ? matches.get(0).id() : text;
    }

    /** Wide enough for the longest of these figures. */
    static double widthFor(double least, Stream<@Nullable BigDecimal> figures) {
        int digits = figures.mapToInt(figure -> figure == null ? 0 : Math.max(figure.precision(), figure.scale() + 1))
                .max()
                .orElse(0);
        return Math.max(least, Math.min(170, 30 + 10.5 * digits));
    }

    /** Null past the end. */
    static @Nullable BigDecimal at(List<? extends @Nullable BigDecimal> figures, int index) {
        return index < figures.size() ? figures.get(index) : null;
    }

    /** Labelled, and sorting by time. */
    static @Nullable Object time(@Nullable When when, Timeline timeline) {
        return when == null
                ? null
                : new Column.Worded(
                        TimeWording.label(when, timeline.calendar()), BigDecimal.valueOf(timeline.firstPeriodOf(when)));
    }

    /** One figure for so many periods: the figure itself if they all have it, else their average, marked as such. */
    static @Nullable Object level(List<BigDecimal> figures, int periods) {
        if (figures.isEmpty() || (figures.size() == periods && figures.stream().allMatch(figures.get(0)::equals))) {
            return at(figures, 0);
        }
        BigDecimal average =
                Spread.sum(figures).divide(BigDecimal.valueOf(Math.max(1, periods)), 2, RoundingMode.HALF_UP);
        return new Column.Worded(AVERAGE + Figures.plain(average), average);
    }

    /** Reads what {@link #level} shows. */
    static @Nullable BigDecimal parseLevel(String text) {
        return Figures.parse(text.startsWith(AVERAGE) ? text.substring(1) : text);
    }

    /** A whole number of years or periods; null for empty text. */
    static @Nullable Integer parseLength(String text, String unit, int most) {
        BigDecimal number = Figures.parse(text);
        if (number != null && (!Limits.isYears(number) || number.intValue() < 1 || number.intValue() > most)) {
            throw new RefusedEditException("Enter a whole number of " + unit + "s, from 1 to " + most + ".");
        }
        return number == null ? null : number.intValue();
    }

    /** A table needs its titles unique, so one that an earlier column has is marked. */
    static List<Column> withUniqueTitles(List<Column> columns) {
        Set<String> taken = new HashSet<>();
        List<Column> unique = new ArrayList<>();
        for (Column column : columns) {
            String title = column.title();
            while (!taken.add(title)) {
                title += column.kind() == Column.Kind.OWN ? " (own)" : " (resource)";
            }
            unique.add(new Column(
                    title,
                    column.field(),
                    column.help(),
                    column.kind(),
                    column.width(),
                    column.rarelyUsed(),
                    column.reader(),
                    column.writer(),
                    column.choices()));
        }
        return unique;
    }

    /** Whether the text is what a cell shows in place of its figures, which pasting it back must not overwrite. */
    static boolean isShown(@Nullable Object cell, String text) {
        return cell instanceof Column.Worded worded && worded.text().equals(text);
    }

    static @Nullable BigDecimal parseOrUnknown(String text) {
        return text.equals(Column.Gap.UNKNOWN.toString()) ? null : Figures.parse(text);
    }
}
