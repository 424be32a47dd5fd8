package org.portfolioplanner.io.document;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Limits;

/** Reads and writes the user's own columns of one portfolio. */
final class FieldsJson {
    private final Set<String> titles = new LinkedHashSet<>();
    /** Most columns repeat a few values, which can then share their room. */
    private final Map<Object, FieldValue> seen = new HashMap<>();

    private boolean pastLimit;

    /** Starts from the {@code ownColumns} list, which may be absent. */
    FieldsJson(Field ownColumns) {
        for (Field item : ownColumns.list(each -> each)) {
            if (item.content() instanceof String title) {
                admit(title, item);
            } else {
                item.wrongType("a column's title in quotes");
            }
        }
    }

    /** In the order met so far. A column counts even if it is blank for every project. */
    List<String> titles() {
        return List.copyOf(titles);
    }

    Map<String, FieldValue> read(Field object) {
        Map<String, FieldValue> fields = new LinkedHashMap<>();
        if (!object.isNull() && object.expectObject()) {
            for (String title : object.names()) {
                Field field = object.get(title);
                FieldValue value = admit(title, field) ? value(field) : null;
                if (value != null) {
                    fields.put(title, value);
                }
            }
        }
        return fields;
    }

    private boolean admit(String title, Field place) {
        if (titles.contains(title)) {
            return true;
        }
        if (Words.trim(title).isEmpty()) {
            place.error("This own column has no title. Give it one.");
        } else if (titles.size() < Limits.OWN_COLUMNS) {
            return titles.add(title);
        } else if (!pastLimit) {
            pastLimit = true;
            place.error(Limits.ownColumnsRefusal());
        }
        return false;
    }

    private @Nullable FieldValue value(Field field) {
        if (field.content() instanceof String text) {
            return seen.computeIfAbsent(text, key -> FieldValue.of(text));
        }
        if (field.content() instanceof BigDecimal) {
            BigDecimal number = field.number(BigDecimal.ZERO);
            return seen.computeIfAbsent(number, key -> FieldValue.of(number));
        }
        if (!field.isNull()) {
            field.wrongType("text in quotes, a number, or null for a blank");
        }
        return null;
    }

    /** In the order of the portfolio's columns. */
    static Map<String, Object> of(Map<String, FieldValue> fields, List<String> ownColumns) {
        Map<String, Object> json = new LinkedHashMap<>();
        for (String title : ownColumns) {
            FieldValue value = fields.get(title);
            if (value != null) {
                json.put(title, requireNonNullElse(value.number(), value.text()));
            }
        }
        return json;
    }

    /** The columns that a reader would find in the written projects alone. */
    static List<String> impliedTitles(Portfolio portfolio) {
        Set<String> implied = new LinkedHashSet<>();
        for (Project project :
                portfolio.projects().stream().flatMap(Project::inEachWay).toList()) {
            for (String title : portfolio.ownColumns()) {
                if (!implied.contains(title) && project.fields().containsKey(title)) {
                    implied.add(title);
                }
            }
        }
        return List.copyOf(implied);
    }
}
