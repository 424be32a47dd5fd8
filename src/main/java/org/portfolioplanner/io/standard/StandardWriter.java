package org.portfolioplanner.io.standard;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.ProjectColumn;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Limits;

/** Adds a portfolio's inputs to a workbook, as the five sheets of the standard layout and any further ones that it needs. */
public final class StandardWriter {
    private static final int ROWS_WITH_CHOICES = Limits.PROJECTS;
    private static final Look EXACT_PERCENT = Look.BODY.withFormat("0.0##%");

    private final Portfolio portfolio;
    private final Function<String, SheetWriter> newSheet;
    private final Look money;

    public StandardWriter(Portfolio portfolio, Function<String, SheetWriter> newSheet) {
        this.portfolio = portfolio;
        this.newSheet = newSheet;
        money = moneyLook(portfolio);
    }

    /** One number format for all of a portfolio's money. */
    public static Look moneyLook(Portfolio portfolio) {
        return Look.forAmounts(Stream.concat(
                portfolio.annualBudgets().stream(),
                portfolio.projects().stream()
                        .flatMap(
                                project -> Stream.concat(project.costs().stream(), Stream.ofNullable(project.npv())))));
    }

    /** A row of sheet, column and advice for each part of the layout. */
    public static List<List<@Nullable Object>> help() {
        return Layout.HELP
                .lines()
                .map(line -> Arrays.<@Nullable Object>asList((Object[]) line.split(" \\| ", -1)))
                .toList();
    }

    public void write() {
        Set<String> ids = portfolio.projectsById().keySet();
        Map<Boolean, List<Link>> isPredecessor = portfolio.links().stream()
                .collect(Collectors.partitioningBy(
                        link -> link.kind() == LinkKind.AFTER && link.lag() == 0 && ids.contains(link.project())));
        writeProjects(isPredecessor.getOrDefault(true, List.of()).stream()
                .collect(Collectors.groupingBy(Link::project, Collectors.mapping(Link::other, Collectors.toList()))));
        writeBudgets();
        writeCategories();
        writeLinks(isPredecessor.getOrDefault(false, List.of()));
        if (!portfolio.limits().isEmpty()) {
            LimitsSheet.write(newSheet.apply(LimitsSheet.NAME), portfolio);
        }
        Optional.ofNullable(portfolio.scoring())
                .ifPresent(scoring -> ScoringSheet.write(newSheet.apply(ScoringSheet.NAME), scoring));
        EstimateSheets.write(portfolio, newSheet, money);
        writeSettings();
    }

    private void writeProjects(Map<String, List<String>> predecessors) {
        List<String> titles = new ArrayList<>(Layout.PROJECT_COLUMNS);
        int costYears = addYearlyTitles(titles, Layout.COST, Project::duration);
        int[] useYears = portfolio.resources().stream()
                .mapToInt(resource -> addYearlyTitles(
                        titles,
                        Layout.resourceTitle(resource.name()),
                        project -> project.use(resource.name()).size()))
                .toArray();
        int firstOwn = titles.size();
        List<String> own = portfolio.ownColumns();
        own.forEach(title -> titles.add(Layout.ownTitle(title)));
        List<ProjectColumn> columns = List.copyOf(EnumSet.complementOf(EnumSet.of(ProjectColumn.LATEST_FINISH)));
        SheetWriter sheet = newSheet.apply(Layout.PROJECTS)
                .header(
                        titles,
                        column -> column >= firstOwn
                                ? startsWithNumber(own.get(column - firstOwn))
                                : column >= Layout.PROJECT_COLUMNS.size()
                                        || (column < columns.size()
                                                && columns.get(column).type().isNumeric()))
                .freeze(2);
        for (Project project : portfolio.projects()) {
            sheet.row();
            columns.forEach(column -> writeCell(sheet, column, column.of(project)));
            sheet.text(Words.joinList(predecessors.getOrDefault(project.id(), List.of())));
            for (BigDecimal cost : project.costs()) {
                if (cost == null) {
                    sheet.text(Layout.UNKNOWN, Look.BODY.right());
                } else {
                    sheet.exactNumber(cost, money);
                }
            }
            sheet.skip(costYears - project.duration());
            for (int resource = 0; resource < useYears.length; resource++) {
                List<BigDecimal> use =
                        project.use(portfolio.resources().get(resource).name());
                use.forEach(amount -> sheet.exactNumber(amount, Look.BODY));
                sheet.skip(useYears[resource] - use.size());
            }
            own.forEach(title -> OwnCells.write(sheet, project.fields().get(title)));
        }
        offer(sheet, titles.indexOf(Layout.HIGH_RISK), Stream.of("Yes", "No"));
        offer(
                sheet,
                titles.indexOf(Layout.DECISION),
                Stream.of(Decision.values()).map(Words::capitalised));
        sheet.finish();
    }

