package org.portfolioplanner.ui.importing;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.DecimalMark;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.list.Imported;
import org.portfolioplanner.io.list.Importer;
import org.portfolioplanner.io.list.ListTable;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.ProjectList;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.Valuation;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Widgets;

/** The wizard's first step: where the table is, what each column means, and which rows are projects. */
final class ColumnsStep {
    private static final int LAST_HEADER_LINE = 999;

    private final ProjectList list;
    private final Function<ListTable, String> memory;
    private final ComboBox<String> sheet;
    private final Spinner<Integer> headerLine = new Spinner<>(1, LAST_HEADER_LINE, 1);
    private final CheckBox inColumns = new CheckBox("Projects are in columns");
    private final ComboBox<Optional<DecimalMark>> mark = Widgets.choice(
            "decimal-mark",
            List.of(Optional.empty(), Optional.of(DecimalMark.POINT), Optional.of(DecimalMark.COMMA)),
            each -> each.map(known -> known == DecimalMark.POINT ? "1,200.50" : "1.200,50")
                    .orElse("Detect"));
    private final ObjectProperty<@Nullable Imported> imported = new SimpleObjectProperty<>();
    private final Preview preview = new Preview(this::reread);
    private final Label headline = Widgets.paragraph("", Styles.TEXT_BOLD);
    private final TextArea notes = new TextArea();
    private final VBox view;
    private ListTable table;
    private Mapping mapping = new Mapping();
    private boolean remembered;
    private boolean showing;

    /** {@code memory} gives the mapping last used for a table with the same titles, or empty text. */
    ColumnsStep(ProjectList list, Function<ListTable, String> memory) {
        this.list = list;
        this.memory = memory;
        sheet = Widgets.choice("sheet", list.sheetNames(), name -> name);
        sheet.setMaxWidth(220);
        headerLine.setPrefWidth(80);
        headline.setId("import-summary");
        notes.setEditable(false);
        notes.setWrapText(true);
        notes.setAccessibleText("Notes on the import");
        notes.setMinHeight(104);
        notes.setMaxHeight(104);
        HBox where = Widgets.row(
                Widgets.caption("Titles start in row", headerLine),
                Widgets.explained(headerLine, "The row with the titles; the column, if projects are in columns."),
                inColumns,
                Widgets.spacer(),
                Widgets.caption("Numbers look like", mark),
                Widgets.explained(mark, "Only matters for numbers stored as text."));
        if (list.sheetNames().size() > 1) {
            where.getChildren().addAll(0, List.of(Widgets.caption("Sheet", sheet), sheet));
        }
        view = new VBox(
                8,
                Widgets.label(
                        "Step 1 of 2: check what each column means, and untick rows that are not projects",
                        "section-title"),
                where,
                preview.node(),
                headline,
                notes);
        table = list.table(null, null, null);
        show(table);
        sheet.setOnAction(event -> relocate(null, null));
        inColumns.setOnAction(event -> relocate(inColumns.isSelected(), null));
        headerLine.valueProperty().addListener((property, old, line) -> relocate(inColumns.isSelected(), line - 1));
        mark.setOnAction(event -> reread());
    }

    Node node() {
        return view;
    }

    ListTable table() {
        return table;
    }

    Mapping mapping() {
        return mapping;
    }

    /** Null while the mapping cannot be used. */
    ObjectProperty<@Nullable Imported> importedProperty() {
        return imported;
    }

    private void relocate(@Nullable Boolean turned, @Nullable Integer line) {
        if (!showing) {
            show(list.table(sheet.getSelectionModel().getSelectedIndex(), turned, line));
            // The user's own number stays, even where the titles turn out to begin a row higher.
            if (line != null) {
                showing = true;
                headerLine.getValueFactory().setValue(line + 1);
                showing = false;
            }
        }
    }

    private void show(ListTable found) {
        table = found;
        mapping = found.guess();
        mapping.setValuation(Stream.of(Valuation.INFLOWS, Valuation.BENEFIT, Valuation.LATER)
                .filter(valuation -> valuation.suits(mapping))
                .findFirst()
                .orElseThrow());
        remembered = mapping.restore(memory.apply(found));
        showing = true;
        sheet.getSelectionModel().select(found.sheet());
        inColumns.setSelected(found.isInColumns());
        headerLine.getValueFactory().setValue(found.headerLine() + 1);
        showing = false;
        preview.show(table, mapping);
        reread();
    }

    void reread() {
        mapping.setDecimalMark(mark.getValue().orElse(null));
        try {
            Imported result = Importer.run(table, mapping);
            imported.set(result);
            headline.setText(result.summary().get(0)
                    + (result.warnings().isEmpty()
                            ? ""
                            : " " + Wording.count(result.warnings().size(), "warning") + " below.")
                    + (remembered ? " The roles are those you chose last time." : ""));
            notes.setText(Stream.concat(
                            result.warningGists().stream().map(warning -> "Warning: " + warning),
                            result.summary().stream().skip(1))
                    .collect(Collectors.joining("\n")));
        } catch (FileProblemException problem) {
            imported.set(null);
            boolean costless = !mapping.has(Role.TOTAL_COST)
                    && !mapping.has(Role.YEARLY_COST)
                    && !table.rows().isEmpty();
            headline.setText(
                    costless
                            ? "Choose \"Cost\" above the column with each project's cost, or \"Yearly cost\" above each year."
                            : problem.gist());
            notes.clear();
        }
        headline.pseudoClassStateChanged(Styles.STATE_DANGER, imported.get() == null);
        preview.refresh(imported.get());
    }
}
