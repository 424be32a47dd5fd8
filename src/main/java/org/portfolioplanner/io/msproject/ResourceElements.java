package org.portfolioplanner.io.msproject;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.portfolioplanner.rules.ResourceLoad;

/** Writes each resource as people, with its capacity over time. */
record ResourceElements(Elements xml, WorkingTime time) {
    private static final int WORK = 1;

    void write(int uid, ResourceLoad load) throws XMLStreamException {
        // Project has no endless supply, so a period with no limit gets the most that the plan ever uses.
        BigDecimal peak = load.use().stream().reduce(BigDecimal.ZERO, BigDecimal::max);
        List<BigDecimal> units = load.capacity().stream()
                .map(capacity -> requireNonNullElse(capacity, peak).max(BigDecimal.ZERO))
                .toList();
        xml.open("Resource")
                .number("UID", uid)
                .number("ID", uid)
                .name("Name", allowed(load.name()))
                .number("Type", WORK)
                .number("IsNull", 0)
                .number("MaxUnits", units.get(0))
                .open("AvailabilityPeriods");
        for (int from = 0, to = 0; from < units.size(); from = ++to) {
            while (to + 1 < units.size() && units.get(to + 1).compareTo(units.get(from)) == 0) {
                to++;
            }
            // The last capacity stays, for work that runs on after the plan.
            YearMonth end = to + 1 < units.size()
                    ? time.firstMonthOf(to + 1).minusMonths(1)
                    : YearMonth.of(WorkingTime.LAST_YEAR, 12);
            xml.open("AvailabilityPeriod")
                    .time("AvailableFrom", time.firstMonthOf(from).atDay(1).atStartOfDay())
                    .time("AvailableTo", end.atEndOfMonth().atTime(23, 59))
                    .number("AvailableUnits", units.get(from))
                    .close();
        }
        xml.close().close();
    }

    /** Project lists a task's resources as "A[50%],B", and so refuses those marks in a name. */
    private static String allowed(String name) {
        return name.replace('[', '(').replace(']', ')').replaceAll("[,;]", " ");
    }
}
