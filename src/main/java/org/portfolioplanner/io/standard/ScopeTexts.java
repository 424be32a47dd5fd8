package org.portfolioplanner.io.standard;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Project;

/** A limit's lists as the texts of cells. A cell cannot show whether 7 is a number or a code, so the projects' column decides. */
final class ScopeTexts {
    private static final String BLANK = "(blank)";
    private static final String NONE = "(none)";
    private static final String TEXT_MARK = " (text)";
    private static final String NUMBER_MARK = " (number)";
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,23})(\\.\\d{0,39}[1-9])?");

    private final List<Project> projects;
    private final Map<String, Set<FieldValue>> valuesByColumn = new HashMap<>();

    ScopeTexts(List<Project> projects) {
        this.projects = projects;
    }

    /** Null, which stands for any, is an empty cell. */
    static String text(@Nullable List<String> names) {
        return names == null
                ? ""
                : names.isEmpty()
                        ? NONE
                        : Words.joinList(names.stream()
                                .map(name -> name.isEmpty() ? BLANK : needsMark(name) ? name + TEXT_MARK : name)
                                .toList());
    }

    private static boolean needsMark(String name) {
        return name.equals(BLANK) || name.equals(NONE) || name.endsWith(TEXT_MARK);
    }

    static @Nullable List<String> names(String cell) {
        return cell.isEmpty()
                ? null
                : cell.equals(NONE)
                        ? List.of()
                        : Words.splitList(cell).stream()
                                .map(name -> name.equals(BLANK) ? "" : without(name, TEXT_MARK))
                                .toList();
    }

    String text(String column, List<FieldValue> values) {
        return values.isEmpty()
                ? NONE
                : Words.joinList(
                        values.stream().map(value -> text(column, value)).toList());
    }

    private String text(String column, FieldValue value) {
        String text = value.text();
        return text.isEmpty()
                ? BLANK
                : !text.equals(NONE) && value(column, text).equals(value)
                        ? text
                        : text + (value.number() == null ? TEXT_MARK : NUMBER_MARK);
    }

    List<FieldValue> values(String column, String cell) {
        return cell.equals(NONE)
                ? List.of()
                : Words.splitList(cell).stream()
                        .map(text -> value(column, text))
                        .toList();
    }

    private FieldValue value(String column, String text) {
        String digits = without(text, NUMBER_MARK);
        if (!NUMBER.matcher(digits).matches()) {
            return FieldValue.of(text.equals(BLANK) ? "" : without(text, TEXT_MARK));
        }
        Set<FieldValue> present = valuesByColumn.computeIfAbsent(
                column,
                title -> projects.stream()
                        .flatMap(Project::inEachWay)
                        .flatMap(project -> Stream.ofNullable(project.fields().get(title)))
                        .collect(Collectors.toSet()));
        return digits.equals(text) && present.contains(FieldValue.of(text))
                ? FieldValue.of(text)
                : FieldValue.of(new BigDecimal(digits));
    }

    private static String without(String text, String mark) {
        return text.endsWith(mark) ? text.substring(0, text.length() - mark.length()) : text;
    }
}