    private boolean startsWithNumber(String ownColumn) {
        return portfolio.projects().stream()
                .flatMap(project -> Stream.ofNullable(project.fields().get(ownColumn)))
                .limit(1)
                .anyMatch(value -> value.number() != null);
    }

    private SheetWriter writeCell(SheetWriter sheet, ProjectColumn column, @Nullable Object value) {
        return switch (column.type()) {
            case MONEY -> sheet.exactNumber((BigDecimal) value, money);
            case NUMBER -> sheet.exactNumber((BigDecimal) value, Look.BODY);
            case WHEN -> sheet.whole(value == null ? null : ((When) value).year());
            case TEXT, FLAG, DECISION -> sheet.text(value == Decision.OPTIONAL ? "" : Words.of(value));
        };
    }

    private int addYearlyTitles(List<String> titles, String series, ToIntFunction<Project> length) {
        int years =
                Math.max(1, portfolio.projects().stream().mapToInt(length).max().orElse(portfolio.horizon()));
        IntStream.rangeClosed(1, years).forEach(year -> titles.add(Layout.yearlyTitle(series, year)));
        return years;
    }

    private void writeBudgets() {
        List<String> titles = new ArrayList<>(List.of(Layout.YEAR, Layout.BUDGET));
        portfolio.resources().forEach(resource -> titles.add(Layout.resourceTitle(resource.name())));
        SheetWriter sheet = newSheet.apply(Layout.BUDGETS).header(titles, 0).freeze(0);
        for (int year = 0; year < portfolio.horizon(); year++) {
            sheet.row()
                    .whole(portfolio.firstYear() + year)
                    .exactNumber(portfolio.annualBudgets().get(year), money);
            for (Resource resource : portfolio.resources()) {
                sheet.exactNumber(
                        year < resource.capacity().size() ? resource.capacity().get(year) : null, Look.BODY);
            }
        }
        sheet.finish();
    }

    private void writeCategories() {
        SheetWriter sheet = newSheet.apply(Layout.CATEGORIES)
                .header(Layout.CATEGORY_COLUMNS, 1)
                .freeze(0);
        for (Category category : portfolio.categories()) {
            sheet.row().text(category.name());
            writeLimit(sheet, category.min(), money);
            writeLimit(sheet, category.max(), money);
            sheet.exactNumber(category.maxHighRiskShare(), EXACT_PERCENT);
        }
        sheet.finish();
    }

    /** A share goes in as text: in a cell formatted as a percentage, an amount typed later would become one. */
    static void writeLimit(SheetWriter sheet, @Nullable SpendLimit limit, Look amounts) {
        if (limit != null && limit.isShare()) {
            sheet.text(limit.text(), Look.BODY.right());
        } else {
            sheet.exactNumber(limit == null ? null : limit.value(), amounts);
        }
    }

