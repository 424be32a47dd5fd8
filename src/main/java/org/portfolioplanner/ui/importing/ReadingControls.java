package org.portfolioplanner.ui.importing;

import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.when.Periods;
import org.portfolioplanner.ui.common.Widgets;

/** The seldom needed controls: where exactly the table is, the first year and its first month, and the decimal mark. */
final class ReadingControls {
    private final TextField headerRow = field("header-row", 60);
    private final TextField range = field("range", 100);
    private final TextField firstYear = field("first-year", 80);
    private final CheckBox inColumns = new CheckBox("Projects are in columns");
    private final CheckBox fixedDates = new CheckBox("Dates are fixed");
    private final MenuButton mark = Widgets.styled(new MenuButton("Numbers"), Styles.SMALL);
    private final MenuButton firstMonth = Widgets.styled(new MenuButton("Year begins"), Styles.SMALL);
    private final WizardController controller;
    private final HBox view;

    /** The sheet in view, and the way round that it is read. */
    private Choices sheet = Choices.NONE;

    ReadingControls(WizardController controller) {
        this.controller = controller;
        Typed.onCommit(headerRow, text -> controller.pick(Topic.TABLE, set(sheet, Flag.HEADER_ROW, text)));
        Typed.onCommit(range, text -> controller.pick(Topic.TABLE, set(sheet, Flag.RANGE, text)));
        Typed.onCommit(firstYear, text -> controller.change(old -> set(old, Flag.FIRST_YEAR, text)));
        inColumns.setOnAction(event ->
                controller.pick(Topic.TABLE, sheet.with(inColumns.isSelected() ? Flag.IN_COLUMNS : Flag.IN_ROWS)));
        fixedDates.setOnAction(event -> controller.change(old ->
                fixedDates.isSelected() ? old.with(Flag.FIXED_DATES) : old.without(Flag.FIXED_DATES, Flag.DATES)));
        view = Widgets.row(
                Widgets.caption("Titles in row", headerRow),
                Widgets.explained(headerRow, "The row with the titles; the column, if projects are in columns."),
                Widgets.caption("Cells", range),
                Widgets.explained(range, "The table's first and last cell, titles included, such as A3:K40."),
                inColumns,
                Widgets.spacer(),
                Widgets.caption("Plan begins in", firstYear),
                firstYear,
                Widgets.explained(firstMonth, "The month in which a plan year begins, for reading dates."),
                Widgets.explained(fixedDates, "Otherwise a project may be delayed, but not brought forward."),
                Widgets.explained(mark, "Only matters for numbers stored as text."));
    }

    private static TextField field(String id, double width) {
        TextField field = Widgets.styled(new TextField(), Styles.SMALL);
        field.setId(id);
        field.setPrefWidth(width);
        return field;
    }

    private static Choices set(Choices choices, Flag flag, String text) {
        return text.isEmpty() ? choices.without(flag) : choices.with(flag, text);
    }

    Node node() {
        return view;
    }

    void show(Guess guess) {
        Choices given = guess.given();
        sheet = guess.mapping()
                .choices()
                .only(Set.of(Flag.SHEET, Flag.ALL_SHEETS)::contains)
                .with(guess.table.isInColumns() ? Flag.IN_COLUMNS : Flag.IN_ROWS);
        headerRow.setText(requireNonNullElse(given.get(Flag.HEADER_ROW), ""));
        headerRow.setPromptText(String.valueOf(guess.table.first().firstTitleRow() + 1));
        range.setText(requireNonNullElse(given.get(Flag.RANGE), ""));
        range.setPromptText(guess.table.first().range());
        firstYear.setText(requireNonNullElse(given.get(Flag.FIRST_YEAR), ""));
        inColumns.setSelected(guess.table.isInColumns());
        fixedDates.setSelected(guess.mapping().areDatesFixed());
        Widgets.show(fixedDates, !guess.shortlists().containsKey(Topic.DATES));
        Month begins = Month.JANUARY.plus(
                Periods.of(guess.table, guess.mapping()).calendar().monthsAfterJanuary());
        firstMonth
                .getItems()
                .setAll(Stream.of(Month.values())
                        .map(month -> Widgets.option(
                                month.getDisplayName(TextStyle.FULL, Locale.US),
                                month == begins,
                                () -> controller.change(
                                        old -> old.with(Flag.YEAR_BEGINS, String.valueOf(month.getValue())))))
                        .toList());
        mark.getItems()
                .setAll(List.of(
                        markOption("Detect", "", given),
                        markOption("1,200.50", "point", given),
                        markOption("1.200,50", "comma", given)));
    }

    private MenuItem markOption(String label, String word, Choices given) {
        return Widgets.option(
                label,
                word.equals(requireNonNullElse(given.get(Flag.DECIMAL), "")),
                () -> controller.change(old -> set(old, Flag.DECIMAL, word)));
    }
}
