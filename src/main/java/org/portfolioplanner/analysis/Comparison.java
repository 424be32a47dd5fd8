package org.portfolioplanner.analysis;

import java.util.List;
import org.apiguardian.api.API;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Figure;
import org.portfolioplanner.rules.RuleWording;

/** Two scenarios side by side: their figures, the inputs that differ, and the projects added, dropped and moved. */
public record Comparison(String firstName, String secondName, List<Line> lines, List<Row> rows) {
    /** One row. Either side is empty where it has nothing. */
    public record Line(String topic, String subject, String first, String second) {}

    /** A line before it is put into words. Each side is a {@link Figure} or a text. */
    @API(status = API.Status.INTERNAL)
    public record Row(String topic, String subject, Object first, Object second) {
        private Line inWords() {
            return new Line(topic, subject, text(first), text(second));
        }

        private static String text(Object side) {
            return side instanceof Figure figure ? RuleWording.text(figure) : side.toString();
        }
    }

    /** @deprecated its figures are only text. */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public Comparison(String firstName, String secondName, List<Line> lines) {
        this(
                firstName,
                secondName,
                lines,
                lines.stream()
                        .map(line -> new Row(line.topic(), line.subject(), line.first(), line.second()))
                        .toList());
    }

    public static Comparison of(Scenario first, Scenario second) {
        List<Row> lines = ComparisonWording.rows(first, second);
        return new Comparison(
                first.name(), second.name(), lines.stream().map(Row::inWords).toList(), List.copyOf(lines));
    }

    public static List<Line> inputChanges(Portfolio first, Portfolio second) {
        return ComparisonWording.changedInputs(first, second).stream()
                .map(Row::inWords)
                .toList();
    }
}
