package org.portfolioplanner.io.list.reading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.layout.CarriedLabels;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.rows.ProjectRows;
import org.portfolioplanner.io.list.text.Remarks;
import org.portfolioplanner.io.sheet.GridCell;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.rules.Limits;

/** Keeps the columns that mean nothing to the plan with each project, as its owner's own. */
final class OwnColumns {
    /** Leading zeros, or more digits than any amount has. */
    private static final Pattern CODE = Pattern.compile("0\\d+|\\d{16,}");

    private static final int MOST_JOINED = 12;

    private record Own(Column column, String title, boolean holdsNumbers, boolean addsUp) {}

    private final Table table;
    private final List<Own> columns = new ArrayList<>();

    OwnColumns(Table table, Mapping mapping, ProjectRows projects, Remarks log) {
        this.table = table;
        List<Column> kept = table.columns().stream()
                .filter(column -> isKept(column, mapping))
                .toList();
        Set<String> titles = new HashSet<>();
        for (Column column : kept.subList(0, Math.min(Limits.OWN_COLUMNS, kept.size()))) {
            String title =
                    Words.unusedName(column.title().isEmpty() ? "Column " + column.key() : column.title(), titles);
            titles.add(title);
            boolean holdsNumbers = column.isNumeric()
                    && column.score("id") == 0
                    && table.rows().stream()
                            .noneMatch(row -> CODE.matcher(table.text(row, column.index()))
                                    .matches());
            columns.add(new Own(
                    column,
                    title,
                    holdsNumbers,
                    holdsNumbers
                            && (column.period() != null || column.score("cost") > 0)
                            && !projects.isRepeated(column.index())));
        }
        if (kept.size() > columns.size()) {
            log.warning(
                    "",
                    "There are more columns than the limit of " + Limits.OWN_COLUMNS + " own columns, so those from "
                            + kept.get(columns.size()).label() + " on are not kept. Leave out others to make room.");
        }
    }

    /** A score, a rank or a range is worth keeping as the list has it, and a sheet's name where it gave the category. */
    static boolean isKept(Column column, Mapping mapping) {
        return column.fill() > 0
                && switch (mapping.roleOf(column.index())) {
                    case IGNORED,
                            BENEFIT,
                            RANK,
                            SPENT,
                            STATUS,
                            SAVINGS,
                            LIFE,
                            COST_LOW,
                            COST_HIGH,
                            BENEFIT_LOW,
                            BENEFIT_HIGH,
                            SUCCESS -> true;
                    case EFFORT -> !mapping.choices().countsPeople();
                    case START -> mapping.choices().is(Flag.DATES, "wish");
                    case CATEGORY -> column.title().equals(CarriedLabels.SHEET);
                    default -> false;
                };
    }

    List<String> titles() {
        return columns.stream().map(Own::title).toList();
    }

    /** Where a project's rows differ, amounts are added and anything else is listed. */
    Map<String, FieldValue> read(List<Integer> rows) {
        Map<String, FieldValue> fields = new LinkedHashMap<>();
        for (Own own : columns) {
            List<FieldValue> values = rows.stream()
                    .map(row -> own.addsUp()
                            ? table.cells.cell(row, own.column().index())
                            : table.cells.shown(row, own.column().index()))
                    .filter(cell -> !cell.isEmpty())
                    .map(cell -> value(own, cell))
                    .toList();
            if (!values.isEmpty()) {
                fields.put(own.title(), values.size() == 1 ? values.get(0) : combined(own, values));
            }
        }
        return fields;
    }

    private static FieldValue combined(Own own, List<FieldValue> values) {
        if (own.addsUp() && values.stream().allMatch(value -> value.number() != null)) {
            return FieldValue.of(values.stream()
                    .map(FieldValue::number)
                    .filter(Objects::nonNull)
                    .reduce(BigDecimal.ZERO, BigDecimal::add));
        }
        List<String> texts = values.stream().map(FieldValue::text).distinct().toList();
        return texts.size() == 1
                ? values.get(0)
                : FieldValue.of(String.join("; ", texts.subList(0, Math.min(MOST_JOINED, texts.size())))
                        + (texts.size() > MOST_JOINED ? "; ..." : ""));
    }

    private static FieldValue value(Own own, GridCell cell) {
        boolean isNumber = cell.kind() == GridCell.Kind.TEXT
                ? own.holdsNumbers() && cell.text().chars().anyMatch(Character::isDigit)
                : !cell.isCode();
        BigDecimal number = isNumber ? own.column().number(cell) : null;
        return number == null ? FieldValue.of(cell.text()) : FieldValue.of(number);
    }
}
