package org.portfolioplanner.io.standard;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.file.Reading;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.WorkbookGrids;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.Wording;

/** Reads a workbook in the standard layout. */
public final class StandardReader {
    private static final int DEFAULT_HORIZON = 5;

    /** Enough to see that a sheet is past the limit, without reading it all. */
    private static final int MOST_PROJECT_ROWS = Limits.PROJECTS + 100;

    private final ReadLog log;
    private final BudgetsSheet budgets;
    private final Edition edition;
    private final List<Resource> yearlyResources;
    private final CapacitySheet capacity;
    private final UsesSheet uses;
    private final BenefitsSheet benefits;
    private final VariantsSheet variants;
    private final ProjectsSheet projects;
    private final Table categories;
    private final LinksSheet links;
    private final SettingsSheet settings;
    private final LimitsSheet limits;
    private final ScoringSheet scoring;
    private final EstimateSheets estimates;

    private StandardReader(List<Grid> grids, ReadLog log) throws FileProblemException {
        this.log = log;
        budgets = new BudgetsSheet(sheet(grids, Layout.BUDGETS), log);
        settings = new SettingsSheet(sheet(grids, Layout.SETTINGS), log);
        edition = settings.edition(statedFirstYear());
        yearlyResources = budgets.resources(edition.calendar());
        capacity = new CapacitySheet(laterSheet(grids, CapacitySheet.NAME, CapacitySheet.FROM), log);
        List<String> resources = Stream.concat(yearlyResources.stream().map(Resource::name), capacity.names().stream())
                .toList();
        projects = new ProjectsSheet(sheet(grids, Layout.PROJECTS), edition, resources, log);
        variants = new VariantsSheet(
                laterSheet(grids, VariantsSheet.NAME, Layout.ID, Layout.VARIANT),
                edition,
                resources,
                projects.ownColumns(),
                log);
        benefits = new BenefitsSheet(laterSheet(grids, BenefitsSheet.NAME, Layout.ID), edition.calendar(), log);
        uses = new UsesSheet(laterSheet(grids, UsesSheet.NAME, Layout.ID, UsesSheet.RESOURCE), edition, resources, log);
        categories = new Table(sheet(grids, Layout.CATEGORIES), Layout.CATEGORY_COLUMNS, log);
        links = new LinksSheet(sheet(grids, Layout.LINKS), projects, log);
        limits = new LimitsSheet(optionalSheet(grids, LimitsSheet.NAME, LimitsSheet.OF), edition, log);
        scoring = new ScoringSheet(optionalSheet(grids, ScoringSheet.NAME, ScoringSheet.CRITERION, "Weight"), log);
        estimates = new EstimateSheets(
                optionalSheet(grids, EstimateSheets.RANGES, Layout.ID),
                optionalSheet(grids, EstimateSheets.BY_START, Layout.ID),
                log);
    }

    /** Null for a workbook in some other layout. */
    public static @Nullable Reading read(byte[] bytes, ReadLog log) throws FileProblemException {
        List<Grid> grids = WorkbookGrids.read(bytes, StandardReader::rowsWanted, log);
        if (!fits(grids)) {
            return null;
        }
        StandardReader reader = new StandardReader(grids, log);
        Portfolio portfolio = reader.portfolio();
        return new Reading(Document.of(portfolio), place -> reader.locate(place, portfolio));
    }

    public static boolean fits(List<Grid> grids) {
        return ProjectsSheet.fits(
                sheet(grids, Layout.PROJECTS), SettingsSheet.namesVersion(sheet(grids, Layout.SETTINGS)));
    }

    private static int rowsWanted(String sheet) {
        if (isNamed(sheet, Layout.PROJECTS)) {
            return MOST_PROJECT_ROWS;
        }
        return Stream.of(
                                Layout.BUDGETS,
                                Layout.CATEGORIES,
                                Layout.LINKS,
                                Layout.SETTINGS,
                                LimitsSheet.NAME,
                                ScoringSheet.NAME,
                                EstimateSheets.RANGES,
                                EstimateSheets.BY_START,
                                CapacitySheet.NAME,
                                VariantsSheet.NAME,
                                BenefitsSheet.NAME,
                                UsesSheet.NAME)
                        .anyMatch(name -> isNamed(sheet, name))
                ? Integer.MAX_VALUE
                : 0;
    }

