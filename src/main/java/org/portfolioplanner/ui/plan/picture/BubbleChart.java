package org.portfolioplanner.ui.plan.picture;

import static java.util.Objects.requireNonNullElse;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.rules.MoneyWording;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.common.LineChart;
import org.portfolioplanner.ui.common.Theme;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.plan.listing.OptionWording;
import org.portfolioplanner.ui.plan.listing.Order;
import org.portfolioplanner.ui.plan.listing.PlanFacts;

/** The whole portfolio in one picture: a bubble for each project, filled if it is selected. Of cost and risk, one lies across and the other sets its size. */
final class BubbleChart {
    private static final int MOST_CATEGORIES_LISTED = 12;

    /** With the greatest figure this far above the median, most bubbles would lie in one corner of a straight scale. */
    private static final double SPREAD_FOR_LOGARITHMS = 25;

    private final LineChart chart = new LineChart("bubbles", "", "", false);
    private final XYSeries points = new XYSeries("Projects", false);
    private final FlowPane legend = new FlowPane(12, 2);
    private final VBox view = Widgets.growing(new VBox(4, Widgets.growing(chart.node()), legend));
    private final ObjectProperty<@Nullable Project> selected;
    private List<Bubble> bubbles = List.of();

    private record Bubble(Option option, double across, double up, double radius, int colour, boolean filled) {
        Project project() {
            return option.project();
        }
    }

    BubbleChart(ObjectProperty<@Nullable Project> selected, Runnable showDetails) {
        this.selected = selected;
        chart.hideLegend();
        chart.plot().setDataset(new XYSeriesCollection(points));
        chart.plot().setRenderer(new Renderer());
        chart.onItemClicked(item -> {
            view.requestFocus();
            selected.set(bubbles.get(item).project());
            showDetails.run();
        });
        view.setFocusTraversable(true);
        view.setAccessibleText("Bubble chart. Left and right choose a project.");
        view.setOnKeyPressed(event -> {
            if ((event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) && !bubbles.isEmpty()) {
                List<Project> across = bubbles.stream()
                        .sorted(Comparator.comparingDouble(Bubble::across))
                        .map(Bubble::project)
                        .toList();
                int now = selected.get() == null ? -1 : across.indexOf(selected.get());
                selected.set(across.get(
                        now < 0 ? 0 : Math.floorMod(now + (event.getCode() == KeyCode.LEFT ? -1 : 1), across.size())));
                showDetails.run();
                event.consume();
            }
        });
        selected.addListener((property, old, project) -> {
            if (view.getScene() != null) {
                chart.update(() -> {});
            }
        });
    }

    Node node() {
        return view;
    }

    void show(PlanFacts facts, List<Project> projects, boolean againstRisk) {
        Portfolio portfolio = facts.portfolio();

        Palette palette = new Palette(portfolio);
        List<Option> options = projects.stream().map(facts::likely).toList();
        ToDoubleFunction<Option> size = option -> Math.max(
                0,
                requireNonNullElse(
                                againstRisk
                                        ? option.costs().total()
                                        : option.project().risk(),
                                BigDecimal.ZERO)
                        .doubleValue());
        DoubleSummaryStatistics sizes = options.stream().mapToDouble(size).summaryStatistics();
        boolean sized = sizes.getMax() > sizes.getMin();
        double smallest = projects.size() > 500 ? 2 : 4;
        double growth = againstRisk ? 14 : 2 * smallest;
        List<Bubble> found = new ArrayList<>();
        for (Option option : options) {
            Project project = option.project();
            BigDecimal up = heightOf(option, portfolio);
            BigDecimal across = againstRisk
                    ? project.risk()
                    : option.figures().hasKnownCosts() ? option.costs().total() : null;
            if (up != null && across != null) {
                found.add(new Bubble(
                        option,
                        across.doubleValue(),
                        up.doubleValue(),
                        sized
                                ? smallest + growth * Math.sqrt(size.applyAsDouble(option) / sizes.getMax())
                                : 1.75 * smallest,
                        palette.colourOf(project.category()),
                        facts.selects(project)));
            }
        }
        // Small ones are drawn last, so that they can be clicked.
        bubbles = Order.falling(found, Bubble::radius);
        String unit = MoneyWording.unit(portfolio);
        ValueAxis across = axis(againstRisk ? "Risk" : "Cost" + unit, Bubble::across);
        ValueAxis up = axis(portfolio.scoring() == null ? "NPV" + unit : "Score", Bubble::up);
        chart.update(() -> {
            points.setNotify(false);
            points.clear();
            bubbles.forEach(bubble -> points.add(onScale(bubble.across(), across), onScale(bubble.up(), up), false));
            points.setNotify(true);
            chart.setAxes(across, up);
        });
        showLegend(
                portfolio,
                palette,
                sized ? "   Size shows " + (againstRisk ? "cost" : "risk") : "",
                projects.size() - bubbles.size());
    }

