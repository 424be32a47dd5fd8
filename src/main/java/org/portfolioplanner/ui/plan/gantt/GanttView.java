package org.portfolioplanner.ui.plan.gantt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.Facet;
import org.portfolioplanner.ui.common.Theme;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.plan.listing.ChangeWording;
import org.portfolioplanner.ui.plan.listing.Line;
import org.portfolioplanner.ui.plan.listing.Listing;
import org.portfolioplanner.ui.plan.listing.PlanFacts;

/** The Gantt chart. Only the rows in view exist, so its cost does not grow with the plan. */
@API(status = API.Status.INTERNAL)
public final class GanttView extends Region {
    private static final double HEADER_HEIGHT = 24;
    private static final double LOWEST_ROW = 19;
    private static final double LOWEST_ROW_WITH_BASELINE = 22;
    private static final double TALLEST_ROW = 30;

    private final Listing listing;
    private final ObjectProperty<@Nullable Project> selected;
    private final Canvas grid = new Canvas();
    private final Canvas overlay = new Canvas();
    private final Label caption = Widgets.label("", "gantt-name", "text-muted");
    private final Pane body = new Pane();
    private final ScrollBar scrollBar = new ScrollBar();
    private final List<GanttRow> rows = new ArrayList<>();
    private final Map<String, Integer> positionOf = new HashMap<>();
    private @Nullable PlanFacts facts;
    private @Nullable Palette palette;
    private @Nullable Facet grouping;
    private @Nullable FieldValue chosenGroup;
    private Map<String, Option> baselineOptions = Map.of();
    private List<Line> lines = List.of();
    private double greatestSpend;
    private double rowHeight = TALLEST_ROW;
    private Breaches breaches = Breaches.NONE;
    private boolean stale;

    public GanttView(Listing listing, ObjectProperty<@Nullable Project> selected) {
        this.listing = listing;
        this.selected = selected;
        setId("gantt");
        setFocusTraversable(true);
        setAccessibleText(
                "Gantt chart. Up and down choose a row, Enter opens it, left and right move a project, P pins it, Delete removes it.");
        setMinHeight(HEADER_HEIGHT + 2 * LOWEST_ROW);
        caption.setId("gantt-caption");
        caption.setTooltip(Widgets.tooltip(""));
        caption.getTooltip().textProperty().bind(caption.textProperty());
        scrollBar.setOrientation(Orientation.VERTICAL);
        scrollBar.valueProperty().addListener((property, old, value) -> redraw());
        overlay.setMouseTransparent(true);
        getChildren().addAll(grid, caption, body, overlay, scrollBar);
        getChildren().forEach(child -> child.setManaged(false));
        setOnScroll(event -> scrollTo(scrollBar.getValue() - event.getDeltaY()));
        selected.addListener((property, old, project) -> redraw());
        widthProperty().addListener((property, old, width) -> redraw());
        heightProperty().addListener((property, old, height) -> redraw());
        Theme.whenChanged(this::redraw);
    }

    /** While a bar is being dragged the rows keep their order, so that it stays under the pointer. */
    public void show(PlanFacts plan, Breaches found, boolean keepOrder) {
        facts = plan;
        breaches = found;
        if (!keepOrder) {
            palette = new Palette(plan.portfolio());
            baselineOptions = plan.baseline() == null
                    ? Map.of()
                    : plan.baseline().options().stream()
                            .collect(Collectors.toMap(
                                    option -> option.project().id(), option -> option, (first, twin) -> first));
            grouping = listing.grouping(plan);
            lines = listing.lines(plan);
            index(plan);
        }
        redraw();
    }

