package org.portfolioplanner.ui.importing;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.DecimalMark;
import org.portfolioplanner.io.list.ListColumn;
import org.portfolioplanner.io.list.ListTable;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.TableChoice;
import org.portfolioplanner.ui.common.Widgets;

/** The controls that correct where a table is and how its rows are read. The seldom needed ones wait behind "More". */
final class ReadingControls {
    private static final int LAST_HEADER_LINE = 9999;

    private final ComboBox<String> sheet;
    private final CheckBox allSheets = new CheckBox("All like it");
    private final Spinner<Integer> headerLine = new Spinner<>(1, LAST_HEADER_LINE, 1);
    private final CheckBox inColumns = new CheckBox("Projects are in columns");
    private final TextField firstYear = new TextField();
    private final TextField range = new TextField();
    private final ComboBox<Optional<Integer>> merge = Widgets.choice("merge-by", List.of(), this::mergeName);
    private final ComboBox<Optional<Boolean>> repeat = Widgets.choice(
            "repeats",
            List.of(Optional.empty(), Optional.of(false), Optional.of(true)),
            each -> each.map(once -> once ? "Count once" : "Add up").orElse("Detect"));
    private final CheckBox skipHidden = new CheckBox("No hidden rows");
    private final ComboBox<Optional<DecimalMark>> mark = Widgets.choice(
            "decimal-mark",
            List.of(Optional.empty(), Optional.of(DecimalMark.POINT), Optional.of(DecimalMark.COMMA)),
            each -> each.map(known -> known == DecimalMark.POINT ? "1,200.50" : "1.200,50")
                    .orElse("Detect"));
    private final Label refusal = Widgets.paragraph("", "danger");
    private final VBox view;
    private List<ListColumn> columns = List.of();
    private boolean showing;

    ReadingControls(List<String> sheetNames, Consumer<TableChoice> onRelocate, Consumer<Consumer<Mapping>> onChange) {
        sheet = Widgets.choice("sheet", sheetNames, name -> name);
        sheet.setMaxWidth(170);
        headerLine.setPrefWidth(80);
        firstYear.setId("first-year");
        firstYear.setPrefWidth(84);
        firstYear.setPromptText("As listed");
        range.setId("range");
        range.setPrefWidth(100);
        merge.setPrefWidth(160);
        ToggleButton more = new ToggleButton("More");
        more.setId("more-reading");
        HBox usual = Widgets.row(
                Widgets.caption("Titles start in row", headerLine),
                Widgets.explained(headerLine, "The row with the titles; the column, if projects are in columns."),
                inColumns,
                Widgets.spacer(),
                Widgets.caption("Plan begins in", firstYear),
                Widgets.explained(
                        firstYear,
                        "Earlier spend is cut off, work under way becomes Ongoing, and finished work is left out."),
                more);
        if (sheetNames.size() > 1) {
            usual.getChildren()
                    .addAll(
                            0,
                            List.of(
                                    Widgets.caption("Sheet", sheet),
                                    sheet,
                                    Widgets.explained(allSheets, "Read every sheet with the same layout.")));
        }
        HBox seldom = Widgets.row(
                Widgets.caption("Cells", range),
                Widgets.explained(range, "The table's first and last cell, titles included, such as A3:K40."),
                Widgets.caption("One project for each", merge),
                Widgets.explained(merge, "Rows that share this column are one project."),
                Widgets.caption("Equal costs", repeat),
                Widgets.explained(repeat, "What it means when a project's rows have the same cost."),
                skipHidden,
                Widgets.spacer(),
                Widgets.caption("Numbers", mark),
                Widgets.explained(mark, "Only matters for numbers stored as text."));
        Widgets.show(seldom, false);
        Widgets.show(refusal, false);
        more.setOnAction(event -> Widgets.show(seldom, more.isSelected()));
        view = new VBox(6, usual, seldom, refusal);
        listen(onRelocate, onChange);
    }

