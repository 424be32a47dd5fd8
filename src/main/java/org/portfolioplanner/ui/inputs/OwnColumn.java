package org.portfolioplanner.ui.inputs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.OwnColumnEdits;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.grid.Column;

/** One of the user's own columns in the project table. */
final class OwnColumn {
    private static final int MOST_SUGGESTIONS = 100;
    private static final int ROWS_TO_MEASURE = 200;
    /** Excel's way to enter digits as text. */
    private static final Pattern FORCED_TEXT = Pattern.compile("'[-\\d.,]+");

    private final ProjectRows rows;
    private final String title;
    private @Nullable Map<String, FieldValue> valueByText;

    private OwnColumn(ProjectRows rows, String title) {
        this.rows = rows;
        this.title = title;
    }

    static List<Column> allOf(ProjectRows rows) {
        return rows.portfolio.ownColumns().stream()
                .map(title -> new OwnColumn(rows, title).column())
                .toList();
    }

    static String field(String title) {
        return "fields." + title;
    }

    private Column column() {
        int longest = values(rows.figures().limit(ROWS_TO_MEASURE))
                .mapToInt(value -> value.text().length())
                .max()
                .orElse(12);
        return rows.ofWay(
                        title,
                        field(title),
                        Column.Kind.OWN,
                        Math.max(70, Math.min(260, 24 + 8 * longest)),
                        variant -> variant.fields().containsKey(title),
                        project -> project.fields().get(title),
                        (project, text) -> OwnColumnEdits.with(project, title, text.isEmpty() ? null : parse(text)))
                .suggesting(this::suggestions)
                .explained(
                        "Your own column, for text or numbers. A code such as 007 stays text; to keep 12 as text, type '12.");
    }

    private Stream<FieldValue> values(Stream<Project> projects) {
        return projects.map(project -> project.fields().get(title)).filter(Objects::nonNull);
    }

    /** Copying and filling go by way of text, so what looks like a value of this column is that value. */
    private FieldValue parse(String text) {
        if (FORCED_TEXT.matcher(text).matches()) {
            return FieldValue.of(text.substring(1));
        }
        if (valueByText == null) {
            valueByText = values(rows.figures())
                    .collect(Collectors.toMap(
                            Figures::of,
                            value -> value,
                            (one, other) -> one.number() != null ? one : other,
                            HashMap::new));
        }
        return valueByText.computeIfAbsent(text, Figures::parseField);
    }

    private List<Column.Suggestion> suggestions(Portfolio all) {
        List<String> texts = values(all.projects().stream())
                .filter(value -> value.number() == null)
                .map(FieldValue::text)
                .distinct()
                .limit(MOST_SUGGESTIONS + 1)
                .toList();
        // A column of notes has nothing worth repeating.
        return texts.size() > MOST_SUGGESTIONS
                ? List.of()
                : Column.Suggestion.of(texts.stream().sorted(String.CASE_INSENSITIVE_ORDER));
    }
}
