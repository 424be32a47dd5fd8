package org.portfolioplanner.io.msproject;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.portfolioplanner.model.Profile;

/** What one task uses of one resource, up to the last period with any use. One unit is one person, full time. */
record Assignment(Task task, int resourceUid, Profile use, int last, WorkingTime time) {
    private static final int FLAT = 0;
    private static final int CONTOURED = 8;
    private static final int REMAINING_WORK = 1;
    private static final int BY_MONTH = 5;
    private static final int BY_YEAR = 8;

    /** The resources' IDs count from 1, in this order. */
    static List<Assignment> of(Task task, List<String> resources, WorkingTime time) {
        List<Assignment> assignments = new ArrayList<>();
        for (int index = 0; index < resources.size(); index++) {
            Profile use = task.option().use(resources.get(index));
            int last = Task.lastUse(use, task.last());
            if (last >= task.first()) {
                assignments.add(new Assignment(task, index + 1, use, last, time));
            }
        }
        return assignments;
    }

    /** Project has no negative work. */
    private BigDecimal units(int period) {
        return use.in(period).max(BigDecimal.ZERO);
    }

    private IntStream periods() {
        return IntStream.rangeClosed(task.first(), last);
    }

    private record Slice(YearMonth from, YearMonth before, BigDecimal units) {
        Duration work() {
            BigDecimal seconds = units.multiply(
                    BigDecimal.valueOf(WorkingTime.between(from, before).toSeconds()));
            return Duration.ofSeconds(
                    seconds.setScale(0, RoundingMode.HALF_EVEN).longValueExact());
        }
    }

    /** Project has no unit for quarters, so those go by the month. */
    private List<Slice> slices() {
        int months = time.timeline().calendar().isYearly() ? 12 : 1;
        return periods()
                .boxed()
                .flatMap(period -> Stream.iterate(
                                time.firstMonthOf(period),
                                time.firstMonthOf(period + 1)::isAfter,
                                month -> month.plusMonths(months))
                        .map(month -> new Slice(month, month.plusMonths(months), units(period))))
                .toList();
    }

    Duration work() {
        return slices().stream().map(Slice::work).reduce(Duration.ZERO, Duration::plus);
    }

    void write(Elements xml, int uid) throws XMLStreamException {
        Duration work = work();
        BigDecimal peak = periods().mapToObj(this::units).reduce(BigDecimal.ZERO, BigDecimal::max);
        boolean isFlat = last == task.last()
                && periods().allMatch(period -> units(period).compareTo(peak) == 0);
        xml.open("Assignment")
                .number("UID", uid)
                .number("TaskUID", task.uid())
                .number("ResourceUID", resourceUid)
                .duration("ActualWork", Duration.ZERO)
                .time("Finish", time.finish(last))
                .duration("RegularWork", work)
                .duration("RemainingWork", work)
                .time("Start", time.start(task.first()))
                .number("Units", peak)
                .duration("Work", work)
                .number("WorkContour", isFlat ? FLAT : CONTOURED);
        for (Slice slice : isFlat ? List.<Slice>of() : slices()) {
            xml.open("TimephasedData")
                    .number("Type", REMAINING_WORK)
                    .number("UID", uid)
                    .time("Start", WorkingTime.start(slice.from))
                    .time("Finish", WorkingTime.finishBefore(slice.before))
                    .number("Unit", time.timeline().calendar().isYearly() ? BY_YEAR : BY_MONTH)
                    .duration("Value", slice.work())
                    .close();
        }
        xml.close();
    }
}
