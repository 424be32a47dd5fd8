package org.portfolioplanner.ui.grid;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.State;

/** The grid's table: shows cells, their marks, totals and the selection. It changes nothing in the document. */
final class GridTable {
    private static final double ROW_HEIGHT = 28;
    private static final double LETTER_WIDTH = 7;
    private static final int SHORT_TEXT = 60;
    private static final String INDENT = " ".repeat(5);
    private static final Set<String> NAMING_FIELDS = Set.of("id", "name");
    private static final int MOST_ROWS_TO_ADD_AT_ONCE = 1000;
    private static final PseudoClass IN_RANGE = PseudoClass.getPseudoClass("in-range");
    private static final PseudoClass ACTIVE = PseudoClass.getPseudoClass("active");
    private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");
    private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");
    private static final PseudoClass FAINT = PseudoClass.getPseudoClass("faint");
    private static final PseudoClass IMPLIED = PseudoClass.getPseudoClass("implied");
    private static final PseudoClass RIGHT = PseudoClass.getPseudoClass("right");

    final TableView<Integer> view;

    private final FrozenColumns<Integer> frozen;
    private final GridModel model;
    private final RowOrder order;
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final Map<String, ColumnHeader> headers = new HashMap<>();
    private final PauseTransition pauseInTyping = new PauseTransition(Duration.millis(250));
    private final Set<GridCellView> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private Map<Place, Finding> marks = Map.of();
    private Portfolio portfolio;
    private Selection selection = Selection.of(0, 0);
    private boolean showsSelection = true;

    GridTable(GridModel model, RowOrder order, Portfolio portfolio) {
        this.model = model;
        this.order = order;
        this.portfolio = portfolio;
        view = new TableView<>(order.rows());
        frozen = new FrozenColumns<>(view);
        view.getStyleClass().addAll("grid", Styles.DENSE, Styles.BORDERED);
        view.setFixedCellSize(ROW_HEIGHT);
        view.setAccessibleText("Table with a row for each " + model.noun());
        // The table's own selection is slow over many cells, so it only tracks the active one, for screen readers.
        view.getSelectionModel().setCellSelectionEnabled(true);
    }

    void show(State state, List<Column> wanted) {
        portfolio = state.portfolio();
        marks = new HashMap<>();
        state.findings().stream()
                .filter(finding -> finding.place().section() == model.section())
                .forEach(finding -> marks.merge(
                        new Place(
                                model.section(),
                                model.rowShowing(portfolio, finding.place().index()),
                                model.fieldShowing(finding.place().field())),
                        finding,
                        (first, second) -> first.blocksSolving() ? first : second));
        boolean same = List.copyOf(columns.keySet())
                .equals(wanted.stream().map(Column::title).toList());
        columns.clear();
        wanted.forEach(column -> columns.put(column.title(), column));
        if (!same) {
            Map<Object, TableColumn<Integer, ?>> existing = new HashMap<>();
            view.getColumns().forEach(column -> existing.put(column.getUserData(), column));
            List<TableColumn<Integer, ?>> next = new ArrayList<>();
            wanted.forEach(column ->
                    next.add(existing.containsKey(column.title()) ? existing.get(column.title()) : create(column)));
            view.getColumns().setAll(next);
            frozen.freeze((int) wanted.stream()
                    .takeWhile(column -> NAMING_FIELDS.contains(column.field()))
                    .count());
        }
        wanted.forEach(column -> requireNonNull(headers.get(column.title()))
                .alignRight(column.titleAlignsRight(portfolio, model.rowCount(portfolio))));
    }

    private TableColumn<Integer, Integer> create(Column column) {
        TableColumn<Integer, Integer> created = new TableColumn<>();
        headers.put(column.title(), new ColumnHeader(column, created));
        created.setUserData(column.title());
        created.setPrefWidth(Math.max(column.width(), Widgets.headerWidth(column.title())));
        created.setReorderable(false);
        created.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        created.setCellFactory(ignored -> new GridCellView(column.title()));
        return created;
    }

    /** In view order. */
    List<Column> columns() {
        return List.copyOf(columns.values());
    }

    /** Whether or not the column with the problem is shown. */
    Set<Integer> markedRows() {
        return marks.keySet().stream().map(Place::index).collect(Collectors.toSet());
    }

    /** Adds up the rows shown, under each amount's title. In a long table that is slow, so it waits for a pause in the typing. */
    void showTotals() {
        boolean any = columns.values().stream().anyMatch(column -> column.kind() == Column.Kind.AMOUNT);
        headers.values().forEach(header -> Widgets.show(header.total(), any));
        if (order.size() > MOST_ROWS_TO_ADD_AT_ONCE) {
            pauseInTyping.setOnFinished(event -> addUp());
            pauseInTyping.playFromStart();
        } else {
            addUp();
        }
    }