    /** "Budget" for "Budgets" is an easy slip, and would drop every limit. */
    private static boolean isNamed(String sheet, String name) {
        String singular = Words.key(name).replaceFirst("ies$", "y").replaceFirst("s$", "");
        return Words.key(sheet).equals(Words.key(name)) || Words.key(sheet).equals(singular);
    }

    private static Grid sheet(List<Grid> grids, String name) {
        return grids.stream()
                .filter(grid -> isNamed(grid.name(), name))
                .max(Comparator.comparing(grid -> Words.key(grid.name()).equals(Words.key(name))))
                .orElse(new Grid(name));
    }

    /** Users have long been free to keep sheets of their own under these names, and those must not stop a workbook opening. */
    private Grid optionalSheet(List<Grid> grids, String name, String... titles) {
        Grid grid = sheet(grids, name);
        if (grid.rowCount() == 0 || hasTitles(grid, titles)) {
            return grid;
        }
        log.warning(
                "sheet " + grid.name(),
                "This sheet is ignored. For it to count, give it the titles of the standard layout, among them "
                        + Wording.list(List.of(titles)) + ".");
        return new Grid(name);
    }

    /** One that came with version 3, where a missing title is an error. In an earlier workbook it is the user's own. */
    private Grid laterSheet(List<Grid> grids, String name, String... titles) {
        Grid grid = sheet(grids, name);
        if (edition.isVersion3()) {
            return grid;
        }
        if (hasTitles(grid, titles)) {
            log.warning("sheet " + grid.name(), "This sheet is ignored. " + Edition.HOW_TO_UPGRADE);
        }
        return new Grid(name);
    }

    private static boolean hasTitles(Grid grid, String... titles) {
        return Stream.of(titles).allMatch(title -> Table.headerRow(grid, title) >= 0);
    }

    private Portfolio portfolio() {
        List<Project> projectList = estimates.addTo(projects.projects(this::begin), edition.calendar());
        int firstYear = firstYear(projectList);
        List<@Nullable BigDecimal> annual = budgets.budgets();
        if (annual.isEmpty()) {
            annual = Collections.nCopies(horizonFor(projectList, firstYear), null);
            log.warning(
                    "sheet " + Layout.BUDGETS,
                    "There are no budgets, so the years " + firstYear + " to " + (firstYear + annual.size() - 1)
                            + " are planned with no limit. Add a Budgets sheet with the columns Year and Budget.");
        }
        categories.otherColumns().forEach(categories::ignore);
        Portfolio.Builder portfolio = Portfolio.builder(firstYear)
                .annualBudgets(annual)
                .resources(resources(new Timeline(firstYear, annual.size(), edition.calendar(), BigDecimal.ZERO)))
                .projects(projectList)
                .ownColumns(projects.ownColumns())
                .links(links.links())
                .limits(limits.limits(projectList))
                .scoring(scoring.scoring(settings.isOn(Layout.TIMES_COST)))
                .categories(categories.rows().stream().map(this::category).toList());
        settings.applyTo(portfolio, edition);
        Portfolio read = portfolio.build();
        Map<String, Project> byId = read.projectsById();
        Stream.concat(estimates.tables().stream(), Stream.of(variants.table(), benefits.table(), uses.table()))
                .forEach(table -> WayName.requireKnown(table, byId));
        estimates.warnOfStartsOutside(read);
        if (read.scoring() == null && benefits.isEmpty()) {
            projects.warnIfWithoutNpv();
        }
        return read;
    }

    private Project.Builder begin(String id) {
        WayName name = new WayName(id, "");
        return Project.builder(id)
                .uses(requireNonNullElse(uses.of(name), Map.of()))
                .benefits(benefits.of(name))
                .ways(Ways.ONE.withVariants(variants.of(id, uses, benefits)));
    }

