package org.portfolioplanner.io.list.reading;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Amounts;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.reading.ProjectReader.Read;
import org.portfolioplanner.io.list.rows.ProjectRows;
import org.portfolioplanner.io.list.status.Standing;
import org.portfolioplanner.io.list.text.Remarks;
import org.portfolioplanner.io.list.value.OutlookReader;
import org.portfolioplanner.io.list.when.Periods;
import org.portfolioplanner.io.list.when.Predecessors;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.TimeWording;

/** Makes the portfolio around a list's projects: their IDs, the fates that their statuses decide, their links and the years. */
final class PortfolioAssembly {
    static final String FINISHED = "finished";
    private static final int USUAL_HORIZON = 5;

    final ProjectReader reader;
    final Portfolio portfolio;
    /** The names of the projects whose status has decided their fate. */
    final Map<Standing, List<String>> settled = new EnumMap<>(Standing.class);

    private final Table table;
    private final Mapping mapping;
    private final Remarks log;
    private final List<Read> all = new ArrayList<>();
    private final Map<String, Standing> standings = new HashMap<>();

    /** A list with no dates begins in {@code nextYear}. */
    PortfolioAssembly(String name, int nextYear, Guess guess, Amounts amounts, ProjectRows grouped, Remarks log) {
        this.log = log;
        table = guess.table;
        mapping = guess.mapping();
        reader = new ProjectReader(table, mapping, amounts, grouped, log);
        OutlookReader outlooks = new OutlookReader(table, mapping, amounts, grouped, log);
        Set<String> listed = grouped.groups().stream()
                .map(rows -> reader.text(rows.get(0), Role.ID))
                .collect(Collectors.toCollection(HashSet::new));
        Set<String> taken = new HashSet<>();
        List<Project> planned = new ArrayList<>();
        for (List<Integer> rows : grouped.groups()) {
            Read read = reader.read(uniqueId(rows.get(0), listed, taken), rows);
            all.add(read);
            if (read.left().isFinished()
                    && (read.standing() == null || !read.standing().isOut())) {
                rows.forEach(row -> grouped.leftOut().put(row, FINISHED));
                standings.put(read.project().id(), Standing.FINISHED);
            } else {
                outlooks.note(read.project().id(), read.rows(), read.listed());
                planned.add(settle(read));
            }
        }
        // Work that is finished holds nothing up, and work under way waits for nothing.
        List<Link> links = Predecessors.links(
                        table,
                        mapping,
                        log,
                        grouped.groups(),
                        all.stream().map(Read::project).toList(),
                        reader.periods.perYear())
                .stream()
                .filter(link ->
                        standings.get(link.other()) != Standing.FINISHED && !standings.containsKey(link.project()))
                .toList();
        portfolio = around(outlooks.addTo(planned), nextYear)
                .name(name)
                .currency(amounts.currency())
                .links(links)
                .build();
    }

    private String uniqueId(int row, Set<String> listed, Set<String> taken) {
        String given = reader.text(row, Role.ID);
        if (!given.isEmpty() && taken.add(given)) {
            return given;
        }
        String id = Words.unusedName((given.isEmpty() ? "P" : given + "-") + (all.size() + 1), listed);
        listed.add(id);
        if (mapping.has(Role.ID)) {
            log.warning(
                    table.cells.address(row, mapping.column(Role.ID)),
                    (given.isEmpty() ? "The ID is empty" : "The ID " + ReadLog.quote(given) + " is repeated")
                            + ", so this project has the ID " + id + ".");
        }
        return id;
    }

    /** Work under way goes on, unless its figures are not known: no plan at all could then be made. */
    private Project settle(Read read) {
        Project project = read.project();
        Standing standing = read.standing();
        boolean isOut = standing != null && standing.isOut();
        boolean goesOn = project.decision() != Decision.EXCLUDE
                && project.hasKnownCosts()
                && (ProjectReader.isValued(project) || !reader.values.areExpected())
                && (standing == Standing.UNDER_WAY
                        || (standing == null
                                && read.left().isUnderWay()
                                && mapping.choices().has(Flag.FIRST_YEAR)));
        if (!isOut && !goesOn) {
            return project;
        }
        standings.put(project.id(), requireNonNullElse(standing, Standing.UNDER_WAY));
        if (standing != null) {
            settled.computeIfAbsent(standing, each -> new ArrayList<>()).add(project.title());
        }
        return project.toBuilder()
                .decision(isOut ? Decision.EXCLUDE : Decision.INCLUDE)
                .build();
    }

