package org.portfolioplanner.ui.risk;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;

/** One range: picked by the maturity of the estimates, or typed as two percentages. */
final class RangeField {
    private final String name;
    private final Function<Maturity, Range> preset;
    private final ComboBox<Maturity> maturity;
    private final TextField low = new TextField();
    private final TextField high = new TextField();
    private final HBox row;

    RangeField(String id, String name, Function<Maturity, Range> preset) {
        this.name = name;
        this.preset = preset;
        maturity = Widgets.choice(
                id,
                List.of(Maturity.values()),
                each -> each.label + (each == Maturity.CERTAIN ? "" : ": " + Wording.range(preset.apply(each))));
        maturity.setPromptText("Your own range");
        maturity.setAccessibleText("Maturity of the " + name + " estimates");
        maturity.setPrefWidth(320);
        maturity.setOnAction(
                event -> Optional.ofNullable(maturity.getValue()).map(preset).ifPresent(this::showEnds));
        prepare(low, id + "-low", "Low end");
        prepare(high, id + "-high", "High end");
        row = Widgets.row(maturity, Widgets.caption("  or type from", low), low, Widgets.caption("to", high), high);
    }

    private void prepare(TextField end, String id, String title) {
        end.setId(id);
        end.setAccessibleText(title + " of the " + name + " range");
        end.setPrefWidth(80);
        end.setAlignment(Pos.CENTER_RIGHT);
        end.setOnKeyTyped(event -> maturity.setValue(null));
    }

    HBox node() {
        return row;
    }

    void show(Range range) {
        maturity.setValue(Stream.of(Maturity.values())
                .filter(each -> preset.apply(each).equals(range))
                .findFirst()
                .orElse(null));
        showEnds(range);
    }

    private void showEnds(Range range) {
        low.setText(Figures.percent(range.low().subtract(BigDecimal.ONE)));
        high.setText("+" + Figures.percent(range.high().subtract(BigDecimal.ONE)));
    }

    /** Throws {@link RefusedEditException}, with the cursor at the mistake. */
    Range read() {
        return new Range(multiple(low, -1), multiple(high, 1));
    }

    private BigDecimal multiple(TextField end, int side) {
        try {
            BigDecimal typed = requireNonNullElse(Figures.parse(end.getText()), BigDecimal.ZERO);
            BigDecimal departure = end.getText().contains("%") ? typed : typed.movePointLeft(2);
            if (departure.signum() == -side) {
                throw new RefusedEditException("A range must hold the estimate itself. Enter "
                        + (side < 0 ? "0% or less, such as -15%." : "0% or more, such as +30%."));
            }
            return BigDecimal.ONE.add(departure);
        } catch (RefusedEditException refusal) {
            end.requestFocus();
            throw new RefusedEditException(
                    "The " + (side < 0 ? "low" : "high") + " end of the " + name + " range: " + refusal.getMessage());
        }
    }
}