    private @Nullable Integer statedFirstYear() {
        Integer budgeted = budgets.firstYear();
        Entry setting = settings.value(Layout.FIRST_YEAR);
        Integer stated = setting.years();
        if (budgeted != null && stated != null && !budgeted.equals(stated)) {
            setting.error("The first year is " + stated + " here but " + budgeted
                    + " on the Budgets sheet. Make them agree, or clear this cell.");
        }
        return budgeted != null ? budgeted : stated;
    }

    private int firstYear(List<Project> projectList) {
        Integer stated = statedFirstYear();
        if (stated != null) {
            return stated;
        }
        return projectList.stream()
                .flatMap(project -> Stream.of(
                        project.window().earliestStart(), project.window().latestStart()))
                .filter(Objects::nonNull)
                .map(When::year)
                .min(Comparator.naturalOrder())
                .orElse(Year.now(ZoneId.systemDefault()).getValue());
    }

    /** Long enough for every project to run from its earliest start. */
    private int horizonFor(List<Project> projectList, int firstYear) {
        Timeline timeline = new Timeline(firstYear, 0, edition.calendar(), BigDecimal.ZERO);
        int needed = projectList.stream()
                .mapToInt(project -> timeline.firstPeriodOf(
                                requireNonNullElse(project.window().earliestStart(), When.of(firstYear)))
                        + project.duration()
                        - 1)
                .map(finish -> timeline.yearOf(finish) - firstYear + 1)
                .max()
                .orElse(0);
        return Math.max(DEFAULT_HORIZON, needed);
    }

    /** Those of Budgets, those of Capacity, and then any that projects use all the same. */
    private List<Resource> resources(Timeline timeline) {
        List<Resource> resources = new ArrayList<>(budgets.firstYear() == null ? List.of() : yearlyResources);
        resources.addAll(capacity.resources(timeline));
        Set<String> known = resources.stream().map(Resource::name).collect(Collectors.toCollection(HashSet::new));
        for (Set<String> used : List.of(projects.resources(), variants.resources(), uses.resources())) {
            for (String name : used) {
                if (known.add(name)) {
                    resources.add(new Resource(name, Collections.nCopies(timeline.periods(), null)));
                    log.warning(
                            "sheet " + (edition.calendar().isYearly() ? Layout.BUDGETS : CapacitySheet.NAME),
                            "Projects use " + ReadLog.quote(name)
                                    + ", but it has no column here, so it has no limit. Add a column with that title.");
                }
            }
        }
        return resources;
    }

    private Category category(int row) {
        return new Category(
                categories.cell(row, Layout.CATEGORY).text(),
                categories.cell(row, Layout.MIN).spendLimit(),
                categories.cell(row, Layout.MAX).spendLimit(),
                categories.cell(row, Layout.MAX_HIGH_RISK_SHARE).number());
    }

    private String locate(Place place, Portfolio portfolio) {
        return switch (place.section()) {
            case SETTINGS, UNCERTAINTY ->
                settings.value(Layout.columnOfRange(place.field())).place();
            case BUDGETS -> budgets.locate(place);
            case RESOURCES ->
                place.index() < yearlyResources.size() || capacity.names().isEmpty()
                        ? budgets.locate(place)
                        : capacity.locate(place.index() - yearlyResources.size());
            case CATEGORIES ->
                categories
                        .cell(
                                categories.rows().get(place.index()),
                                place.field().equals("name") ? Layout.CATEGORY : place.field())
                        .place();
            case PROJECTS ->
                place.index() < 0
                        ? projects.locate(place)
                        : locate(place, portfolio.projects().get(place.index()));
            case LINKS -> links.locate(place);
            case LIMITS -> limits.locate(place, portfolio.ownColumns());
            case SCORING -> scoring.locate(place, portfolio.scoring());
        };
    }

    private String locate(Place place, Project project) {
        return switch (place.field()) {
            case "variants" -> variants.locate(project);
            case "benefits" -> benefits.locate(project);
            default ->
                requireNonNullElse(
                        estimates.locate(project, place.field(), edition.calendar()), projects.locate(place));
        };
    }
}
