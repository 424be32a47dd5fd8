package org.portfolioplanner.io.standard;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.SpendLimit;

/** Adds a portfolio's inputs to a workbook, as the five sheets of the standard layout and any further ones that it needs. */
public final class StandardWriter {
    static final Look EXACT_PERCENT = Look.BODY.withFormat("0.0##%");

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
        Edition edition = Edition.of(portfolio);
        Map<String, List<String>> predecessors = isPredecessor.getOrDefault(true, List.of()).stream()
                .collect(Collectors.groupingBy(Link::project, Collectors.mapping(Link::other, Collectors.toList())));
        new ProjectsWriter(portfolio, edition, money, predecessors).write(newSheet.apply(Layout.PROJECTS));
        VariantsSheet.write(portfolio, edition, newSheet, money);
        BenefitsSheet.write(portfolio, newSheet);
        UsesSheet.write(portfolio, edition, newSheet);
        BudgetsSheet.write(portfolio, newSheet, money);
        writeCategories();
        writeLinks(isPredecessor.getOrDefault(false, List.of()));
        if (!portfolio.limits().isEmpty()) {
            LimitsSheet.write(newSheet.apply(LimitsSheet.NAME), portfolio, edition);
        }
        Optional.ofNullable(portfolio.scoring())
                .ifPresent(scoring -> ScoringSheet.write(newSheet.apply(ScoringSheet.NAME), scoring));
        EstimateSheets.write(portfolio, newSheet, money);
        new SettingsWriter(portfolio, newSheet.apply(Layout.SETTINGS)).write(edition, money);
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
        DropDowns.inColumn(sheet, 0, Stream.of(LinkKind.values()).map(LinkKind::label));
        sheet.finish();
    }
}
