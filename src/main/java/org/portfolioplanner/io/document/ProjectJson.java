package org.portfolioplanner.io.document;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.PartFunding;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.model.Ways;

/** A project, with its benefits and its variants, in a .portfolio file, in both directions. */
final class ProjectJson {
    private static final Set<String> FIELDS = Set.of(
            "id",
            "name",
            "category",
            "npv",
            "costs",
            "risk",
            "highRisk",
            "decision",
            "earliestStart",
            "latestStart",
            "latestFinish",
            "uses",
            "fields",
            "npvByStart",
            "costRange",
            "benefitRange",
            "success",
            "benefits",
            "pricedFor",
            "variants",
            "partFunding",
            "fixedVariant",
            "fixedShare");

    private ProjectJson() {}

    static Project read(Field field, FieldsJson own, boolean isScored) {
        field.warnOfFieldsBeyond(FIELDS);
        Benefits benefits = benefits(field.get("benefits"));
        return Project.builder(field.required("id").text(""))
                .name(field.get("name").text(""))
                .category(field.get("category").text(""))
                .npv((isScored || !field.get("benefits").isNull() ? field.get("npv") : field.present("npv")).number())
                .npvByStart(ValuesJson.npvByStart(field.get("npvByStart")))
                .benefits(benefits)
                .outlook(ValuesJson.outlook(field))
                .costs(field.required("costs").list(Field::number))
                .pricedFor(field.get("pricedFor").years())
                .risk(field.get("risk").number())
                .highRisk(field.get("highRisk").flag())
                .decision(requireNonNullElse(field.get("decision").constant(Decision.class), Decision.OPTIONAL))
                .window(new TimeWindow(
                        field.get("earliestStart").when(),
                        field.get("latestStart").when(),
                        field.get("latestFinish").when()))
                .uses(uses(field.get("uses")))
                .fields(own.read(field.get("fields")))
                .ways(new Ways(
                        field.get("variants")
                                .objects(variant -> variant(variant, own), index -> Variant.named("#" + index)),
                        partFunding(field.get("partFunding")),
                        field.get("fixedVariant").isNull()
                                ? null
                                : field.get("fixedVariant").text(""),
                        field.get("fixedShare").number()))
                .build();
    }

    private static Map<String, List<BigDecimal>> uses(Field field) {
        Map<String, List<BigDecimal>> uses = new LinkedHashMap<>();
        if (!field.isNull() && field.expectObject()) {
            field.names()
                    .forEach(resource -> uses.put(resource, amounts(field.get(resource), "a number, 0 for no use")));
        }
        return uses;
    }

    private static List<BigDecimal> amounts(Field list, String expected) {
        return list.list(item -> {
            if (item.isNull()) {
                item.wrongType(expected);
            }
            return item.number(BigDecimal.ZERO);
        });
    }

    private static @Nullable Benefits benefits(Field field) {
        if (field.isNull() || !field.expectObject()) {
            return null;
        }
        field.warnOfFieldsBeyond(Set.of("amounts", "from", "until"));
        return new Benefits(
                amounts(field.required("amounts"), "a number, 0 for a year with no benefit"),
                requireNonNullElse(field.get("from").constant(Benefits.From.class), Benefits.From.FINISH),
                field.get("until").when());
    }

    private static Variant variant(Field field, FieldsJson own) {
        field.warnOfFieldsBeyond(Set.of("name", "costs", "uses", "npv", "benefits", "fields"));
        return new Variant(
                field.required("name").text(""),
                field.get("costs").isNull() ? null : field.get("costs").list(Field::number),
                field.get("uses").isNull() ? null : uses(field.get("uses")),
                field.get("npv").number(),
                benefits(field.get("benefits")),
                own.read(field.get("fields")));
    }

    private static @Nullable PartFunding partFunding(Field field) {
        if (field.isNull() || !field.expectObject()) {
            return null;
        }
        field.warnOfFieldsBeyond(Set.of("min", "step"));
        return new PartFunding(
                field.required("min").number(BigDecimal.ONE), field.get("step").number(PartFunding.DEFAULT_STEP));
    }

    static JsonObject of(Project project, List<String> ownColumns) {
        JsonObject json = new JsonObject()
                .put("id", project.id())
                .putUnless("name", project.name(), "")
                .putUnless("category", project.category(), "");
        (project.benefits() == null ? json.put("npv", project.npv()) : json.putIfSet("npv", project.npv()))
                .put("costs", project.costs())
                .putIfSet("pricedFor", project.pricedFor())
                .putIfSet("benefits", of(project.benefits()))
                .putIfSet("risk", project.risk())
                .putIfSet("highRisk", project.highRisk())
                .putUnless(
                        "decision",
                        DocumentWriter.spelling(project.decision()),
                        DocumentWriter.spelling(Decision.OPTIONAL))
                .putIfSet("earliestStart", project.window().earliestStart())
                .putIfSet("latestStart", project.window().latestStart())
                .putIfSet("latestFinish", project.window().latestFinish())
                .putUnless("uses", project.uses(), Map.of())
                .putUnless("fields", FieldsJson.of(project.fields(), ownColumns), Map.of());
        Ways ways = project.ways();
        return ValuesJson.addTo(json, project)
                .putUnless(
                        "variants",
                        ways.variants().stream()
                                .map(variant -> of(variant, ownColumns))
                                .toList(),
                        List.of())
                .putIfSet("partFunding", of(ways.partFunding()))
                .putIfSet("fixedVariant", ways.fixedVariant())
                .putIfSet("fixedShare", ways.fixedShare());
    }

    private static Object of(Variant variant, List<String> ownColumns) {
        return new JsonObject()
                .put("name", variant.name())
                .putIfSet("npv", variant.npv())
                .putIfSet("costs", variant.costs())
                .putIfSet("benefits", of(variant.benefits()))
                .putIfSet("uses", variant.uses())
                .putUnless("fields", FieldsJson.of(variant.fields(), ownColumns), Map.of())
                .build();
    }

    private static @Nullable Object of(@Nullable Benefits benefits) {
        return benefits == null
                ? null
                : new JsonObject()
                        .put("amounts", benefits.amounts())
                        .putUnless(
                                "from",
                                DocumentWriter.spelling(benefits.from()),
                                DocumentWriter.spelling(Benefits.From.FINISH))
                        .putIfSet("until", benefits.until())
                        .build();
    }

    private static @Nullable Object of(@Nullable PartFunding part) {
        return part == null
                ? null
                : new JsonObject()
                        .put("min", part.min())
                        .putUnless("step", part.step(), PartFunding.DEFAULT_STEP)
                        .build();
    }
}
