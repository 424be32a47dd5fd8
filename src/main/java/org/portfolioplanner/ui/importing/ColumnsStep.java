package org.portfolioplanner.ui.importing;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.list.Imported;
import org.portfolioplanner.io.list.Importer;
import org.portfolioplanner.io.list.ListTable;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.ProjectList;
import org.portfolioplanner.io.list.Question;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.TableChoice;
import org.portfolioplanner.io.list.Valuation;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Widgets;

/** The wizard's first step: where the table is, what each column means, and which rows are projects. */
final class ColumnsStep {
    private final ProjectList list;
    private final Function<ListTable, String> memory;
    private final ObjectProperty<@Nullable Imported> imported = new SimpleObjectProperty<>();
    private final ReadingControls controls;
    private final QuestionList questions = new QuestionList(this::answer);
    private final Preview preview;
    private final Label headline = Widgets.paragraph("", Styles.TEXT_BOLD);
    private final TextArea notes = new TextArea();
    private final VBox view;
    private TableChoice choice = TableChoice.DETECT;
    private ListTable table;
    private Mapping mapping = new Mapping();
    private boolean remembered;

    /** {@code memory} gives the mapping last used for a table with the same titles, or empty text. */
    ColumnsStep(ProjectList list, Function<ListTable, String> memory) {
        this.list = list;
        this.memory = memory;
        controls = new ReadingControls(list.sheetNames(), this::relocate, this::change);
        preview = new Preview(edit -> controls.act(() -> change(edit)));
        headline.setId("import-summary");
        notes.setEditable(false);
        notes.setWrapText(true);
        notes.setAccessibleText("Notes on the import");
        notes.setMinHeight(84);
        notes.setMaxHeight(84);
        view = new VBox(
                8,
                Widgets.label(
                        "Step 1 of 2: check what each column means, and untick rows that are not projects",
                        "section-title"),
                questions.node(),
                controls.node(),
                preview.node(),
                headline,
                notes);
        table = list.table(choice);
        showTable();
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

    private void answer(Question question) {
        Optional.ofNullable(question.table()).ifPresentOrElse(this::relocate, () -> change(question.change()));
    }

    private void relocate(TableChoice other) {
        choice = other;
        table = list.table(choice);
        showTable();
    }

    private void change(Consumer<Mapping> edit) {
        edit.accept(mapping);
        reread();
    }

    /** The first year and the decimal mark hold for the whole file, so they outlive a change of table. */
    private void showTable() {
        Mapping earlier = mapping;
        mapping = table.guess();
        // A guess that already takes its "benefit" as the value has found a column of scores.
        boolean hasScores = mapping.valuation() == Valuation.BENEFIT;
        mapping.setValuation(
                Stream.of(Valuation.INFLOWS, hasScores ? Valuation.SCORE : Valuation.BENEFIT, Valuation.SCORE)
                        .filter(valuation -> valuation.suits(mapping))
                        .findFirst()
                        .orElseThrow());
        remembered = mapping.restore(memory.apply(table));
        mapping.setDecimalMark(earlier.decimalMark());
        Optional.ofNullable(earlier.firstYear()).ifPresent(mapping::setFirstYear);
        preview.show(table, mapping);
        reread();
    }

    void reread() {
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
            questions.show(result.questions());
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
            questions.show(List.of());
        }
        headline.pseudoClassStateChanged(Styles.STATE_DANGER, imported.get() == null);
        controls.show(table, choice, mapping);
        preview.refresh(imported.get());
    }
}
