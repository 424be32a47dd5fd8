package org.portfolioplanner.io.standard;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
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
    private final List<Resource> resources;
    private final ProjectsSheet projects;
    private final Table categories;
    private final LinksSheet links;
    private final SettingsSheet settings;
    private final LimitsSheet limits;
    private final ScoringSheet scoring;
    private final EstimateSheets estimates;

    private StandardReader(List<Grid> grids, ReadLog log) {
        this.log = log;
        budgets = new BudgetsSheet(sheet(grids, Layout.BUDGETS), log);
        resources = new ArrayList<>(budgets.resources());
        projects = new ProjectsSheet(
                sheet(grids, Layout.PROJECTS),
                resources.stream().map(Resource::name).toList(),
                log);
        categories = new Table(sheet(grids, Layout.CATEGORIES), Layout.CATEGORY_COLUMNS, log);
        links = new LinksSheet(sheet(grids, Layout.LINKS), projects, log);
        settings = new SettingsSheet(sheet(grids, Layout.SETTINGS), log);
        limits = new LimitsSheet(optionalSheet(grids, LimitsSheet.NAME, LimitsSheet.OF), log);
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
        return ProjectsSheet.fits(sheet(grids, Layout.PROJECTS));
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
                                EstimateSheets.BY_START)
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
        if (grid.rowCount() == 0 || Stream.of(titles).allMatch(title -> Table.headerRow(grid, title) >= 0)) {
            return grid;
        }
        log.warning(
                "sheet " + grid.name(),
                "This sheet is ignored. For it to count, give it the titles of the standard layout, among them "
                        + Wording.list(List.of(titles)) + ".");
        return new Grid(name);
    }

    private Portfolio portfolio() {
        List<Project> projectList = estimates.addTo(projects.projects());
        int firstYear = firstYear(projectList);
        List<@Nullable BigDecimal> annual = budgets.budgets();
        if (annual.isEmpty()) {
            annual = Collections.nCopies(horizonFor(projectList, firstYear), null);
            log.warning(
                    "sheet " + Layout.BUDGETS,
                    "There are no budgets, so the years " + firstYear + " to " + (firstYear + annual.size() - 1)
                            + " are planned with no limit. Add a Budgets sheet with the columns Year and Budget.");
            resources.clear();
        }
        addUnlimitedResources(annual.size());
        categories.otherColumns().forEach(categories::ignore);
        Portfolio.Builder portfolio = Portfolio.builder(firstYear)
                .annualBudgets(annual)
                .resources(resources)
                .projects(projectList)
                .ownColumns(projects.ownColumns())
                .links(links.links())
                .limits(limits.limits(projectList))
                .scoring(scoring.scoring(settings.isOn(Layout.TIMES_COST)))
                .categories(categories.rows().stream().map(this::category).toList());
        settings.applyTo(portfolio);
        Portfolio read = portfolio.build();
        estimates.warnOfStartsOutside(read);
        if (read.scoring() == null) {
            projects.warnIfWithoutNpv();
        }
        return read;
    }

    private int firstYear(List<Project> projectList) {
        Integer budgeted = budgets.firstYear();
        Entry setting = settings.value(Layout.FIRST_YEAR);
        Integer stated = setting.years();
        if (budgeted != null && stated != null && !budgeted.equals(stated)) {
            setting.error("The first year is " + stated + " here but " + budgeted
                    + " on the Budgets sheet. Make them agree, or clear this cell.");
        }
        if (budgeted != null || stated != null) {
            return requireNonNullElse(budgeted, stated);
        }
        return projectList.stream()
                .flatMap(project -> Stream.of(project.earliestStart(), project.latestStart()))
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(Year.now(ZoneId.systemDefault()).getValue());
    }

    /** Long enough for every project to run from its earliest start. */
    private static int horizonFor(List<Project> projectList, int firstYear) {
        int needed = projectList.stream()
                .mapToInt(project ->
                        requireNonNullElse(project.earliestStart(), firstYear) - firstYear + project.duration())
                .max()
                .orElse(0);
        return Math.max(DEFAULT_HORIZON, needed);
    }

    private void addUnlimitedResources(int horizon) {
        for (String name : projects.resources()) {
            if (resources.stream().noneMatch(resource -> resource.name().equals(name))) {
                resources.add(new Resource(name, Collections.nCopies(horizon, null)));
                log.warning(
                        "sheet " + Layout.BUDGETS,
                        "Projects use " + ReadLog.quote(name)
                                + ", but it has no column here, so it has no limit. Add a column with that title.");
            }
        }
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
            case BUDGETS, RESOURCES -> budgets.locate(place);
            case CATEGORIES ->
                categories
                        .cell(
                                categories.rows().get(place.index()),
                                place.field().equals("name") ? Layout.CATEGORY : place.field())
                        .place();
            case PROJECTS ->
                requireNonNullElse(
                        place.index() < 0
                                ? null
                                : estimates.locate(portfolio.projects().get(place.index()), place.field()),
                        projects.locate(place));
            case LINKS -> links.locate(place);
            case LIMITS -> limits.locate(place, portfolio.ownColumns());
            case SCORING -> scoring.locate(place, portfolio.scoring());
        };
    }
}
