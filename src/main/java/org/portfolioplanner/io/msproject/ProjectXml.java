package org.portfolioplanner.io.msproject;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apiguardian.api.API;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.SafeFile;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.ResourceLoad;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.rules.Wording;

/** A plan as a Microsoft Project file. Its elements stand in the order of Microsoft's schema, outside which Project ignores them. */
@API(status = API.Status.INTERNAL)
public final class ProjectXml {
    public static final String EXTENSION = ".xml";

    /** Project 2010, the first to tell manual tasks from scheduled ones. */
    private static final int SAVE_VERSION = 14;

    private static final int DAYS_A_MONTH = 20;
    private static final int LONGEST_SYMBOL = 20;
    private static final String NO_CURRENCY = "XXX";
    private static final BigDecimal MOST_UNITS = BigDecimal.valueOf(600_000);

    private final Portfolio portfolio;
    private final PlanTotals plan;
    private final WorkingTime time;
    private final List<ResourceLoad> roles;
    private final List<Task> tasks;
    private final List<Assignment> assignments;

    /** A plan that breaks a rule is marked so in its title. */
    public ProjectXml(Portfolio portfolio, Plan chosen) {
        this.portfolio = portfolio;
        plan = new PlanTotals(portfolio, chosen);
        time = new WorkingTime(plan.timeline());
        roles = ResourceLoad.of(plan).stream().filter(this::couldBePeople).toList();
        List<String> names = roles.stream().map(ResourceLoad::name).toList();
        tasks = Task.in(plan, names);
        assignments = tasks.stream()
                .flatMap(task -> Assignment.of(task, names, time).stream())
                .toList();
    }

    /** One in more units than Project allows is a second fund or the like, and is left out. */
    private boolean couldBePeople(ResourceLoad load) {
        return Stream.concat(
                        load.capacity().stream().filter(Objects::nonNull),
                        plan.options().stream()
                                .flatMap(option -> option.use(load.name()).from(option.start()).stream()))
                .allMatch(units -> units.compareTo(MOST_UNITS) <= 0);
    }

    public void write(Path path) throws FileProblemException {
        if (!time.isInProjectsYears(0)
                || !time.isInProjectsYears(
                        Math.max(lastPeriod(), plan.timeline().periods() - 1))) {
            throw new FileProblemException(
                    path,
                    "Microsoft Project has only the years " + WorkingTime.FIRST_YEAR + " to " + WorkingTime.LAST_YEAR
                            + ", and this plan runs from " + portfolio.firstYear() + " to " + portfolio.lastYear()
                            + ". Set the first year to a calendar year, or shorten the plan.");
        }
        SafeFile.write(path, this::write);
    }

    private int lastPeriod() {
        return tasks.stream().mapToInt(Task::last).reduce(0, Math::max);
    }

    private void write(OutputStream out) throws IOException {
        try {
            Elements xml = new Elements(out, "Project");
            writeSettings(xml);
            TaskElements.defineFields(xml);
            WorkingTime.writeCalendar(xml);
            writeTasks(xml);
            writeResources(xml);
            xml.finish();
        } catch (XMLStreamException failure) {
            throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
        }
    }

    private void writeSettings(Elements xml) throws XMLStreamException {
        int broken = RulesCheck.brokenRules(portfolio, plan.plan()).size();
        String currency = portfolio.currency();
        xml.number("SaveVersion", SAVE_VERSION)
                .name("Title", (broken == 0 ? "" : "Breaks " + Wording.count(broken, "rule") + ". ") + portfolio.name())
                .number("ScheduleFromStart", 1)
                .time("StartDate", time.start(0))
                .time("FinishDate", time.finish(lastPeriod()))
                .number("FYStartDate", time.firstMonthOf(0).getMonthValue())
                .number("CurrencyDigits", 2)
                .name("CurrencySymbol", currency.substring(0, Math.min(LONGEST_SYMBOL, currency.length())))
                .text(
                        "CurrencyCode",
                        Currency.getAvailableCurrencies().stream()
                                .map(Currency::getCurrencyCode)
                                .filter(currency::contains)
                                .sorted()
                                .findFirst()
                                .orElse(NO_CURRENCY))
                .number("CalendarUID", WorkingTime.CALENDAR_UID)
                .text("DefaultStartTime", "08:00:00")
                .text("DefaultFinishTime", "17:00:00")
                .number("MinutesPerDay", WorkingTime.MINUTES_A_DAY)
                .number("MinutesPerWeek", (long) WorkingTime.MINUTES_A_DAY * WorkingTime.DAYS_A_WEEK)
                .number("DaysPerMonth", DAYS_A_MONTH)
                .number("HonorConstraints", 1)
                .number("FiscalYearStart", time.firstMonthOf(0).getYear() == portfolio.firstYear() ? 1 : 0);
    }

    private void writeTasks(Elements xml) throws XMLStreamException {
        Map<Task, Duration> work =
                assignments.stream().collect(Collectors.toMap(Assignment::task, Assignment::work, Duration::plus));
        TaskElements elements = new TaskElements(xml.open("Tasks"), time, new Predecessors(tasks, portfolio.links()));
        for (Task task : tasks) {
            elements.write(task, work.getOrDefault(task, Duration.ZERO));
        }
        xml.close();
    }

    private void writeResources(Elements xml) throws XMLStreamException {

        ResourceElements elements = new ResourceElements(xml.open("Resources"), time);
        for (int index = 0; index < roles.size(); index++) {
            elements.write(index + 1, roles.get(index));
        }
        xml.close().open("Assignments");
        for (int index = 0; index < assignments.size(); index++) {
            assignments.get(index).write(xml, index + 1);
        }
        xml.close();
    }
}
