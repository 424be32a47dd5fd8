package org.portfolioplanner.io.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.ResourceLoad;
import org.portfolioplanner.rules.TimeWording;

/** Each resource's use by period, coloured by how full it is, and its capacity below. */
final class HeatSheet {
    static final String NAME = "Heat map";
    private static final double NARROWEST = 4.6;
    private static final int KEY_WIDTH = 13;

    private final PlanFrame frame;
    private final Timeline timeline;
    private final List<ResourceLoad> loads;

    HeatSheet(PlanFrame frame) {
        this.frame = frame;
        timeline = frame.totals.timeline();
        loads = ResourceLoad.of(frame.totals);
    }

    void write(SheetWriter sheet) {
        frame.beginPlain(
                sheet,
                "Heat map of resources",
                "What the plan uses in each " + TimeWording.unit(timeline.calendar())
                        + ", coloured by how much of the capacity that is." + PlanNotes.years(frame.portfolio));
        List<String> titles = List.of("Use", "Average", "Fullest in");
        double width = Math.max(
                NARROWEST,
                1.5
                        + loads.stream()
                                .flatMap(load -> Stream.concat(
                                        load.use().stream(),
                                        load.capacity().stream().filter(Objects::nonNull)))
                                .mapToInt(
                                        amount -> shown(amount).toPlainString().length())
                                .max()
                                .orElse(0));
        int keyColumns = (int) Math.ceil(KEY_WIDTH / width);
        sheet.fixWidths(titles.size(), Math.max(timeline.periods(), keyColumns * Heat.values().length), width);
        PeriodHeader header = new PeriodHeader(timeline, timeline.periods());
        header.freeze(header.write(sheet, titles, 1), 1);
        for (ResourceLoad load : loads) {
            sheet.row().height(19).text(load.name()).number(load.meanUtilisation(), Look.BODY.withFormat("0%"));
            if (Heat.of(load, load.peak()) == Heat.IDLE) {
                sheet.skip(1);
            } else {
                frame.writePeriod(sheet, load.peak());
            }
            for (int period = 0; period < timeline.periods(); period++) {
                BigDecimal use = load.use().get(period);
                writeAmount(
                        sheet,
                        use.signum() == 0 ? null : use,
                        Look.BODY.filled(Heat.of(load, period).colour()));
            }
        }
        writeKey(sheet.row().row().skip(titles.size()), keyColumns);
        header.write(sheet.row(), List.of("Capacity", "", ""), 1);
        for (ResourceLoad load : loads) {
            sheet.row().text(load.name()).skip(2);
            load.capacity().forEach(capacity -> writeAmount(sheet, capacity, Look.BODY));
        }
        sheet.sheet().setDisplayGridlines(false);
        sheet.finish();
    }

    private static void writeKey(SheetWriter sheet, int columnsEach) {
        Stream.of(Heat.values())
                .forEach(heat -> sheet.text(
                                heat.label(), Look.BODY.filled(heat.colour()).centred())
                        .across(columnsEach));
    }

    /** To a tenth, or a hundredth below one; the cell keeps every digit. */
    private static BigDecimal shown(BigDecimal amount) {
        return amount.setScale(amount.abs().compareTo(BigDecimal.ONE) < 0 ? 2 : 1, RoundingMode.HALF_UP)
                .stripTrailingZeros();
    }

    private static void writeAmount(SheetWriter sheet, @Nullable BigDecimal amount, Look look) {
        if (amount == null) {
            sheet.text("", look);
        } else {
            int decimals = shown(amount).scale();
            sheet.number(amount, look.centred().withFormat(decimals <= 0 ? "0" : "0." + "0".repeat(decimals)));
        }
    }
}
