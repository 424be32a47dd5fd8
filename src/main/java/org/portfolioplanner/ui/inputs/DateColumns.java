package org.portfolioplanner.ui.inputs;

import java.util.List;
import java.util.function.BiFunction;
import org.portfolioplanner.model.ProjectColumn;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.common.DateText;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.Column.Kind;

/** The project table's columns for when a project may start and must finish. They count only projects. */
final class DateColumns {
    private DateColumns() {}

    /** A plan of shorter periods shows the two usual ones from the outset. */
    static List<Column> of(ProjectRows rows) {
        Timeline timeline = rows.portfolio.timeline();
        DateText dates = new DateText(timeline);
        boolean isYearly = timeline.calendar().isYearly();
        String unit = TimeWording.unit(timeline.calendar());
        String example = isYearly ? "" : " Type a date such as " + dates.example() + ", or a year.";
        return List.of(
                column(
                                ProjectColumn.EARLIEST_START,
                                timeline,
                                (window, text) -> window.withEarliestStart(dates.beginning(text)))
                        .explained("The first " + unit + " in which the project may start." + example)
                        .hiddenIf(isYearly && rows.lack(ProjectColumn.EARLIEST_START::of)),
                column(ProjectColumn.LATEST_START, timeline, (window, text) -> window.withLatestStart(dates.end(text)))
                        .explained("The last " + unit + " in which the project may start." + example)
                        .hiddenIf(rows.lack(ProjectColumn.LATEST_START::of)),
                column(
                                ProjectColumn.LATEST_FINISH,
                                timeline,
                                (window, text) -> window.withLatestFinish(dates.end(text)))
                        .explained("The last " + unit + " in which the project may run. With Include, it is a deadline."
                                + example)
                        .hiddenIf(isYearly && rows.lack(ProjectColumn.LATEST_FINISH::of)));
    }

    private static Column column(
            ProjectColumn column, Timeline timeline, BiFunction<TimeWindow, String, TimeWindow> writer) {
        return Column.of(
                column.title(),
                column.field(),
                Kind.NUMBER,
                102,
                (all, row) -> Cells.time((When) column.of(all.projects().get(row)), timeline),
                (draft, row, text) -> {
                    TimeWindow window = writer.apply(draft.projects().get(row).window(), text);
                    draft.changeProject(row, project -> project.window(window));
                });
    }
}
