package org.portfolioplanner.ui.plan.gantt;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.IntConsumer;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.ui.workspace.Workspace;

/** Changing a year's budget by dragging its line, or with the arrow keys; and asking who spends it. */
final class BudgetEditing {
    private static final double REACH = 6;
    private static final BigDecimal SMALL_STEP = new BigDecimal("0.01");
    private static final BigDecimal LARGE_STEP = new BigDecimal("0.05");

    private final Workspace workspace;
    private final BudgetBars bars;
    private final IntConsumer onYear;
    private int dragged = -1;
    private double pressY;
    private BigDecimal change = BigDecimal.ZERO;

    /** Years count from 0. */
    BudgetEditing(Workspace workspace, BudgetBars bars, IntConsumer onYear) {
        this.workspace = workspace;
        this.bars = bars;
        this.onYear = onYear;
        bars.addEventHandler(
                MouseEvent.MOUSE_MOVED,
                event -> bars.setCursor(
                        lineAt(event) >= 0 ? Cursor.V_RESIZE : bars.yearAt(event.getX()) >= 0 ? Cursor.HAND : null));
        bars.setOnMousePressed(event -> {
            bars.requestFocus();
            dragged = event.isPrimaryButtonDown() ? lineAt(event) : -1;
            pressY = event.getY();
            change = BigDecimal.ZERO;
        });
        bars.setOnMouseDragged(this::drag);
        bars.setOnMouseReleased(this::release);
        bars.setOnKeyPressed(this::onKey);
    }

    /** The year whose budget line is under the pointer, or -1. */
    private int lineAt(MouseEvent event) {
        int year = bars.yearAt(event.getX());
        return year >= 0 && Math.abs(bars.lineY(year) - event.getY()) <= REACH ? year : -1;
    }

    private void drag(MouseEvent event) {
        BigDecimal budget = budgetOf(dragged);
        if (budget != null && !event.isStillSincePress()) {
            // In round steps, since a pixel stands for no exact amount.
            int digits = -(int) Math.floor(Math.log10(bars.amountOf(1)));
            change = BigDecimal.valueOf(bars.amountOf(pressY - event.getY()))
                    .setScale(digits, RoundingMode.HALF_EVEN)
                    .max(budget.negate());
            bars.showDrag(dragged, change);
        }
    }

    private void release(MouseEvent event) {
        bars.showDrag(-1, BigDecimal.ZERO);
        int year = bars.yearAt(event.getX());
        if (change.signum() != 0) {
            apply(dragged, change);
        } else if (year >= 0 && event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
            bars.focusOn(year);
            onYear.accept(year);
        }
        dragged = -1;
    }

    private void onKey(KeyEvent event) {
        int year = bars.focusedYear();
        switch (event.getCode()) {
            case LEFT -> bars.focusOn(year - 1);
            case RIGHT -> bars.focusOn(year + 1);
            case ENTER, SPACE -> onYear.accept(year);
            case UP, DOWN -> {
                BigDecimal step = requireNonNullElse(budgetOf(year), BigDecimal.ZERO)
                        .multiply(event.isShiftDown() ? LARGE_STEP : SMALL_STEP, new MathContext(3));
                apply(year, event.getCode() == KeyCode.UP ? step : step.negate());
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private @Nullable BigDecimal budgetOf(int year) {
        Portfolio portfolio = workspace.portfolio();
        return year >= 0 && year < portfolio.horizon()
                ? portfolio.annualBudgets().get(year)
                : null;
    }

    private void apply(int year, BigDecimal amount) {
        BigDecimal budget = budgetOf(year);
        if (budget != null) {
            workspace.edit(
                    "the budget of " + (workspace.portfolio().firstYear() + year),
                    draft -> draft.budgets().set(year, budget.add(amount)));
        }
    }
}
