package org.portfolioplanner.ui.inputs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.ui.grid.Column;

/** Reads the kinds of typing that several input tables share. */
final class Cells {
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
}
