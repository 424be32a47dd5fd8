package org.portfolioplanner.io.document;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Outlook;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Range;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.model.When;

/** The score, the values by start and the uncertainty in a .portfolio file, in both directions. */
final class ValuesJson {
    private static final Criterion UNREADABLE =
            new Criterion(Criterion.Source.NPV, "", BigDecimal.ONE, BigDecimal.ZERO, BigDecimal.ONE, Map.of());

    private ValuesJson() {}

    static @Nullable Scoring scoring(Field field) {
        if (field.isNull() || !field.expectObject()) {
            return null;
        }
        field.warnOfFieldsBeyond(Set.of("criteria", "timesCost"));
        return new Scoring(
                field.required("criteria").objects(ValuesJson::criterion, index -> UNREADABLE),
                Boolean.TRUE.equals(field.get("timesCost").flag()));
    }

    private static Criterion criterion(Field field) {
        field.warnOfFieldsBeyond(Set.of("field", "of", "weight", "worst", "best", "levels"));
        Criterion.Source of = field.get("field").isNull()
                ? requireNonNullElse(field.get("of").constant(Criterion.Source.class), Criterion.Source.FIELD)
                : Criterion.Source.FIELD;
        Map<String, BigDecimal> levels = numbers(field.get("levels"));
        return new Criterion(
                of,
                of == Criterion.Source.FIELD ? field.required("field").text("") : "",
                field.required("weight").number(BigDecimal.ONE),
                levels.isEmpty() ? field.required("worst").number(BigDecimal.ZERO) : BigDecimal.ZERO,
                levels.isEmpty() ? field.required("best").number(BigDecimal.ONE) : BigDecimal.ONE,
                levels);
    }

    private static Map<String, BigDecimal> numbers(Field object) {
        Map<String, BigDecimal> numbers = new LinkedHashMap<>();
        if (!object.isNull() && object.expectObject()) {
            object.names()
                    .forEach(name -> numbers.put(name, object.required(name).number(BigDecimal.ZERO)));
        }
        return numbers;
    }

    static Map<When, BigDecimal> npvByStart(Field object) {
        Map<When, BigDecimal> byStart = new TreeMap<>();
        numbers(object).forEach((key, npv) -> {
            When start = When.parse(key);
            if (start != null) {
                byStart.put(start, npv);
            } else {
                object.get(key).error(ReadLog.quote(key) + " is not a year or a period. Write " + Field.TIME + ".");
            }
        });
        return byStart;
    }

    static Uncertainty uncertainty(Field field) {
        if (field.isNull() || !field.expectObject()) {
            return Uncertainty.NONE;
        }
        field.warnOfFieldsBeyond(Set.of("costRange", "benefitRange", "correlation", "confidence", "expectedValue"));
        return new Uncertainty(
                requireNonNullElse(range(field.get("costRange")), Range.CERTAIN),
                requireNonNullElse(range(field.get("benefitRange")), Range.CERTAIN),
                field.get("correlation").number(BigDecimal.ZERO),
                field.get("confidence").number(),
                Boolean.TRUE.equals(field.get("expectedValue").flag()));
    }

    static Outlook outlook(Field project) {
        return new Outlook(
                range(project.get("costRange")),
                range(project.get("benefitRange")),
                project.get("success").number(BigDecimal.ONE));
    }

    private static @Nullable Range range(Field field) {
        if (field.content() instanceof Json[] ends
                && ends.length == 2
                && !field.item(0).isNull()
                && !field.item(1).isNull()) {
            return new Range(field.item(0).number(BigDecimal.ONE), field.item(1).number(BigDecimal.ONE));
        }
        if (!field.isNull()) {
            field.wrongType("the lowest and the highest multiple, such as [0.85, 1.3]");
        }
        return null;
    }

    static @Nullable Object of(@Nullable Scoring scoring) {
        return scoring == null
                ? null
                : new JsonObject()
                        .putUnless("timesCost", scoring.timesCost(), false)
                        .put(
                                "criteria",
                                scoring.criteria().stream().map(ValuesJson::of).toList())
                        .build();
    }

    private static Object of(Criterion criterion) {
        JsonObject json = criterion.of() == Criterion.Source.FIELD
                ? new JsonObject().put("field", criterion.field())
                : new JsonObject().put("of", DocumentWriter.spelling(criterion.of()));
        json.put("weight", criterion.weight());
        return (criterion.levels().isEmpty()
                        ? json.put("worst", criterion.worst()).put("best", criterion.best())
                        : json.put("levels", criterion.levels()))
                .build();
    }

    static Object of(Uncertainty uncertainty) {
        return new JsonObject()
                .putUnless("costRange", of(uncertainty.costRange()), of(Range.CERTAIN))
                .putUnless("benefitRange", of(uncertainty.benefitRange()), of(Range.CERTAIN))
                .putUnless("correlation", uncertainty.correlation(), BigDecimal.ZERO)
                .putIfSet("confidence", uncertainty.confidence())
                .putUnless("expectedValue", uncertainty.expectedValue(), false)
                .build();
    }

    static JsonObject addTo(JsonObject json, Project project) {
        return json.putUnless("npvByStart", project.npvByStart(), Map.of())
                .putIfSet("costRange", of(project.outlook().costRange()))
                .putIfSet("benefitRange", of(project.outlook().benefitRange()))
                .putUnless("success", project.outlook().success(), BigDecimal.ONE);
    }

    private static @Nullable Object of(@Nullable Range range) {
        return range == null ? null : List.of(range.low(), range.high());
    }
}