    /** Its share of the NPV; or the plain score, since one that is multiplied by the cost would only draw lines against it. */
    private static @Nullable BigDecimal heightOf(Option option, Portfolio portfolio) {
        Scoring scoring = portfolio.scoring();
        Project figures = portfolio.appraised(option.figures());
        BigDecimal npv = figures.npv();
        return scoring != null ? scoring.score(figures) : npv == null ? null : npv.multiply(option.share());
    }

    private static double onScale(double figure, ValueAxis axis) {
        return Math.max(figure, axis.getLowerBound());
    }

    private ValueAxis axis(String title, ToDoubleFunction<Bubble> figure) {
        double[] all = bubbles.stream().mapToDouble(figure).sorted().toArray();
        double[] positive = Arrays.stream(all).filter(each -> each > 0).toArray();
        if (positive.length > all.length / 2
                && positive[positive.length - 1] > SPREAD_FOR_LOGARITHMS * positive[positive.length / 2]) {
            LogAxis axis = new LogAxis(
                    title + " (logarithmic" + (positive.length < all.length ? "; zero or less on the edge)" : ")"));
            axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
            axis.setNumberFormatOverride(NumberFormat.getNumberInstance());
            axis.setRange(positive[0] / 2, positive[positive.length - 1] * 2);
            return axis;
        }
        NumberAxis axis = new NumberAxis(title);

        double low = all.length == 0 ? 0 : Math.min(0, all[0]);
        double high = all.length == 0 ? 0 : Math.max(0, all[all.length - 1]);
        double margin = high > low ? 0.06 * (high - low) : 1;
        axis.setRange(low - margin / 2, high + margin);
        return axis;
    }

    private void showLegend(Portfolio portfolio, Palette palette, String size, int unknown) {
        legend.getChildren().setAll(List.of(Widgets.label("● Selected   ○ Not selected" + size, "gantt-name")));
        Set<String> used =
                bubbles.stream().map(bubble -> bubble.project().category()).collect(Collectors.toSet());
        List<String> names =
                portfolio.categoryNames().stream().filter(used::contains).toList();
        if (names.size() <= MOST_CATEGORIES_LISTED) {
            for (String name : names) {
                Label label = Widgets.label(Palette.labelOf(name), "gantt-name");
                label.setGraphic(Widgets.swatch(palette.colourOf(name)));
                legend.getChildren().add(label);
            }
        } else {
            legend.getChildren().add(Widgets.label("Colour shows the category. Filter picks one out.", "gantt-name"));
        }
        if (unknown > 0) {
            legend.getChildren()
                    .add(Widgets.label(
                            Wording.count(unknown, "project") + " with no figure not shown",
                            "gantt-name",
                            "text-muted"));
        }
    }

    @SuppressWarnings("serial")
    private final class Renderer extends XYLineAndShapeRenderer {
        Renderer() {
            super(false, true);
            setUseOutlinePaint(true);
            setDefaultToolTipGenerator((data, series, item) -> bubbles.get(item)
                            .project()
                            .label()
                    + (bubbles.get(item).filled()
                            ? ", " + OptionWording.placed(bubbles.get(item).option())
                            : ", not selected"));
        }

        private boolean isChosen(int item) {
            return bubbles.get(item).project().equals(selected.get());
        }

        @Override
        public Shape getItemShape(int series, int item) {
            double radius = bubbles.get(item).radius() + (isChosen(item) ? 2 : 0);
            return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
        }

        @Override
        public Paint getItemPaint(int series, int item) {
            return new Color(
                    (bubbles.get(item).filled() ? 0xD0000000 : 0)
                            | bubbles.get(item).colour(),
                    true);
        }

        @Override
        public Paint getItemOutlinePaint(int series, int item) {
            return new Color(
                    isChosen(item) ? Theme.current().text() : bubbles.get(item).colour());
        }

        @Override
        public Stroke getItemOutlineStroke(int series, int item) {
            return new BasicStroke(isChosen(item) ? 3 : 1.3f);
        }
    }
}