    private void index(PlanFacts plan) {
        positionOf.clear();
        greatestSpend = 0;
        int inGroups = 0;
        for (int position = 0; position < lines.size(); position++) {
            if (lines.get(position) instanceof Line.Item item) {
                positionOf.put(item.project().id(), position);
            } else if (lines.get(position) instanceof Line.Group group) {
                inGroups += group.projects().size();
                group.spend().forEach(spend -> greatestSpend = Math.max(greatestSpend, Math.abs(spend.doubleValue())));
            }
        }
        String count = Wording.count(Math.max(inGroups, positionOf.size()), "project");
        caption.setText(
                listing.year() != Listing.ALL_YEARS
                        ? "Spend in " + (plan.portfolio().firstYear() + listing.year()) + ": " + count
                        : listing.isNarrowed()
                                ? count + " found"
                                : plan.baseline() != null
                                        ? ChangeWording.brief(plan.baseline(), plan.totals())
                                        : positionOf.isEmpty() && inGroups > 0
                                                ? "Spend by year; click to open"
                                                : "Bars show total cost");
    }

    /** The line that is chosen, if it is listed. */
    @Nullable
    Line chosen() {
        int position = chosenPosition();
        return position < 0 ? null : lines.get(position);
    }

    private int chosenPosition() {
        Project project = selected.get();
        return project != null
                ? positionOf.getOrDefault(project.id(), -1)
                : IntStream.range(0, lines.size())
                        .filter(position -> lines.get(position) instanceof Line.Group group
                                && group.value().equals(chosenGroup))
                        .findFirst()
                        .orElse(-1);
    }

    private void choose(@Nullable Line line) {
        chosenGroup = line instanceof Line.Group group ? group.value() : null;
        selected.set(line instanceof Line.Item item ? item.project() : null);
        redraw();
    }

    /** Chooses the line that this node belongs to. The scroll bar leaves the choice alone. */
    @Nullable
    Line chooseAt(@Nullable Node node) {
        while (node != null && !(node instanceof GanttRow) && !(node instanceof ScrollBar)) {
            node = node.getParent();
        }
        Line line = node instanceof GanttRow row && row.position() < lines.size() ? lines.get(row.position()) : null;
        if (!(node instanceof ScrollBar)) {
            choose(line);
        }
        return line;
    }

    /** Moves the choice by some rows, and keeps it in view. */
    void chooseNext(int step) {
        int now = chosenPosition();
        if (!lines.isEmpty()) {
            choose(lines.get(now < 0 ? 0 : Math.max(0, Math.min(lines.size() - 1, now + step))));
            scrollToChosen();
        }
    }

    /** Opens the selected project's group, and scrolls to it. */
    public void reveal() {
        Project project = selected.get();
        if (project != null && grouping != null) {
            listing.fold(grouping.valueOf(project), false);
        }
        scrollToChosen();
    }

    private void scrollToChosen() {
        int position = chosenPosition();
        if (position >= 0) {
            layoutScrollBar();
            scrollTo(Math.min(
                    position * rowHeight, Math.max(scrollBar.getValue(), (position + 1) * rowHeight - bodyHeight())));
        }
    }

    YearAxis axis() {
        return YearAxis.across(getWidth(), facts == null ? 1 : facts.portfolio().horizon());
    }

    public void scrollTo(double offset) {
        scrollBar.setValue(Math.max(0, Math.min(scrollBar.getMax(), offset)));
    }

    private double bodyHeight() {
        return Math.max(0, getHeight() - HEADER_HEIGHT);
    }