    private void addUp() {
        columns.forEach((title, column) -> {
            if (column.kind() == Column.Kind.AMOUNT) {
                requireNonNull(headers.get(title))
                        .total()
                        .setText(order.rows().stream()
                                .limit(order.size())
                                .filter(row -> !order.isIndented(row))
                                .map(row -> column.number(portfolio, row))
                                .filter(Objects::nonNull)
                                .reduce(BigDecimal::add)
                                .map(sum -> "Σ " + (sum.precision() > 8 ? Figures.brief(sum) : Figures.exact(sum)))
                                .orElse(""));
            }
        });
    }

    Selection selection() {
        return selection;
    }

    void showSelection(boolean shown) {
        showsSelection = shown;
        cells.forEach(GridCellView::paint);
    }

    void select(Selection wanted) {
        selection = wanted.within(order.rows().size(), columns.size());
        view.getSelectionModel()
                .clearAndSelect(selection.anchorRow(), view.getColumns().get(selection.anchorColumn()));
        cells.forEach(GridCellView::paint);
    }

    /** Scrolls no further than needed. */
    void scrollTo(int row, int column) {
        view.applyCss();
        view.layout();
        if (!(view.lookup(".virtual-flow") instanceof VirtualFlow<?> flow)) {
            return;
        }
        flow.scrollTo(row);
        frozen.scrollTo(column);
        view.layout();
    }

    int rowsInView() {
        return Math.max(1, (int) (view.getHeight() / ROW_HEIGHT) - 2);
    }

    /** The node that shows a cell, if it is on screen. */
    @Nullable
    Node nodeAt(int row, int column) {
        return cells.stream()
                .filter(cell -> cell.getIndex() == row && cell.column() == column && cell.isOnScreen())
                // A frozen column's stand-in lies over its cell.
                .min(Comparator.comparingDouble(Node::getViewOrder))
                .orElse(null);
    }

    /** The cell under the mouse. */
    @Nullable
    Selection cellAt(MouseEvent event) {
        for (Node node = event.getPickResult().getIntersectedNode(); node != null; node = node.getParent()) {
            if (node instanceof GridCellView cell && cell.getTableView() == view) {
                return Selection.of(Math.min(cell.getIndex(), order.size()), cell.column());
            }
        }
        return null;
    }

    /** Yearly columns share one field. A gap is marked where it is, and anything else in the first of them. */
    private boolean bearsMark(Column column, int row, Finding finding) {
        List<Column> sharing = columns.values().stream()
                .filter(each -> each.field().equals(column.field()))
                .toList();
        boolean isGap = finding.severity() == Finding.Severity.INCOMPLETE
                && sharing.stream().anyMatch(each -> each.isUnknownIn(portfolio, row));
        return isGap ? column.isUnknownIn(portfolio, row) : column.equals(sharing.get(0));
    }

    private final class GridCellView extends TableCell<Integer, Integer> {
        private final String title;

        GridCellView(String title) {
            this.title = title;
            cells.add(this);
        }

        int column() {
            return view.getColumns().indexOf(getTableColumn());
        }

        boolean isOnScreen() {
            for (Node node = this; node != null && node.isVisible(); node = node.getParent()) {
                if (node == view) {
                    return true;
                }
            }
            return false;
        }

        @Override
        protected void updateItem(@Nullable Integer row, boolean empty) {
            super.updateItem(row, empty);
            paint();
        }

        void paint() {
            Column column = columns.get(title);
            int position = getIndex();
            boolean listed =
                    column != null && position >= 0 && position < order.rows().size();
            int row = listed ? order.rows().get(position) : RowOrder.NEW_ROW;
            boolean real = row != RowOrder.NEW_ROW && row < model.rowCount(portfolio);
            int across = column();
            String text =
                    column != null && real ? column.shownText(portfolio, row) : listed && across == 0 ? "+ New" : "";
            Finding finding =
                    column != null && real ? marks.get(new Place(model.section(), row, column.field())) : null;
            if (finding != null && column != null && !bearsMark(column, row, finding)) {
                finding = null;
            }
            boolean indented = column != null && column.field().equals("name") && order.isIndented(row);
            setText((indented ? INDENT : "") + text.replace('\n', ' '));
            boolean mayBeCut = text.length() * LETTER_WIDTH > getWidth() && text.length() > SHORT_TEXT;
            setTooltip(finding != null ? Widgets.tooltip(finding.message()) : mayBeCut ? Widgets.tooltip(text) : null);
            setAccessibleHelp(finding == null ? null : finding.message());
            pseudoClassStateChanged(ERROR, finding != null && finding.blocksSolving());
            pseudoClassStateChanged(WARNING, finding != null && !finding.blocksSolving());
            // With a form, the first column is what the form edits.
            pseudoClassStateChanged(
                    FAINT,
                    !real || column == null || (column.writer() == null && (across > 0 || model.form() == null)));
            pseudoClassStateChanged(IMPLIED, column != null && real && column.isImpliedIn(portfolio, row));
            pseudoClassStateChanged(RIGHT, column != null && real && column.alignsRight(portfolio, row));
            pseudoClassStateChanged(IN_RANGE, listed && showsSelection && selection.contains(position, across));
            pseudoClassStateChanged(
                    ACTIVE,
                    listed
                            && showsSelection
                            && selection.anchorRow() == position
                            && selection.anchorColumn() == across);
        }
    }
}
