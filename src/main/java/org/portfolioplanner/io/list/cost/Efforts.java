package org.portfolioplanner.io.list.cost;

import java.util.List;
import org.portfolioplanner.io.list.layout.Column;

/** Finds the columns of work by role, such as "Tester days". */
final class Efforts {
    private Efforts() {}

    /** One column of days is as likely a duration, so a bare unit counts only where several columns share it. */
    static List<Column> in(List<Column> numbers) {
        List<Column> timed = numbers.stream()
                .filter(column -> isEffort(column)
                        && column.period() == null
                        && !column.isPast()
                        && !column.mentions("change", "duration", "total", "benefit"))
                .toList();
        return timed.stream()
                .filter(column -> column.mentions("effort") || timed.size() > 1)
                .toList();
    }

    static boolean isEffort(Column column) {
        return column.mentions("effort", "days", "hours")
                && !column.showsMoney()
                && !column.mentions("money")
                && column.score("cost") < 0.7;
    }
}
