package org.portfolioplanner.ui.grid;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;

/** Turns keys and clicks on the table into selection, editing and actions, as a spreadsheet does. */
final class GridInput {
    private static final int FAR = Integer.MAX_VALUE / 2;

    private final Desk desk;
    private final GridTable table;
    private final GridActions actions;
    private final CellEditor editor;

    /** Where a run of Tabs began, which Enter returns to on the next row; -1 for none. */
    private int tabOrigin = -1;

    private boolean dragging;

    GridInput(Desk desk, GridTable table, GridActions actions) {
        this.desk = desk;
        this.table = table;
        this.actions = actions;
        editor = new CellEditor(table.view, this::navigate);
        TableView<Integer> view = table.view;
        view.addEventFilter(KeyEvent.KEY_PRESSED, this::onKeyPressed);
        view.addEventFilter(KeyEvent.KEY_TYPED, this::onKeyTyped);
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, this::onMousePressed);
        view.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::onMouseDragged);
        view.addEventFilter(ScrollEvent.SCROLL, event -> editor.finish());
        view.setContextMenu(new ContextMenu(
                Widgets.item("Cut", actions::cut),
                Widgets.item("Copy", actions::copy),
                Widgets.item("Paste", actions::paste),
                Widgets.item("Fill down", actions::fillDown),
                new SeparatorMenuItem(),
                Widgets.item("Add row", actions::addRow),
                Widgets.item("Duplicate rows", actions::duplicateRows),
                Widgets.item("Delete rows", actions::deleteRows)));
        desk.workspace().onFlush(editor::finish);
    }

    CellEditor editor() {
        return editor;
    }

    private void onKeyPressed(KeyEvent event) {
        Runnable action = event.isShortcutDown() && !isAltGr(event)
                ? shortcut(event)
                : switch (event.getCode()) {
                    case F2 -> () -> edit(null);
                    case DELETE, BACK_SPACE -> actions::clear;
                    // Escape then Tab is the keyboard's way out of the table.
                    case ESCAPE -> this::leave;
                    default -> null;
                };
        if (action != null) {
            action.run();
            event.consume();
        } else if (event.getCode() == KeyCode.SPACE || navigate(event)) {
            event.consume();
        }
    }

    /** A table in a dialog has no search box, and is left for the dialog's first button. */
    private void leave() {
        Scene scene = table.view.getScene();
        Stream.of("#search", ".button:default")
                .map(scene::lookup)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(Node::requestFocus);
    }

    private @Nullable Runnable shortcut(KeyEvent event) {
        return switch (event.getCode()) {
            case C -> actions::copy;
            case X -> actions::cut;
            case V -> actions::paste;
            case D -> event.isShiftDown() ? actions::duplicateRows : actions::fillDown;
            case A -> () -> table.select(new Selection(0, 0, FAR, FAR));
            case PLUS, ADD, EQUALS -> actions::addRow;
            case MINUS, SUBTRACT -> actions::deleteRows;
            default -> null;
        };
    }

    /** Says whether the key was one that moves. */
    private boolean navigate(KeyEvent event) {
        Selection now = table.selection();
        KeyCode key = event.getCode();
        boolean extend = event.isShiftDown() && key != KeyCode.TAB && key != KeyCode.ENTER;
        int row = extend ? now.leadRow() : now.anchorRow();
        int column = extend ? now.leadColumn() : now.anchorColumn();
        int stride = event.isShortcutDown() ? FAR : 1;
        int back = event.isShiftDown() ? -1 : 1;
        int width = table.columns().size();
        switch (key) {
            case UP -> row -= stride;
            case DOWN -> row += stride;
            case LEFT -> column -= stride;
            case RIGHT -> column += stride;
            case PAGE_UP -> row -= table.rowsInView();
            case PAGE_DOWN -> row += table.rowsInView();
            case HOME, END -> {
                column = key == KeyCode.HOME ? 0 : FAR;
                row = event.isShortcutDown() ? column : row;
            }
            case ENTER -> {
                row += back;
                column = tabOrigin >= 0 ? tabOrigin : column;
            }
            case TAB -> {
                if (event.isControlDown()) {
                    return false;
                }
                row += Math.floorDiv(column + back, width);
                column = Math.floorMod(column + back, width);
            }
            default -> {
                return false;
            }
        }
        tabOrigin = key != KeyCode.TAB ? -1 : tabOrigin >= 0 ? tabOrigin : now.anchorColumn();
        table.select(extend ? now.extendedTo(row, column) : Selection.of(row, column));
        table.scrollTo(table.selection().leadRow(), table.selection().leadColumn());
        return true;
    }

    private void onKeyTyped(KeyEvent event) {
        String typed = event.getCharacter();
        boolean command = event.isMetaDown() || (event.isControlDown() && !isAltGr(event));
        if (!command && !typed.isEmpty() && !Character.isISOControl(typed.charAt(0))) {
            edit(typed);
            event.consume();
        }
    }

    /** Windows reports AltGr, which types characters such as the euro sign, as Control with Alt. */
    private static boolean isAltGr(KeyEvent event) {
        return event.isControlDown() && event.isAltDown();
    }

    private void onMousePressed(MouseEvent event) {
        Selection cell = table.cellAt(event);
        editor.finish();
        dragging = cell != null;
        if (cell == null) {
            return;
        }
        tabOrigin = -1;
        table.view.requestFocus();
        table.view.getContextMenu().hide();
        if (event.isShiftDown()) {
            table.select(table.selection().extendedTo(cell.top(), cell.left()));
        } else if (event.isPrimaryButtonDown() || !table.selection().contains(cell.top(), cell.left())) {
            table.select(cell);
        }
        if (event.getClickCount() == 2 && event.isPrimaryButtonDown()) {
            edit(null);
        }
        event.consume();
    }

    private void onMouseDragged(MouseEvent event) {
        Selection cell = table.cellAt(event);
        if (dragging && cell != null && event.isPrimaryButtonDown()) {
            table.select(table.selection().extendedTo(cell.top(), cell.left()));
            table.scrollTo(cell.top(), cell.left());
        }
    }

    /** Edits the active cell, starting from what was typed, or else from what it holds. */
    private void edit(@Nullable String typed) {
        Selection cell =
                Selection.of(table.selection().anchorRow(), table.selection().anchorColumn());
        Column column = table.columns().get(cell.left());
        if (column.writer() == null) {
            if (!actions.openForm(cell.top())) {
                desk.status().accept(column.title() + " is worked out for you, and cannot be typed over.");
            }
            return;
        }
        table.select(cell);
        table.scrollTo(cell.top(), cell.left());
        Node node = table.nodeAt(cell.top(), cell.left());
        if (node != null) {
            editor.begin(
                    node,
                    column,
                    column.choices().apply(desk.workspace().portfolio()),
                    typed != null ? typed : actions.textAt(cell.top(), cell.left()),
                    typed != null,
                    text -> actions.type(cell, text));
        }
    }
}
