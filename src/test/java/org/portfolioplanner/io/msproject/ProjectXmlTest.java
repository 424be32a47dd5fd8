package org.portfolioplanner.io.msproject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.portfolioplanner.testing.Fixtures.numbers;
import static org.portfolioplanner.testing.Fixtures.portfolio;
import static org.portfolioplanner.testing.Fixtures.project;

import jakarta.xml.bind.annotation.XmlType;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mpxj.ConstraintType;
import org.mpxj.ProjectFile;
import org.mpxj.Relation;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.mpxj.cpm.MicrosoftScheduler;
import org.mpxj.mspdi.MSPDIReader;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Profile;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.testing.Enumeration;
import org.portfolioplanner.testing.Fixtures;
import org.portfolioplanner.testing.TinyPortfolios;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** MPXJ is the independent reader, and its model of Project's scheduler stands in for Project. */
class ProjectXmlTest {
    @TempDir
    Path folder;

    private static ProjectFile readBack(Portfolio portfolio, Plan plan) throws Exception {
        Path file = Files.createTempFile("plan", ".xml");
        try {
            new ProjectXml(portfolio, plan).write(file);
            assertInSchemaOrder(
                    DocumentBuilderFactory.newDefaultInstance()
                            .newDocumentBuilder()
                            .parse(file.toFile())
                            .getDocumentElement(),
                    org.mpxj.mspdi.schema.Project.class);
            return new MSPDIReader().read(file.toFile());
        } finally {
            Files.delete(file);
        }
    }

