package org.portfolioplanner.ui.common;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.report.ReportTable;
import org.portfolioplanner.rules.Figure;

/** Shows one of the export's tables under its note, so that the screen and the workbook say the same. */
@API(status = API.Status.INTERNAL)
public final class ReportView {
    private final String id;
    private final String whenEmpty;
    private final Label note = Widgets.paragraph("", "text-muted");
    private final VBox view = Widgets.growing(new VBox(6));
    private final ReadOnlyIntegerWrapper selected = new ReadOnlyIntegerWrapper(-1);
    private @Nullable ReportTable shown;
    private @Nullable ResultTable<Integer> table;

    public ReportView(String id, String whenEmpty) {
        this.id = id;
        this.whenEmpty = whenEmpty;
    }

    public VBox node() {
        return view;
    }

    /** The selected row's position in the report; -1 for none. */
    public ReadOnlyIntegerProperty selectedProperty() {
        return selected.getReadOnlyProperty();
    }

    public void select(int row) {
        if (table != null) {
            table.node().getSelectionModel().select(Integer.valueOf(row));
        }
    }

    public void show(ReportTable report) {
        if (report.equals(shown)) {
            return;
        }
        ResultTable<Integer> fresh = new ResultTable<>(id, whenEmpty);
        IntStream.range(0, report.titles().size()).forEach(column -> addColumn(fresh, report, column));
        fresh.show(IntStream.range(0, report.rows().size()).boxed().toList());
        fresh.onSelection(() -> selected.set(requireNonNullElse(fresh.selected(), -1)));
        shown = report;
        table = fresh;
        selected.set(-1);
        note.setText(report.note());
        view.getChildren().setAll(List.of(note, fresh.node()));
    }

    private static void addColumn(ResultTable<Integer> table, ReportTable report, int column) {
        String title = report.titles().get(column);
        if (report.isNumeric(column)) {
            int decimals = report.decimals(column);
            table.<Figure>figure(
                    title,
                    Math.max(90, Widgets.headerWidth(title)),
                    row -> figure(report.rows().get(row).get(column)),
                    figure -> figure.isShare()
                            ? Figures.percent(figure.value())
                            : Figures.fixed(figure.value().doubleValue(), decimals));
        } else {
            int longest = IntStream.range(0, report.rows().size())
                    .map(row -> report.text(row, column).length())
                    .max()
                    .orElse(0);
            table.text(title, Math.max(70, Math.min(300, 24 + 7 * longest)), row -> report.text(row, column));
        }
    }

    private static @Nullable Figure figure(@Nullable Object cell) {
        return cell instanceof Number number ? Figure.amount(new BigDecimal(number.toString())) : (Figure) cell;
    }
}