    private Portfolio.Builder around(List<Project> projects, int nextYear) {
        List<Project> open = projects.stream()
                .filter(project -> project.decision() != Decision.EXCLUDE)
                .toList();
        Set<String> counted =
                (open.isEmpty() ? projects : open).stream().map(Project::id).collect(Collectors.toSet());
        Periods periods = reader.periods;
        IntSummaryStatistics years = IntStream.concat(
                        reader.costs.calendarYears(),
                        all.stream()
                                .filter(read -> counted.contains(read.project().id()))
                                .flatMapToInt(this::years))
                .summaryStatistics();
        int first =
                requireNonNullElse(mapping.choices().firstYear(), years.getCount() == 0 ? nextYear : years.getMin());
        int span = years.getCount() == 0 ? 0 : years.getMax() - first + 1;
        int longest = open.stream()
                .flatMap(Project::inEachWay)
                .mapToInt(project -> periods.when(project.duration() - 1).year() + 1)
                .max()
                .orElse(1);
        int horizon = Math.min(
                Limits.YEARS,
                Math.max(longest, span > 0 && firstDatedYear() != null ? span : Math.max(USUAL_HORIZON, span)));
        Timeline timeline = new Timeline(first, horizon, periods.calendar(), BigDecimal.ZERO);
        return Portfolio.builder(first)
                .calendar(periods.calendar())
                .annualBudgets(Collections.nCopies(horizon, null))
                .discountRate(reader.values.keepsBenefits() ? mapping.rate() : BigDecimal.ZERO)
                .highRiskThreshold(reader.risks.threshold(projects))
                .categories(reader.categories())
                .resources(Stream.concat(
                                reader.efforts.roles().stream(),
                                projects.stream()
                                        .flatMap(Project::inEachWay)
                                        .flatMap(project -> project.uses().keySet().stream()))
                        .distinct()
                        .map(resource -> new Resource(resource, Collections.nCopies(timeline.periods(), null)))
                        .toList())
                .ownColumns(reader.ownColumns.titles())
                .projects(projects.stream()
                        .map(project -> placed(project, timeline))
                        .toList());
    }

    /** Its first and last, as its window or else its wish has them. */
    private IntStream years(Read read) {
        When earliest = read.project().window().earliestStart();
        Integer start = earliest == null
                ? read.left().first()
                : Integer.valueOf(reader.periods.firstOf(earliest.year()) + earliest.part());
        int longest =
                read.project().inEachWay().mapToInt(Project::duration).max().orElseThrow();
        return start == null
                ? IntStream.empty()
                : IntStream.of(start, start + longest - 1)
                        .map(period -> reader.periods.when(period).year());
    }

    /** Work under way keeps its start. A due date that it is past meeting would rule out every plan, and one before the plan its project. */
    private Project placed(Project project, Timeline timeline) {
        TimeWindow window = project.window();
        int start = Math.max(0, window.earliestStart() == null ? 0 : timeline.firstPeriodOf(window.earliestStart()));
        boolean isUnderWay = standings.get(project.id()) == Standing.UNDER_WAY;
        When due = window.latestFinish();
        if (due != null
                && project.decision() != Decision.EXCLUDE
                && timeline.lastPeriodOf(due) < (isUnderWay ? start + project.duration() - 1 : 0)) {
            log.warning(
                    "overdue",
                    project.label(),
                    "It cannot meet its due date of " + TimeWording.label(due, timeline.calendar())
                            + " any more, so it has none.");
            window = window.withLatestFinish(null);
        }
        window = isUnderWay ? window.startingIn(timeline.when(start)) : window;
        return window.equals(project.window())
                ? project
                : project.toBuilder().window(window).build();
    }

    /** How many projects are left out because they ended before the plan begins. */
    int ended() {
        return all.size() - portfolio.projects().size();
    }

    /** As the list has it; null if the list has no dates. */
    @Nullable
    Integer firstDatedYear() {
        return all.stream()
                .map(read -> read.listed().first())
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .map(period -> reader.periods.when(period).year())
                .orElse(null);
    }

    /** Empty unless there are several. */
    List<String> funds() {
        List<String> funds = all.stream()
                .flatMap(read -> read.left().byFund().keySet().stream())
                .distinct()
                .toList();
        return funds.size() > 1 ? funds : List.of();
    }
}