    private void redraw() {
        stale = true;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        if (facts == null || palette == null || !stale) {
            return;
        }
        layoutScrollBar();
        stale = false;
        GanttRow.Frame frame =
                new GanttRow.Frame(facts, palette, breaches, axis(), listing.year(), grouping != null, baselineOptions);
        caption.resizeRelocate(4, 0, frame.axis().left() - 8, HEADER_HEIGHT);
        body.resizeRelocate(0, HEADER_HEIGHT, getWidth() - YearAxis.GUTTER, bodyHeight());
        body.setClip(new Rectangle(body.getWidth(), body.getHeight()));
        int first = (int) (Math.rint(scrollBar.getValue()) / rowHeight);
        int count = Math.max(0, Math.min(lines.size() - first, (int) (bodyHeight() / rowHeight) + 2));
        while (rows.size() < count) {
            rows.add(new GanttRow());
        }
        if (body.getChildren().size() != count) {
            body.getChildren().setAll(rows.subList(0, count));
        }
        int chosen = chosenPosition();
        for (int position = first; position < first + count; position++) {
            GanttRow row = rows.get(position - first);
            row.resizeRelocate(0, top(position), body.getWidth(), rowHeight);
            row.show(lines.get(position), position, frame, position == chosen);
        }
        // New rows and colours would otherwise be drawn unstyled for one frame.
        body.applyCss();
        GanttDrawing.years(Drawing.cleared(grid, getWidth(), getHeight()), frame, HEADER_HEIGHT, getHeight());
        overlay.relocate(0, HEADER_HEIGHT);
        GraphicsContext pen = Drawing.cleared(overlay, getWidth(), bodyHeight());
        drawGroups(pen, frame, first, first + count);
        drawArrows(pen, frame, first, first + count, chosen);
        if (lines.isEmpty()) {
            pen.setFill(Theme.colour(Theme.current().text()));
            pen.fillText(
                    listing.isNarrowed() ? "No project matches. Press Show all." : "No project is selected.",
                    (frame.axis().left() + getWidth()) / 2,
                    bodyHeight() / 2);
        }
    }

    private double top(int position) {
        return position * rowHeight - Math.rint(scrollBar.getValue());
    }

    private void layoutScrollBar() {
        rowHeight = Math.floor(Math.max(
                baselineOptions.isEmpty() ? LOWEST_ROW : LOWEST_ROW_WITH_BASELINE,
                Math.min(TALLEST_ROW, bodyHeight() / Math.max(1, lines.size()))));
        double hidden = Math.max(0, lines.size() * rowHeight - bodyHeight());
        scrollBar.resizeRelocate(getWidth() - YearAxis.GUTTER + 2, HEADER_HEIGHT, YearAxis.GUTTER - 2, bodyHeight());
        scrollBar.setVisible(hidden > 0);
        scrollBar.setMax(hidden);
        scrollBar.setVisibleAmount(hidden * bodyHeight() / (hidden + bodyHeight() + 1));
        scrollBar.setUnitIncrement(rowHeight);
        scrollBar.setBlockIncrement(bodyHeight());
        scrollTo(scrollBar.getValue());
    }

    private void drawGroups(GraphicsContext pen, GanttRow.Frame frame, int first, int end) {
        for (int position = first; position < end; position++) {
            if (lines.get(position) instanceof Line.Group group) {
                int colour = Facet.CATEGORY.equals(grouping)
                        ? frame.palette().colourOf(group.value().text())
                        : Theme.current().muted();
                GanttDrawing.spend(
                        pen, frame.axis(), group, Theme.colour(colour), greatestSpend, top(position), rowHeight);
            }
        }
    }

    /** Those whose ends are both in view, and the chosen project's. */
    private void drawArrows(GraphicsContext pen, GanttRow.Frame frame, int first, int end, int chosen) {
        Plan plan = frame.facts().totals().plan();
        int firstYear = frame.facts().portfolio().firstYear();
        for (Link link : frame.facts().portfolio().links()) {
            Integer from = link.kind() == LinkKind.AFTER && plan.selects(link.other()) && plan.selects(link.project())
                    ? positionOf.get(link.other())
                    : null;
            Integer to = from == null ? null : positionOf.get(link.project());
            if (from != null
                    && to != null
                    && lines.get(from) instanceof Line.Item before
                    && (from == chosen || to == chosen || (Math.min(from, to) >= first && Math.max(from, to) < end))) {
                GanttDrawing.arrow(
                        pen,
                        new Point2D(
                                frame.axis()
                                        .x(frame.facts()
                                                        .totals()
                                                        .optionOf(before.project())
                                                        .finishYear()
                                                + 1
                                                - firstYear),
                                top(from) + rowHeight / 2),
                        new Point2D(frame.axis().x(plan.startOf(link.project()) - firstYear), top(to) + rowHeight / 2),
                        rowHeight);
            }
        }
    }
}