    /** MPXJ reads elements in any order, but its classes are made from the schema and list them in the right one. */
    private static void assertInSchemaOrder(Element element, Class<?> type) throws Exception {
        XmlType schema = type.getAnnotation(XmlType.class);
        int previous = 0;
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                int position = Stream.of(schema.propOrder())
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .toList()
                        .indexOf(child.getTagName().toLowerCase(Locale.ROOT));
                assertThat(position).as(child.getTagName()).isGreaterThanOrEqualTo(previous);
                previous = position;
                Field field = type.getDeclaredField(schema.propOrder()[position]);
                assertInSchemaOrder(
                        child,
                        field.getGenericType() instanceof ParameterizedType list
                                ? (Class<?>) list.getActualTypeArguments()[0]
                                : field.getType());
            }
        }
    }

    private static List<LocalDate> weekdays(Timeline timeline, int period) {
        PlanCalendar calendar = timeline.calendar();
        return calendar.firstMonthOf(timeline.when(period))
                .atDay(1)
                .datesUntil(calendar.lastMonthOf(timeline.when(period))
                        .plusMonths(1)
                        .atDay(1))
                .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .toList();
    }

    private static double hours(org.mpxj.Duration length, ProjectFile file) {
        return length.convertUnits(TimeUnit.HOURS, file.getProjectProperties()).getDuration();
    }

    private static List<Task> tasksOf(Project project, ProjectFile file) {
        return file.getTasks().stream()
                .filter(task -> project.id().equals(task.getText(1)))
                .toList();
    }

    @Property(seed = "5", tries = 35)
    void datesLinksWorkAndCostsComeBackAndTheSchedulerMovesNothing(@ForAll long seed) throws Exception {
        Portfolio portfolio = TinyPortfolios.withOptions(seed);
        Assume.that(portfolio.projects().stream()
                .flatMap(Project::inEachWay)
                .flatMap(Project::amounts)
                .allMatch(amount -> amount.abs().doubleValue() < 1000));
        Plan plan = Enumeration.feasiblePlans(portfolio).stream()
                .max(Comparator.comparingInt(each -> each.placements().size()))
                .orElse(new Plan(Map.of()));
        ProjectFile file = readBack(portfolio, plan);
        Timeline timeline = portfolio.timeline();
        for (Option option : new Options(portfolio).in(plan)) {
            List<Task> tasks = tasksOf(option.project(), file);
            Task task = tasks.get(0);
            assertThat(task.getStart())
                    .isEqualTo(weekdays(timeline, option.start()).get(0).atTime(8, 0));
            assertThat(task.getFinish())
                    .isEqualTo(
                            Collections.max(weekdays(timeline, option.finish())).atTime(17, 0));
            assertThat(task.getCost().doubleValue())
                    .isCloseTo(option.costs().total().doubleValue(), within(0.006));
            Profile use = option.use("Staff");
            double work = IntStream.rangeClosed(use.first(), use.last())
                    .mapToDouble(period -> 8
                            * Math.max(0, use.in(period).doubleValue())
                            * weekdays(timeline, period).size())
                    .sum();
            assertThat(tasks.stream()
                            .flatMap(each -> each.getResourceAssignments().stream())
                            .mapToDouble(each -> hours(each.getWork(), file))
                            .sum())
                    .isCloseTo(work, within(0.01));
            assertThat(task.getPredecessors())
                    .map(link -> link.getPredecessorTask().getText(1))
                    .containsExactlyInAnyOrderElementsOf(portfolio.links().stream()
                            .filter(link -> link.kind() == LinkKind.AFTER
                                    && link.project().equals(option.project().id()))
                            .map(Link::other)
                            .distinct()
                            .toList());
        }
        // With the dates only as earliest starts, a lag that was a day too long would show.
        for (ConstraintType constraint : List.of(ConstraintType.MUST_START_ON, ConstraintType.START_NO_EARLIER_THAN)) {
            List<LocalDateTime> before = dates(file);
            file.getTasks().forEach(task -> task.setConstraintType(constraint));
            new MicrosoftScheduler().schedule(file, file.getProjectProperties().getStartDate());
            assertThat(dates(file)).isEqualTo(before);
        }
    }

    private static List<LocalDateTime> dates(ProjectFile file) {
        return file.getTasks().stream()
                .flatMap(task -> Stream.of(task.getStart(), task.getFinish()))
                .toList();
    }

    @Test
    void theSavedPlanKeepsItsWaysLagsDeadlinesCapacitiesAndWorkByMonth() throws Exception {
        Document document = Fixtures.savedVersionThree();
        ProjectFile file = readBack(document.portfolio(), document.plan());
        assertThat(file.getTasks()).map(Task::getName).contains("Bottling line (Second-hand)", "Solar roof (80%)");
        assertThat(file.getTasks())
                .allMatch(task -> task.getConstraintType() == ConstraintType.MUST_START_ON
                        && task.getConstraintDate().equals(task.getStart()));
        assertThat(file.getTaskByID(1).getDeadline()).isEqualTo("2028-03-31T17:00");
        Task heat = tasksOf(document.portfolio().projects().get(1), file).get(0);
        // It overlaps the first quarter of the calendar year 2027, which has 64 weekdays.
        assertThat(heat.getPredecessors())
                .map(Relation::getLag)
                .containsExactly(org.mpxj.Duration.getInstance(-64, TimeUnit.DAYS));
        ResourceAssignment fitters = heat.getResourceAssignments().get(0);
        assertThat(fitters.getTimephasedWork().stream()
                        .mapToDouble(part -> hours(part.getTotalAmount(), file))
                        .sum())
                .isEqualTo(8 * (64 + 2 * 65 + 66));
        assertThat(fitters.getResource()
                        .getAvailability()
                        .getEntryByDate(LocalDateTime.parse("2027-09-30T12:00"))
                        .getUnits()
                        .intValue())
                .isEqualTo(500);
        assertThat(fitters.getResource()
                        .getAvailability()
                        .getEntryByDate(LocalDateTime.parse("2027-10-01T12:00"))
                        .getUnits()
                        .intValue())
                .isEqualTo(600);
        assertThat(file.getProjectProperties().getCurrencyCode()).isEqualTo("EUR");
    }

    @Test
    void circlesOddNamesAndBrokenRulesStillOpen() throws Exception {
        Portfolio portfolio = portfolio(
                        numbers(1),
                        project("A", 1, 1).name("<R&D>\u0007 研發\uD83D").uses(Map.of("Fitters, [day]", numbers(1))),
                        project("B", 1, 1))
                .resources(List.of(new Resource("Fitters, [day]", numbers((Object) null))))
                .links(List.of(Link.after("A", "B", -9999), Link.after("B", "A", -1)))
                .build();
        ProjectFile file = readBack(portfolio, new Plan(Map.of("A", 2027, "B", 2027)));
        assertThat(file.getTaskByID(1).getName()).startsWith("<R&D>").contains("研發");
        assertThat(file.getResourceByID(1).getName()).isEqualTo("Fitters (day)");
        assertThat(file.getRelations()).hasSize(1);
        assertThat(file.getProjectProperties().getProjectTitle()).startsWith("Breaks 1 rule");
    }

    @Test
    void aFundIsNotTakenForPeopleAndYearsThatProjectLacksAreRefused() throws Exception {
        Path file = folder.resolve("plan.xml");
        Portfolio.Builder fund = portfolio(numbers(1), project("A", 1, 1).uses(Map.of("Grant", numbers(5_000_000))))
                .resources(List.of(new Resource("Grant", numbers(9_000_000))));
        assertThat(readBack(fund.build(), new Plan(Map.of("A", 2027))).getResourceAssignments())
                .isEmpty();
        assertThatThrownBy(() -> new ProjectXml(fund.firstYear(1).build(), new Plan(Map.of())).write(file))
                .hasMessageContainingAll("1984", "calendar year");
        assertThat(file).doesNotExist();
    }
}
