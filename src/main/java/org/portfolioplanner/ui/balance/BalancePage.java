package org.portfolioplanner.ui.balance;

import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.ResourceLoad;
import org.portfolioplanner.rules.RiskUsage;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Usage;
import org.portfolioplanner.rules.UsageGroup;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Pictures;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.ResultPage;
import org.portfolioplanner.ui.workspace.ShownPlan;

/** Each category's spend against its band, high-risk spend against its caps, and resources against their capacity. */
public final class BalancePage extends ResultPage {
    private static final int MOST_ROWS = 200;

    /** With more, or with periods, each resource has one line. The Plan page's heat map has them all. */
    private static final int MOST_CAPACITIES = 40;

    private static final double NAME_WIDTH = 420;
    private static final int NEUTRAL = 0x6E7F93;

    private final GridPane table = new GridPane();
    private final Node content = Widgets.scrolling(table);

    public BalancePage(Desk desk, Runnable optimise) {
        super(
                desk,
                optimise,
                "Balance",
                "How the plan's spend sits within its limits. The shaded band is what the rules allow.");
        table.setId("balance");
        table.setHgap(16);
        table.setVgap(7);
        table.setPadding(new Insets(0, 16, 8, 0));
        table.getColumnConstraints()
                .addAll(
                        new ColumnConstraints(210, Region.USE_COMPUTED_SIZE, NAME_WIDTH),
                        new ColumnConstraints(160, 300, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true),
                        rightAligned(),
                        rightAligned(),
                        rightAligned());
        Pictures.offer(table);
    }

    private static ColumnConstraints rightAligned() {
        return new ColumnConstraints(
                Region.USE_PREF_SIZE,
                Region.USE_COMPUTED_SIZE,
                Region.USE_COMPUTED_SIZE,
                Priority.NEVER,
                HPos.RIGHT,
                false);
    }

    @Override
    protected boolean needsSoundPlan() {
        return false;
    }

    @Override
    protected Node show(ShownPlan plan) {
        PlanTotals totals = plan.totals();
        Portfolio portfolio = plan.portfolio();
        Palette palette = new Palette(portfolio);
        table.getChildren().clear();
        addUsages(
                "Categories",
                "Spend",
                "Of the plan",
                Usage.ofCategories(totals),
                palette::colourOf,
                usage -> shareOf(usage.used(), totals.spend().total()),
                true);
        addHeading("High-risk spend", "Share", "Amount");
        for (RiskUsage risk : RiskUsage.of(totals).stream().limit(MOST_ROWS).toList()) {
            addRow(
                    risk.name(),
                    new Gauge(risk.share(), null, risk.cap(), 1, NEUTRAL),
                    Figures.roundedPercent(risk.share()),
                    Figures.rounded(risk.spend().highRisk()),
                    risk.cap() == null ? "No limit" : "Up to " + Figures.percent(risk.cap()),
                    risk.isKept());
        }
        boolean brief = !portfolio.calendar().isYearly()
                || portfolio.resources().size() * portfolio.horizon() > MOST_CAPACITIES;
        if (brief && !portfolio.resources().isEmpty()) {
            addResources(totals);
        }
        Function<Usage, String> ofLimit = usage -> shareOf(
                usage.used(), requireNonNullElse(usage.max(), requireNonNullElse(usage.min(), BigDecimal.ZERO)));
        // The user's own limits may mix money with counts, and the large with the small.
        UsageGroup.brief(totals).stream()
                .filter(group -> !brief || group.own() || !group.yearly())
                .forEach(group -> addUsages(
                        group.title(),
                        group.own() ? "Planned" : "Use",
                        "Of the limit",
                        group.usages(),
                        name -> NEUTRAL,
                        ofLimit,
                        group.yearly() || !group.own()));
        return content;
    }

    private void addResources(PlanTotals totals) {
        addHeading("Resources", "Average load", "At its fullest");
        for (ResourceLoad load :
                ResourceLoad.of(totals).stream().limit(MOST_ROWS).toList()) {
            int peak = load.peak();
            BigDecimal mean = load.meanUtilisation();
            BigDecimal capacity = load.capacity().get(peak);
            addRow(
                    load.name(),
                    new Gauge(
                            requireNonNullElse(mean, BigDecimal.ZERO),
                            null,
                            mean == null ? null : BigDecimal.ONE,
                            1.04,
                            NEUTRAL),
                    mean == null ? "" : Figures.roundedPercent(mean),
                    load.use().get(peak).signum() == 0
                            ? "Not used"
                            : Figures.rounded(load.use().get(peak)) + " in "
                                    + TimeWording.label(peak, totals.timeline()),
                    capacity == null ? "No limit" : "Up to " + Figures.rounded(capacity),
                    !load.isEverOver());
        }
    }

    private static String shareOf(BigDecimal part, BigDecimal whole) {
        return whole.signum() == 0 ? "" : Figures.roundedPercent(part.divide(whole, MathContext.DECIMAL32));
    }

    private void addUsages(
            String title,
            String usedTitle,
            String shareTitle,
            List<Usage> usages,
            ToIntFunction<String> colour,
            Function<Usage, String> share,
            boolean oneScale) {
        addHeading(title, usedTitle, shareTitle);
        double full =
                1.04 * usages.stream().mapToDouble(BalancePage::largest).max().orElse(0);
        for (Usage usage : usages.subList(0, Math.min(usages.size(), MOST_ROWS))) {
            String min = Figures.rounded(usage.min());
            String max = Figures.rounded(usage.max());
            String allowed = min.isEmpty()
                    ? max.isEmpty() ? "No limit" : "Up to " + max
                    : max.isEmpty() ? "At least " + min : min + " to " + max;
            addRow(
                    Palette.labelOf(usage.name()),
                    new Gauge(
                            usage.used(),
                            usage.min(),
                            usage.max(),
                            oneScale ? full : 1.04 * largest(usage),
                            colour.applyAsInt(usage.name())),
                    Figures.rounded(usage.used()),
                    share.apply(usage),
                    allowed,
                    usage.isKept());
        }
        if (usages.size() > MOST_ROWS) {
            table.add(
                    Widgets.label(
                            "The exported workbook lists the other " + Figures.count(usages.size() - MOST_ROWS) + ".",
                            "text-muted"),
                    0,
                    table.getRowCount(),
                    2,
                    1);
        }
    }

    private static double largest(Usage usage) {
        return Stream.of(usage.used(), usage.min(), usage.max())
                .filter(Objects::nonNull)
                .mapToDouble(BigDecimal::doubleValue)
                .max()
                .orElse(0);
    }

    private void addHeading(String title, String first, String second) {
        List<Label> labels = List.of(
                name(title, "section-title"),
                new Label(),
                Widgets.label(first, "text-muted"),
                Widgets.label(second, "text-muted"),
                Widgets.label("Allowed", "text-muted"));
        labels.forEach(label ->
                GridPane.setMargin(label, new Insets(table.getChildren().isEmpty() ? 0 : 14, 0, 0, 0)));
        table.addRow(table.getRowCount(), labels.toArray(Node[]::new));
    }

    private void addRow(String name, Gauge gauge, String first, String second, String allowed, boolean kept) {
        table.addRow(
                table.getRowCount(),
                name(name),
                gauge,
                Widgets.label(first, Styles.TEXT_BOLD),
                new Label(second),
                kept ? new Label(allowed) : Widgets.label(allowed + ": broken", "danger"));
    }

    private static Label name(String text, String... styles) {
        Label label = Widgets.paragraph(text, styles);
        label.setMaxWidth(NAME_WIDTH);
        return label;
    }
}
