package org.portfolioplanner.io.document;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Scope;

/** The user's own limits in a .portfolio file, in both directions. */
final class LimitsJson {
    private static final Set<String> FIELDS = Set.of(
            "name",
            "of",
            "field",
            "projects",
            "categories",
            "where",
            "from",
            "to",
            "eachYear",
            "eachPeriod",
            "min",
            "max");

    private LimitsJson() {}

    static List<OwnLimit> read(Field list) {
        return list.objects(LimitsJson::limit, index -> OwnLimit.on(OwnLimit.Quantity.SPEND, Scope.ALL));
    }

    private static OwnLimit limit(Field field) {
        field.warnOfFieldsBeyond(FIELDS);
        OwnLimit.Quantity of =
                requireNonNullElse(field.required("of").constant(OwnLimit.Quantity.class), OwnLimit.Quantity.SPEND);
        if (of != OwnLimit.Quantity.FIELD && !field.get("field").isNull()) {
            field.get("field")
                    .error(
                            "Only a limit with \"of\": \"field\" adds up a column. Write that, or choose projects by a column with \"where\".");
        }
        Map<String, List<FieldValue>> where = new LinkedHashMap<>();
        Field conditions = field.get("where");
        if (!conditions.isNull() && conditions.expectObject()) {
            conditions
                    .names()
                    .forEach(
                            title -> where.put(title, conditions.required(title).list(LimitsJson::value)));
        }
        return new OwnLimit(
                field.get("name").text(""),
                of,
                of == OwnLimit.Quantity.FIELD ? field.required("field").text("") : "",
                new Scope(texts(field.get("projects")), texts(field.get("categories")), where),
                field.get("from").when(),
                field.get("to").when(),
                Boolean.TRUE.equals(field.get("eachPeriod").flag())
                        ? OwnLimit.Repeat.EACH_PERIOD
                        : Boolean.TRUE.equals(field.get("eachYear").flag())
                                ? OwnLimit.Repeat.EACH_YEAR
                                : OwnLimit.Repeat.NEVER,
                PortfolioReader.spendLimit(field.get("min")),
                PortfolioReader.spendLimit(field.get("max")));
    }

    private static @Nullable List<String> texts(Field list) {
        return list.isNull() ? null : list.list(item -> item.text(""));
    }

    private static FieldValue value(Field item) {
        return item.content() instanceof BigDecimal
                ? FieldValue.of(item.number(BigDecimal.ZERO))
                : FieldValue.of(item.text(""));
    }

    static JsonObject of(OwnLimit limit) {
        Map<String, List<@Nullable Object>> where = new LinkedHashMap<>();
        limit.scope().where().forEach((title, values) -> {
            List<@Nullable Object> allowed = new ArrayList<>();
            values.forEach(value ->
                    allowed.add(value.text().isEmpty() ? null : requireNonNullElse(value.number(), value.text())));
            where.put(title, allowed);
        });
        return new JsonObject()
                .putUnless("name", limit.name(), "")
                .put("of", DocumentWriter.spelling(limit.of()))
                .putIfSet("field", limit.of() == OwnLimit.Quantity.FIELD ? limit.field() : null)
                .putIfSet("projects", limit.scope().projects())
                .putIfSet("categories", limit.scope().categories())
                .putUnless("where", where, Map.of())
                .putIfSet("from", limit.from())
                .putIfSet("to", limit.to())
                .putUnless("eachYear", limit.repeat() == OwnLimit.Repeat.EACH_YEAR, false)
                .putUnless("eachPeriod", limit.repeat() == OwnLimit.Repeat.EACH_PERIOD, false)
                .putIfSet("min", DocumentWriter.limit(limit.min()))
                .putIfSet("max", DocumentWriter.limit(limit.max()));
    }
}
