package org.portfolioplanner.ui.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.common.Facet;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;

/** The form's controls for the parts of one limit. What the user leaves alone comes back as it was. */
final class LimitFields {
    private record Quantity(OwnLimit.Quantity of, String field) {
        String label() {
            return switch (of) {
                case SPEND -> "Spend";
                case COUNT -> "Number of projects";
                case STARTS -> "Number of starts";
                case FIELD -> "Total " + field;
            };
        }
    }

    /** A null year follows the plan's own first or last. */
    private record Year(@Nullable When when, String label) {}

    final ScopePicker scope;
    final TextField min;
    final TextField max;
    final TextField name;

    private final OwnLimit start;
    private final ComboBox<Quantity> quantity;
    private final ComboBox<OwnLimit.Repeat> eachYear;
    private final ComboBox<Year> from;
    private final ComboBox<Year> to;

    LimitFields(Portfolio portfolio, OwnLimit start, Runnable changed) {
        this.start = start;
        scope = new ScopePicker(portfolio, start.scope(), changed);
        Quantity given = new Quantity(start.of(), start.field());
        quantity = Widgets.choice(
                "limit-of",
                Stream.concat(quantities(portfolio), Stream.of(given))
                        .distinct()
                        .toList(),
                Quantity::label);
        quantity.setValue(given);
        Widgets.explained(
                quantity,
                "A project's spend counts in the year that it falls, and the project in each year that it runs. A start, and a column of numbers, count in the year of the start."
                        .replace("year", TimeWording.unit(portfolio.calendar())));
        eachYear = Widgets.choice(
                "limit-each-year",
                Stream.of(OwnLimit.Repeat.values())
                        .filter(each -> each != OwnLimit.Repeat.EACH_PERIOD
                                || each == start.repeat()
                                || !portfolio.calendar().isYearly())
                        .toList(),
                each -> switch (each) {
                    case NEVER -> portfolio.calendar().isYearly() ? "All years together" : "All that time together";
                    case EACH_YEAR -> "In each year";
                    case EACH_PERIOD -> "In each " + TimeWording.unit(portfolio.calendar());
                });
        eachYear.setValue(start.repeat());
        from = years("limit-from", portfolio, start.from(), "the first " + TimeWording.unit(portfolio.calendar()));
        to = years("limit-to", portfolio, start.to(), "the last " + TimeWording.unit(portfolio.calendar()));
        min = field("limit-min", text(start.min()), 10);
        max = field("limit-max", text(start.max()), 10);
        name = field("limit-name", start.name(), 24);
        name.setPromptText("Optional: what results call it");
        Stream.of(quantity, eachYear, from, to)
                .forEach(box -> box.valueProperty().addListener((property, old, value) -> changed.run()));
        Stream.of(min, max).forEach(field -> field.textProperty().addListener((property, old, text) -> changed.run()));
    }

    private static Stream<Quantity> quantities(Portfolio portfolio) {
        return Stream.concat(
                Stream.of(OwnLimit.Quantity.SPEND, OwnLimit.Quantity.COUNT, OwnLimit.Quantity.STARTS)
                        .map(of -> new Quantity(of, "")),
                portfolio.ownColumns().stream()
                        .filter(title -> portfolio.projects().stream()
                                .flatMap(Project::inEachWay)
                                .map(Facet.column(title)::valueOf)
                                .anyMatch(value -> value.number() != null))
                        .map(title -> new Quantity(OwnLimit.Quantity.FIELD, title)));
    }

    private static ComboBox<Year> years(String id, Portfolio portfolio, @Nullable When given, String open) {
        Timeline timeline = portfolio.timeline();
        List<Year> years = new ArrayList<>(List.of(new Year(null, open)));
        Stream.concat(
                        IntStream.range(0, timeline.periods())
                                .mapToObj(timeline::when)
                                .flatMap(period -> Stream.of(When.of(period.year()), period)),
                        Stream.ofNullable(given))
                .distinct()
                .sorted()
                .forEach(when -> years.add(new Year(when, TimeWording.label(when, portfolio.calendar()))));
        ComboBox<Year> box = Widgets.choice(id, years, Year::label);
        box.setValue(new Year(given, given == null ? open : TimeWording.label(given, portfolio.calendar())));
        return box;
    }

    private static TextField field(String id, String text, int width) {
        TextField field = new TextField(text);
        field.setId(id);
        field.setPrefColumnCount(width);
        return field;
    }

    private static String text(@Nullable SpendLimit figure) {
        return figure == null ? "" : figure.isShare() ? Figures.percent(figure.value()) : Figures.plain(figure.value());
    }

    Node quantity() {
        return quantity;
    }

    Node years() {
        eachYear.setAccessibleText("Years together or apart");
        return Widgets.row(eachYear, Widgets.caption("from", from), from, Widgets.caption("to", to), to);
    }

    /** Throws {@link RefusedEditException} for a figure that is no number. */
    OwnLimit read(Function<String, @Nullable SpendLimit> figure) {
        return start.withName(name.getText().equals(start.name()) ? start.name() : Words.trim(name.getText()))
                .withQuantity(quantity.getValue().of(), quantity.getValue().field())
                .withScope(scope.scope())
                .withTime(from.getValue().when(), to.getValue().when(), eachYear.getValue())
                .withFigures(figure.apply(min.getText()), figure.apply(max.getText()));
    }
}