    private void writeLinks(List<Link> links) {
        SheetWriter sheet =
                newSheet.apply(Layout.LINKS).header(Layout.LINK_COLUMNS, 3).freeze(0);
        for (Link link : links) {
            sheet.row().text(link.kind().label());
            if (link.kind().isGroup()) {
                sheet.text(Words.joinList(link.projects()));
            } else {
                sheet.text(Words.joinList(List.of(link.project())))
                        .text(Words.joinList(link.others()))
                        .whole(link.lag() == 0 ? null : link.lag());
            }
        }
        offer(sheet, 0, Stream.of(LinkKind.values()).map(LinkKind::label));
        sheet.finish();
    }

    private void writeSettings() {
        SheetWriter sheet = newSheet.apply(Layout.SETTINGS)
                .header(List.of(Layout.SETTING, Layout.VALUE), 2)
                .freeze(0);
        sheet.row().text(Layout.NAME).text(portfolio.name());
        sheet.row().text(Layout.CURRENCY).text(portfolio.currency());
        sheet.row().text(Layout.TOTAL_BUDGET).exactNumber(portfolio.totalBudget(), money.left());
        sheet.row().text(Layout.CARRY_OVER).text(Words.of(portfolio.carryOver()));
        offer(sheet, new CellRangeAddressList(sheet.rowIndex(), sheet.rowIndex(), 1, 1), Stream.of("Yes", "No"));
        sheet.row().text(Layout.DISCOUNT_RATE).exactNumber(portfolio.discountRate(), EXACT_PERCENT.left());
        sheet.row().text(Layout.HIGH_RISK_THRESHOLD).exactNumber(portfolio.highRiskThreshold(), Look.BODY.left());
        sheet.row().text(Layout.MAX_HIGH_RISK_SHARE).exactNumber(portfolio.maxHighRiskShare(), EXACT_PERCENT.left());
        sheet.row().text(Layout.SHARES_OF).text(Words.capitalised(portfolio.sharesOf()));
        offer(
                sheet,
                new CellRangeAddressList(sheet.rowIndex(), sheet.rowIndex(), 1, 1),
                Stream.of(ShareBase.values()).map(Words::capitalised));
        Optional.ofNullable(portfolio.scoring())
                .ifPresent(scoring -> sheet.row().text(Layout.TIMES_COST).text(Words.of(scoring.timesCost())));
        if (!portfolio.uncertainty().equals(Uncertainty.NONE)) {
            writeUncertainty(sheet, portfolio.uncertainty());
        }
        sheet.finish();
    }

    private static void writeUncertainty(SheetWriter sheet, Uncertainty uncertainty) {
        Look look = Look.BODY.left();
        sheet.row().text(Layout.COST_LOW).exactNumber(uncertainty.costRange().low(), look);
        sheet.row().text(Layout.COST_HIGH).exactNumber(uncertainty.costRange().high(), look);
        sheet.row()
                .text(Layout.BENEFIT_LOW)
                .exactNumber(uncertainty.benefitRange().low(), look);
        sheet.row()
                .text(Layout.BENEFIT_HIGH)
                .exactNumber(uncertainty.benefitRange().high(), look);
        sheet.row().text(Layout.CORRELATION).exactNumber(uncertainty.correlation(), look);
        sheet.row().text(Layout.CONFIDENCE).exactNumber(uncertainty.confidence(), EXACT_PERCENT.left());
        sheet.row().text(Layout.EXPECTED_VALUE).text(Words.of(uncertainty.expectedValue()));
    }

    private static void offer(SheetWriter sheet, int column, Stream<String> choices) {
        offer(sheet, new CellRangeAddressList(1, ROWS_WITH_CHOICES, column, column), choices);
    }

    private static void offer(SheetWriter sheet, CellRangeAddressList cells, Stream<String> choices) {
        DataValidationHelper helper = sheet.sheet().getDataValidationHelper();
        DataValidation dropDown =
                helper.createValidation(helper.createExplicitListConstraint(choices.toArray(String[]::new)), cells);
        dropDown.setShowErrorBox(true);
        sheet.sheet().addValidationData(dropDown);
    }
}
