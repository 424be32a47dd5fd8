package org.portfolioplanner.io.report;

import java.util.List;
import java.util.function.Function;
import org.apache.poi.ss.util.CellRangeAddress;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.TimeWording;

/** The titles of a table with a column for each period: years, or quarters or months under their years. */
record PeriodHeader(Timeline timeline, int periods, Function<String, String> shortened) {
    private static final Look HEADER = Look.BODY.as(Look.Role.HEADER);

    PeriodHeader(Timeline timeline, int periods) {
        this(timeline, periods, Function.identity());
    }

    /** The leading titles from {@code firstNumeric} on are aligned right. */
    SheetWriter write(SheetWriter sheet, List<String> leading, int firstNumeric) {
        int perYear = timeline.periodsPerYear();
        if (perYear > 1) {
            sheet.row();
            leading.forEach(title -> sheet.text("", HEADER));
            for (int period = 0; period < periods; period += perYear) {
                sheet.text(PlanNotes.yearAbove(timeline.when(period), timeline.calendar()), HEADER.left())
                        .across(Math.min(perYear, periods - period));
            }
        }
        sheet.header(leading, firstNumeric);
        for (int period = 0; period < periods; period++) {
            sheet.text(
                    shortened.apply(TimeWording.brief(timeline.when(period), timeline.calendar())),
                    perYear > 1 ? HEADER.centred() : HEADER.right());
        }
        return sheet;
    }

    /** Right after {@link #write}, keeps its rows and so many columns in view and on each page. */
    void freeze(SheetWriter sheet, int columns) {
        int last = sheet.freeze(columns).rowIndex();
        sheet.sheet()
                .setRepeatingRows(new CellRangeAddress(timeline.calendar().isYearly() ? last : last - 1, last, -1, -1));
    }
}
