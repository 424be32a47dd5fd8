package org.portfolioplanner.io.standard;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.Wording;

/** The Benefits sheet, in both directions: a row for each project or variant that has them, as so much for so many years, or year by year. */
final class BenefitsSheet {
    static final String NAME = "Benefits";
    private static final String FROM = "From";
    private static final String UNTIL = "Until";
    private static final String PER_YEAR = "Per year";
    private static final String YEARS = "Years";
    private static final String UNIT = "year";

    private final Table table;
    private final Series uneven;
    private final Map<WayName, Integer> rowByName = new HashMap<>();
    private final Map<WayName, Benefits> benefits = new HashMap<>();

    BenefitsSheet(Grid grid, PlanCalendar calendar, ReadLog log) {
        table = new Table(grid, List.of(Layout.ID, Layout.VARIANT, FROM, UNTIL, PER_YEAR, YEARS), log);
        uneven = Series.only(table, UNIT);
        for (int row : table.rows()) {
            WayName name = WayName.in(table, row);
            if (rowByName.put(name, row) != null) {
                table.cell(row, Layout.ID)
                        .error("An earlier row gives these benefits too. Keep one row for each project and variant.");
            }
            benefits.put(
                    name,
                    new Benefits(
                            amounts(row),
                            requireNonNullElse(
                                    table.cell(row, FROM).constant(Benefits.From.class), Benefits.From.FINISH),
                            table.cell(row, UNTIL).when(calendar)));
        }
    }

    private List<BigDecimal> amounts(int row) {
        Entry level = table.cell(row, PER_YEAR);
        Entry life = table.cell(row, YEARS);
        List<BigDecimal> byYear = uneven.amounts(row);
        if (!byYear.isEmpty()) {
            if (!level.isEmpty() || !life.isEmpty()) {
                (level.isEmpty() ? life : level)
                        .error(
                                "The benefits are also given year by year. Clear Per year and Years, or the cells from Year 1 on.");
            }
            return byYear;
        }
        if (level.isEmpty() || life.isEmpty()) {
            (level.isEmpty() ? level : life)
                    .error(
                            "These benefits are not complete. Fill in both Per year and Years, or give them under Year 1, Year 2 and so on.");
            return List.of();
        }
        BigDecimal years = life.amount();
        if (!Limits.isYears(years) || years.signum() < 0 || years.intValue() > Limits.YEARS) {
            life.error("Benefits run for whole years, up to the limit of " + Limits.YEARS
                    + ". Enter such a number, or give them under Year 1, Year 2 and so on.");
            return List.of();
        }
        return Collections.nCopies(years.intValue(), level.amount());
    }

    @Nullable
    Benefits of(WayName name) {
        return benefits.get(name);
    }

    boolean isEmpty() {
        return benefits.isEmpty();
    }

    Table table() {
        return table;
    }

    String locate(Project project) {
        int row = rowByName.getOrDefault(new WayName(project.id(), ""), -1);
        return table.cell(row, table.cell(row, UNTIL).isEmpty() ? Layout.ID : UNTIL)
                .place();
    }

    static void write(Portfolio portfolio, Function<String, SheetWriter> newSheet) {
        List<Map.Entry<WayName, Benefits>> ways = WayName.gather(portfolio, Project::benefits, Variant::benefits);
        if (ways.isEmpty()) {
            return;
        }
        List<String> naming = WayName.titles(portfolio);
        List<String> titles = new ArrayList<>(naming);
        titles.addAll(List.of(FROM, UNTIL, PER_YEAR, YEARS));
        int years = Series.addTitles(
                titles,
                Wording.sentenceCase(UNIT),
                ways.stream()
                        .map(way -> way.getValue().amounts())
                        .filter(amounts -> !isLevel(amounts))
                        .mapToInt(List::size));
        Look money = Look.forAmounts(ways.stream().flatMap(way -> way.getValue().amounts().stream()));
        SheetWriter sheet =
                newSheet.apply(NAME).header(titles, naming.size() + 1).freeze(naming.size());
        for (Map.Entry<WayName, Benefits> way : ways) {
            Benefits given = way.getValue();
            List<BigDecimal> amounts = given.amounts();
            TimeCells.write(
                    way.getKey().beginRow(sheet, naming).text(Words.capitalised(given.from())),
                    given.until(),
                    portfolio.calendar());
            if (isLevel(amounts)) {
                sheet.exactNumber(amounts.isEmpty() ? BigDecimal.ZERO : amounts.get(0), money)
                        .whole(amounts.size());
            } else {
                Series.write(sheet.skip(2), amounts, years, money);
            }
        }
        DropDowns.inColumn(
                sheet, titles.indexOf(FROM), Stream.of(Benefits.From.values()).map(Words::capitalised));
        sheet.finish();
    }

    private static boolean isLevel(List<BigDecimal> amounts) {
        return amounts.size() <= Limits.YEARS && amounts.stream().distinct().count() <= 1;
    }
}
