package org.portfolioplanner.io.standard;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.ProjectColumn;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.When;

/** Writes the Projects sheet. */
final class ProjectsWriter {
    private record Column(String title, boolean isNumeric, BiConsumer<SheetWriter, Project> cell) {}

    private final Portfolio portfolio;
    private final Edition edition;
    private final Look money;
    private final List<Column> columns = new ArrayList<>();

    /** The predecessors are by project ID. */
    ProjectsWriter(Portfolio portfolio, Edition edition, Look money, Map<String, List<String>> predecessors) {
        this.portfolio = portfolio;
        this.edition = edition;
        this.money = money;
        for (ProjectColumn column : ProjectColumn.values()) {
            if (edition.projectColumns().contains(column.title())) {
                columns.add(new Column(
                        column.title(),
                        column.type().isNumeric(),
                        (sheet, project) -> writeCell(sheet, column, column.of(project))));
            }
        }
        columns.add(new Column(
                Layout.PREDECESSORS,
                false,
                (sheet, project) -> sheet.text(Words.joinList(predecessors.getOrDefault(project.id(), List.of())))));
        addIfUsed(Layout.PRICED_FOR, true, Project::pricedFor, SheetWriter::whole);
        addIfUsed(
                Layout.LEAST_SHARE,
                true,
                project -> project.ways().partFunding(),
                (sheet, part) -> sheet.exactNumber(part.min(), StandardWriter.EXACT_PERCENT));
        addIfUsed(
                Layout.SHARE_STEP,
                true,
                project -> project.ways().partFunding(),
                (sheet, part) -> sheet.exactNumber(part.step(), StandardWriter.EXACT_PERCENT));
        addIfUsed(
                Layout.FIXED_SHARE,
                true,
                project -> project.ways().fixedShare(),
                (sheet, share) -> sheet.exactNumber(share, StandardWriter.EXACT_PERCENT));
        addIfUsed(
                Layout.FIXED_VARIANT,
                false,
                project -> project.ways().fixedVariant(),
                (sheet, name) -> sheet.text(name.isEmpty() ? Layout.AS_IT_IS : name));
    }

    private <T> void addIfUsed(
            String title, boolean isNumeric, Function<Project, @Nullable T> value, BiConsumer<SheetWriter, T> cell) {
        if (portfolio.projects().stream().anyMatch(project -> value.apply(project) != null)) {
            columns.add(new Column(
                    title,
                    isNumeric,
                    (sheet, project) -> Optional.ofNullable(value.apply(project))
                            .ifPresentOrElse(given -> cell.accept(sheet, given), () -> sheet.skip(1))));
        }
    }

    void write(SheetWriter sheet) {
        List<String> titles =
                new ArrayList<>(columns.stream().map(Column::title).toList());
        int costPeriods = addTitles(titles, Layout.COST, Project::duration);
        List<Resource> resources = edition.calendar().isYearly() ? portfolio.resources() : List.of();
        int[] usePeriods = resources.stream()
                .mapToInt(resource -> addTitles(
                        titles,
                        Layout.resourceTitle(resource.name()),
                        project -> project.use(resource.name()).size()))
                .toArray();
        int firstOwn = titles.size();
        List<String> own = portfolio.ownColumns();
        own.forEach(title -> titles.add(edition.ownTitle(title)));
        sheet.header(
                        titles,
                        column -> column >= firstOwn
                                ? startsWithNumber(own.get(column - firstOwn))
                                : column >= columns.size() || columns.get(column).isNumeric)
                .freeze(2);
        for (Project project : portfolio.projects()) {
            sheet.row();
            columns.forEach(column -> column.cell.accept(sheet, project));
            Series.write(sheet, project.costs(), costPeriods, money);
            for (int resource = 0; resource < usePeriods.length; resource++) {
                Series.write(sheet, project.use(resources.get(resource).name()), usePeriods[resource], Look.BODY);
            }
            own.forEach(title -> OwnCells.write(sheet, project.fields().get(title)));
        }
        DropDowns.inColumn(sheet, titles.indexOf(Layout.HIGH_RISK), Stream.of("Yes", "No"));
        DropDowns.inColumn(
                sheet,
                titles.indexOf(Layout.DECISION),
                Stream.of(Decision.values()).map(Words::capitalised));
        sheet.finish();
    }

    private int addTitles(List<String> titles, String series, ToIntFunction<Project> length) {
        return Series.addTitles(
                titles,
                edition.stem(series),
                portfolio.projects().isEmpty()
                        ? IntStream.of(portfolio.horizon())
                        : portfolio.projects().stream().mapToInt(length));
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
            case WHEN -> TimeCells.write(sheet, (When) value, edition.calendar());
            case TEXT, FLAG, DECISION -> sheet.text(value == Decision.OPTIONAL ? "" : Words.of(value));
        };
    }
}
