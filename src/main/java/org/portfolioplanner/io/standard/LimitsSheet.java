package org.portfolioplanner.io.standard;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.Grid;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.rules.Place;

/** The Limits sheet, in both directions: a row for each of the user's own limits. */
final class LimitsSheet {
    static final String NAME = "Limits";
    static final String OF = "Of";
    private static final String FIELD = "Field";
    private static final String FROM = "From";
    private static final String TO = "To";
    private static final String EACH_YEAR = "Each year";
    private static final String EACH_PERIOD = "Each period";
    private static final String WHERE = "Where";
    private static final String IS = "Is";
    private static final List<String> COLUMNS = List.of(
            OF,
            FIELD,
            Layout.PROJECTS,
            Layout.CATEGORIES,
            FROM,
            TO,
            EACH_YEAR,
            EACH_PERIOD,
            Layout.MIN,
            Layout.MAX,
            Layout.NAME);

    private final Table table;
    private final int conditions;
    private final PlanCalendar calendar;

    LimitsSheet(Grid grid, Edition edition, ReadLog log) {
        calendar = edition.calendar();
        conditions = Math.max(1, grid.columnCount() / 2);
        table = new Table(grid, titles(edition, conditions), log);
        table.otherColumns().forEach(table::ignore);
    }

    private static List<String> titles(Edition edition, int conditions) {
        return Stream.concat(
                        COLUMNS.stream().filter(title -> edition.isVersion3() || !title.equals(EACH_PERIOD)),
                        IntStream.range(0, conditions)
                                .boxed()
                                .flatMap(index -> Stream.of(numbered(WHERE, index), numbered(IS, index))))
                .toList();
    }

    private static String numbered(String title, int index) {
        return index == 0 ? title : title + " " + (index + 1);
    }

    List<OwnLimit> limits(List<Project> projects) {
        ScopeTexts texts = new ScopeTexts(projects);
        return table.rows().stream().map(row -> limit(row, texts)).toList();
    }

    private OwnLimit limit(int row, ScopeTexts texts) {
        Entry quantity = table.cell(row, OF);
        Entry field = table.cell(row, FIELD);
        OwnLimit.Quantity of = quantity.constant(OwnLimit.Quantity.class);
        if (quantity.isEmpty()) {
            quantity.error("This limit does not say what it limits. Enter Spend, Count, Starts or Field.");
        } else if (of == OwnLimit.Quantity.FIELD && field.isEmpty()) {
            field.error("This limit does not say which column it adds up. Enter that column's title under Field.");
        } else if (of != null && of != OwnLimit.Quantity.FIELD && !field.isEmpty()) {
            field.error(
                    "Only a limit of Field adds up a column. Clear this cell, or choose projects by a column under Where.");
        }
        return new OwnLimit(
                table.cell(row, Layout.NAME).text(),
                requireNonNullElse(of, OwnLimit.Quantity.SPEND),
                field.text(),
                scope(row, texts),
                table.cell(row, FROM).when(calendar),
                table.cell(row, TO).when(calendar),
                repeat(row),
                table.cell(row, Layout.MIN).spendLimit(),
                table.cell(row, Layout.MAX).spendLimit());
    }

    private OwnLimit.Repeat repeat(int row) {
        boolean eachYear = Boolean.TRUE.equals(table.cell(row, EACH_YEAR).flag());
        boolean eachPeriod = Boolean.TRUE.equals(table.cell(row, EACH_PERIOD).flag());
        if (eachYear && eachPeriod) {
            table.cell(row, EACH_PERIOD)
                    .error("A limit holds in each year or in each period, not both. Clear one of the two cells.");
        }
        return eachPeriod ? OwnLimit.Repeat.EACH_PERIOD : eachYear ? OwnLimit.Repeat.EACH_YEAR : OwnLimit.Repeat.NEVER;
    }

    private Scope scope(int row, ScopeTexts texts) {
        Map<String, List<FieldValue>> where = new LinkedHashMap<>();
        for (int index = 0; index < conditions; index++) {
            Entry column = table.cell(row, numbered(WHERE, index));
            Entry values = table.cell(row, numbered(IS, index));
            if (column.isEmpty() != values.isEmpty()) {
                (column.isEmpty() ? column : values)
                        .error(
                                "Half of a condition is missing. Put a column's title under Where, and its values under Is.");
            } else if (!column.isEmpty()
                    && where.put(column.text(), texts.values(column.text(), values.text())) != null) {
                column.error(
                        "This limit names the column twice. List all its values in one cell, separated by semicolons.");
            }
        }
        return new Scope(
                ScopeTexts.names(table.cell(row, Layout.PROJECTS).text()),
                ScopeTexts.names(table.cell(row, Layout.CATEGORIES).text()),
                where);
    }

    /** A condition's fault is in its title if no such column exists, and else in its values. */
    String locate(Place place, List<String> ownColumns) {
        if (place.index() < 0) {
            return table.place();
        }
        int row = table.rows().get(place.index());
        for (int index = 0; index < conditions; index++) {
            String title = table.cell(row, numbered(WHERE, index)).text();
            if (place.field().equals("where." + title)) {
                return table.cell(row, numbered(ownColumns.contains(title) ? IS : WHERE, index))
                        .place();
            }
        }
        return table.cell(row, place.field()).place();
    }

    static void write(SheetWriter sheet, Portfolio portfolio, Edition edition) {
        ScopeTexts texts = new ScopeTexts(portfolio.projects());
        List<String> titles = titles(
                edition,
                portfolio.limits().stream()
                        .mapToInt(limit -> limit.scope().where().size())
                        .reduce(1, Math::max));
        sheet.header(titles, column -> List.of(FROM, TO, Layout.MIN, Layout.MAX).contains(titles.get(column)))
                .freeze(0);
        for (OwnLimit limit : portfolio.limits()) {
            Scope scope = limit.scope();
            sheet.row()
                    .text(Words.capitalised(limit.of()))
                    .text(limit.field())
                    .text(ScopeTexts.text(scope.projects()))
                    .text(ScopeTexts.text(scope.categories()));
            Stream.of(limit.from(), limit.to()).forEach(when -> TimeCells.write(sheet, when, edition.calendar()));
            sheet.text(limit.repeat() == OwnLimit.Repeat.EACH_YEAR ? "Yes" : "");
            if (edition.isVersion3()) {
                sheet.text(limit.repeat() == OwnLimit.Repeat.EACH_PERIOD ? "Yes" : "");
            }
            Stream.of(limit.min(), limit.max())
                    .forEach(figure -> StandardWriter.writeLimit(
                            sheet,
                            figure,
                            Look.forAmounts(Stream.ofNullable(figure).map(SpendLimit::value))));
            sheet.text(limit.name());
            scope.where().forEach((title, values) -> sheet.text(title).text(texts.text(title, values)));
        }
        sheet.finish();
    }
}
