package org.portfolioplanner.io.msproject;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Wording;

/** Writes the tasks. Each must start on its date and has a fixed duration, so that Project's scheduler leaves it where the plan put it. */
final class TaskElements {
    private static final int FIXED_DURATION = 1;
    private static final int IN_DAYS = 7;
    private static final int PRORATED = 3;
    private static final int MUST_START_ON = 2;
    private static final int FINISH_TO_START = 1;
    private static final int SECONDS_IN_A_UNIT_OF_LAG = 6;

    /** One of Project's columns for the user's own text. */
    private record TextField(int id, String name, String alias, Function<Project, String> value) {}

    private static final List<TextField> FIELDS = List.of(
            new TextField(188_743_731, "Text1", "Project ID", Project::id),
            new TextField(188_743_734, "Text2", "Category", Project::category));

    private final Elements xml;
    private final WorkingTime time;
    private final Predecessors predecessors;

    TaskElements(Elements xml, WorkingTime time, Predecessors predecessors) {
        this.xml = xml;
        this.time = time;
        this.predecessors = predecessors;
    }

    static void defineFields(Elements xml) throws XMLStreamException {
        xml.open("ExtendedAttributes");
        for (TextField field : FIELDS) {
            xml.open("ExtendedAttribute")
                    .number("FieldID", field.id)
                    .text("FieldName", field.name)
                    .text("Alias", field.alias)
                    .close();
        }
        xml.close();
    }

    void write(Task task, Duration work) throws XMLStreamException {
        Duration duration = time.between(task.first(), task.last() + 1);
        BigDecimal cost = task.option().costs().sum(task.first(), task.last());
        xml.open("Task")
                .number("UID", task.uid())
                .number("ID", task.uid())
                .name("Name", task.name())
                .number("Active", 1)
                .number("Manual", 0)
                .number("Type", FIXED_DURATION)
                .number("IsNull", 0)
                .number("OutlineNumber", task.uid())
                .number("OutlineLevel", 1)
                .time("Start", time.start(task.first()))
                .time("Finish", time.finish(task.last()))
                .duration("Duration", duration)
                .number("DurationFormat", IN_DAYS)
                .duration("Work", work)
                .number("EffortDriven", 0)
                .number("Estimated", 0)
                .number("Milestone", 0)
                .number("Summary", 0)
                .money("FixedCost", cost)
                .number("FixedCostAccrual", PRORATED)
                .money("Cost", cost)
                .duration("ActualDuration", Duration.ZERO)
                .duration("ActualWork", Duration.ZERO)
                .duration("RegularWork", work)
                .duration("RemainingDuration", duration)
                .money("RemainingCost", cost)
                .duration("RemainingWork", work)
                .number("ConstraintType", MUST_START_ON)
                .number("CalendarUID", -1)
                .time("ConstraintDate", time.start(task.first()));
        if (!task.isFollowOn()) {
            writeDeadline(task.option().project().window().latestFinish());
            xml.text("Notes", costsByYear(task.option()));
        }
        for (Map.Entry<Task, Integer> link : predecessors.of(task).entrySet()) {
            writeLink(link.getKey(), link.getValue());
        }
        for (TextField field : FIELDS) {
            xml.open("ExtendedAttribute")
                    .number("FieldID", field.id)
                    .name("Value", field.value.apply(task.option().project()))
                    .close();
        }
        xml.close();
    }

    private void writeDeadline(@Nullable When due) throws XMLStreamException {
        if (due != null && time.isInProjectsYears(time.timeline().lastPeriodOf(due))) {
            xml.time("Deadline", time.finish(time.timeline().lastPeriodOf(due)));
        }
    }

    /** Project spreads a fixed cost evenly, so the note says when it really falls. */
    private static String costsByYear(Option option) {
        return IntStream.rangeClosed(option.startYear(), option.finishYear())
                .mapToObj(year -> "Cost in " + year + ": " + Wording.exact(requireNonNull(option.costInYear(year))))
                .collect(Collectors.joining("\n"));
    }

    /** Project's month is always 20 days, so a lag is the working days of its own periods. No overlap reaches back before the plan. */
    private void writeLink(Task other, int lag) throws XMLStreamException {
        int free = other.last() + 1;
        xml.open("PredecessorLink")
                .number("PredecessorUID", other.uid())
                .number("Type", FINISH_TO_START)
                .number("CrossProject", 0)
                .number("LinkLag", time.between(free, Math.max(0, free + lag)).toSeconds() / SECONDS_IN_A_UNIT_OF_LAG)
                .number("LagFormat", IN_DAYS)
                .close();
    }
}