    private void listen(Consumer<TableChoice> onRelocate, Consumer<Consumer<Mapping>> onChange) {
        sheet.setOnAction(event -> act(() -> onRelocate.accept(choice(null, null, null))));
        allSheets.setOnAction(event -> act(() -> onRelocate.accept(choice(inColumns.isSelected(), null, null))));
        inColumns.setOnAction(event -> act(() -> onRelocate.accept(choice(inColumns.isSelected(), null, null))));
        headerLine
                .valueProperty()
                .addListener((property, old, line) ->
                        act(() -> onRelocate.accept(choice(inColumns.isSelected(), line - 1, null))));
        Typed.onCommit(
                range,
                text -> act(
                        () -> onRelocate.accept(choice(inColumns.isSelected(), null, text.isEmpty() ? null : text))));
        Typed.onCommit(firstYear, text -> act(() -> onChange.accept(mapping -> mapping.setFirstYear(yearIn(text)))));
        merge.setOnAction(event -> act(() -> onChange.accept(
                mapping -> mapping.setMergeColumn(merge.getValue().orElse(null)))));
        repeat.setOnAction(event -> act(() -> onChange.accept(
                mapping -> mapping.setFiguresRepeat(repeat.getValue().orElse(null)))));
        skipHidden.setOnAction(
                event -> act(() -> onChange.accept(mapping -> mapping.setSkipsHidden(skipHidden.isSelected()))));
        mark.setOnAction(event -> act(() -> onChange.accept(
                mapping -> mapping.setDecimalMark(mark.getValue().orElse(null)))));
    }

    Node node() {
        return view;
    }

    void show(ListTable table, TableChoice choice, Mapping mapping) {
        showing = true;
        sheet.getSelectionModel()
                .select(requireNonNullElse(choice.sheet(), table.sheet()).intValue());
        allSheets.setSelected(choice.allSheets());
        inColumns.setSelected(table.isInColumns());
        // The user's own number stays, even where the titles turn out to begin a row higher.
        headerLine.getValueFactory().setValue(requireNonNullElse(choice.headerLine(), table.headerLine()) + 1);
        range.setText(requireNonNullElse(choice.range(), ""));
        range.setPromptText(table.range());
        firstYear.setText(Objects.toString(mapping.firstYear(), ""));
        if (!columns.equals(table.columns())) {
            columns = table.columns();
            merge.getItems()
                    .setAll(Stream.concat(
                                    Stream.of(Optional.<Integer>empty(), Optional.of(Mapping.NO_MERGING)),
                                    columns.stream()
                                            .filter(column -> !column.title().isEmpty())
                                            .map(column -> Optional.of(column.index())))
                            .toList());
        }
        merge.setValue(Optional.ofNullable(mapping.mergeColumn()));
        repeat.setValue(Optional.ofNullable(mapping.figuresRepeat()));
        skipHidden.setSelected(mapping.skipsHidden());
        mark.setValue(Optional.ofNullable(mapping.decimalMark()));
        showing = false;
    }

    /** Runs what a control asks for, and shows why if it is refused. */
    void act(Runnable action) {
        if (!showing) {
            try {
                action.run();
                refusal.setText("");
            } catch (IllegalArgumentException wrong) {
                refusal.setText(wrong.getMessage());
            }
            Widgets.show(refusal, !refusal.getText().isEmpty());
        }
    }

    private TableChoice choice(@Nullable Boolean turned, @Nullable Integer line, @Nullable String cells) {
        return new TableChoice(
                sheet.getSelectionModel().getSelectedIndex(), turned, line, cells, allSheets.isSelected());
    }

    private String mergeName(Optional<Integer> column) {
        return column.map(index -> index < 0 || index >= columns.size()
                        ? "Row"
                        : columns.get(index).label())
                .orElse("Detect");
    }

    private static @Nullable Integer yearIn(String text) {
        if (!text.matches("\\d{0,4}")) {
            throw new IllegalArgumentException("\"" + text + "\" is not a year. Give one such as 2027.");
        }
        return text.isEmpty() ? null : Integer.valueOf(text);
    }
}
