package org.portfolioplanner.io.slides;

import static java.util.Objects.requireNonNullElse;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.sl.usermodel.Insets2D;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFTextBox;
import org.portfolioplanner.io.report.Heat;
import org.portfolioplanner.io.report.PlanNotes;
import org.portfolioplanner.io.slides.SlideTable.Column;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.ResourceLoad;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;

/** The heat map of resources by period, the fullest first. */
final class HeatSlides {
    private static final int ROWS = 18;
    private static final int MOST_SLIDES = 2;
    private static final double NAME_WIDTH = 165;
    private static final double MEAN_WIDTH = 60;
    private static final double KEY_HEIGHT = 16;
    private static final double KEY_WIDTH = 78;

    private final Deck deck;
    private final PlanTotals plan;
    private final Periods periods;
    private final List<ResourceLoad> loads;
    private final double columnWidth;

    HeatSlides(Deck deck, PlanTotals plan) {
        this.deck = deck;
        this.plan = plan;
        periods = Periods.finest(plan);
        loads = ResourceLoad.of(plan).stream()
                .sorted(Comparator.comparing(ResourceLoad::isEverOver)
                        .thenComparing(load -> requireNonNullElse(load.meanUtilisation(), BigDecimal.ZERO))
                        .reversed())
                .toList();
        columnWidth = (Deck.WIDTH - NAME_WIDTH - MEAN_WIDTH) / periods.count();
    }

    void add() {
        int shown = Math.min(loads.size(), ROWS * MOST_SLIDES);
        int slides = (shown + ROWS - 1) / ROWS;
        List<String> over = loads.stream()
                .filter(ResourceLoad::isEverOver)
                .map(ResourceLoad::name)
                .toList();

        boolean hasFigures = loads.stream()
                .limit(shown)
                .flatMap(load -> load.use().stream())
                .allMatch(use -> Deck.width(text(use), SlideTable.partSize(columnWidth)) <= columnWidth);
        for (int index = 0; index < slides; index++) {
            XSLFSlide slide = deck.slide(
                    (over.isEmpty() ? "How full each resource is" : "Over capacity: " + Wording.list(over, 3))
                            + (slides == 1 ? "" : " (" + (index + 1) + " of " + slides + ")"),
                    (shown < loads.size() ? "The " + shown + " fullest of " + Wording.count(loads.size()) + ". " : "")
                            + (hasFigures
                                    ? "The figures are the use, and the colours its share of the capacity"
                                    : "The colours are the share of the capacity that is used")
                            + (periods.length() == 1
                                    ? "."
                                    : ", in each column's fullest "
                                            + TimeWording.unit(plan.portfolio().calendar()) + ".")
                            + periods.note()
                            + PlanNotes.years(plan.portfolio()));
            addMap(slide, loads.subList(index * shown / slides, (index + 1) * shown / slides), hasFigures);
        }
    }

    private static String text(BigDecimal use) {
        return use.signum() == 0
                ? ""
                : Wording.exact(use.setScale(use.abs().compareTo(BigDecimal.TEN) < 0 ? 1 : 0, RoundingMode.HALF_UP)
                        .stripTrailingZeros());
    }

    private void addMap(XSLFSlide slide, List<ResourceLoad> rows, boolean hasFigures) {
        List<Column> columns = Stream.concat(
                        Stream.of(Column.text("Resource", NAME_WIDTH), Column.figure("Average", MEAN_WIDTH)),
                        periods.columns(columnWidth * periods.count()).stream())
                .toList();
        double height = SlideTable.rowHeight(columns, rows.size(), Deck.BOTTOM - 1.5 * KEY_HEIGHT, 40);
        SlideTable table = new SlideTable(slide, Deck.LEFT, Deck.TOP, columns, 11, height);
        for (ResourceLoad load : rows) {
            BigDecimal mean = load.meanUtilisation();
            table.row()
                    .cells(load.name(), mean == null ? "" : Wording.percent(mean.setScale(2, RoundingMode.HALF_EVEN)));
            for (int column = 0; column < periods.count(); column++) {
                int fullest = IntStream.rangeClosed(periods.first(column), periods.last(column))
                        .boxed()
                        .max(Comparator.comparing((Integer period) -> Heat.of(load, period))
                                .thenComparing(load.use()::get))
                        .orElseThrow();
                Heat heat = Heat.of(load, fullest);
                table.filled(hasFigures ? text(load.use().get(fullest)) : heat == Heat.OVER ? "!" : "", heat.colour());
            }
        }
        addKey(slide, table.bottom() + KEY_HEIGHT / 2);
    }

    private static void addKey(XSLFSlide slide, double top) {
        double left = Deck.LEFT + Deck.WIDTH - Heat.values().length * KEY_WIDTH;
        for (Heat heat : Heat.values()) {
            XSLFTextBox box = Deck.text(
                    slide,
                    new Rectangle2D.Double(left, top, KEY_WIDTH, KEY_HEIGHT),
                    heat.label(),
                    10,
                    Deck.inkOn(heat.colour()));
            box.setFillColor(new Color(heat.colour()));
            box.setInsets(new Insets2D(2, 6, 0, 0));
            left += KEY_WIDTH;
        }
    }
}
