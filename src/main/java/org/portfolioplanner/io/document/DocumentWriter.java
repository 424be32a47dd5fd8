package org.portfolioplanner.io.document;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.FormatVersion;
import org.portfolioplanner.document.Recipe;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.When;
import org.portfolioplanner.solver.genetic.GeneticParameters;
import org.portfolioplanner.solver.paper.PaperParameters;

/** Writes a .portfolio file, leaving out whatever has its default value. */
public final class DocumentWriter {
    static final String FORMAT = "portfolio-planner";

    private DocumentWriter() {}

    public static void write(Document document, OutputStream out) throws IOException {
        JsonOutput.write(toJson(document), out);
    }

    /** For {@link JsonOutput}. */
    public static Object toJson(Document document) {

        JsonObject root = new JsonObject().put("format", FORMAT).put("version", FormatVersion.of(document));
        putInputs(root, document.portfolio());
        root.putIfSet("plan", plan(document.plan(), document.pins(), null))
                .putUnless(
                        "paperSettings",
                        ParametersJson.of(document.paper()),
                        ParametersJson.of(PaperParameters.DEFAULT))
                .putUnless(
                        "geneticSettings",
                        ParametersJson.of(document.genetic()),
                        ParametersJson.of(GeneticParameters.DEFAULT))
                .putUnless("scenarios", scenarios(document), List.of())
                .putUnless("import", recipe(document.recipe()), recipe(Recipe.NONE));
        return root.build();
    }

    private static void putInputs(JsonObject json, Portfolio portfolio) {
        json.putUnless("name", portfolio.name(), "")
                .putUnless("currency", portfolio.currency(), "")
                .put("firstYear", portfolio.firstYear())
                .putIfSet(
                        "yearBegins",
                        portfolio.calendar().monthsAfterJanuary() == 0
                                ? null
                                : portfolio
                                        .calendar()
                                        .firstMonthOf(When.of(portfolio.firstYear()))
                                        .toString())
                .putUnless("periodsPerYear", portfolio.calendar().periodsPerYear(), 1)
                .put("annualBudgets", portfolio.annualBudgets())
                .putIfSet("totalBudget", portfolio.totalBudget())
                .putUnless("carryOver", portfolio.carryOver(), false)
                .putIfSet("lastStart", portfolio.lastStartYear())
                .putUnless("inflation", portfolio.inflation(), BigDecimal.ZERO)
                .putUnless("discountRate", portfolio.discountRate(), BigDecimal.ZERO)
                .putUnless("highRiskThreshold", portfolio.highRiskThreshold(), Portfolio.DEFAULT_HIGH_RISK_THRESHOLD)
                .putIfSet("maxHighRiskShare", portfolio.maxHighRiskShare())
                .putUnless("sharesOf", spelling(portfolio.sharesOf()), spelling(ShareBase.BUDGET))
                .putUnless("categories", objects(portfolio.categories(), DocumentWriter::category), List.of())
                .putUnless("resources", objects(portfolio.resources(), DocumentWriter::resource), List.of())
                .putIfSet("scoring", ValuesJson.of(portfolio.scoring()))
                .putUnless("limits", objects(portfolio.limits(), LimitsJson::of), List.of())
                .putUnless("uncertainty", ValuesJson.of(portfolio.uncertainty()), Map.of())
                .putUnless("ownColumns", portfolio.ownColumns(), FieldsJson.impliedTitles(portfolio))
                .put(
                        "projects",
                        objects(portfolio.projects(), project -> ProjectJson.of(project, portfolio.ownColumns())))
                .putUnless("links", objects(portfolio.links(), DocumentWriter::link), List.of());
    }

    private static <T> List<?> objects(List<T> items, Function<T, JsonObject> writer) {
        return items.stream().map(item -> writer.apply(item).build()).toList();
    }

    private static List<?> scenarios(Document document) {
        return objects(IntStream.range(0, document.scenarios().size()).boxed().toList(), position -> {
            Scenario scenario = document.scenarios().get(position);
            JsonObject json = new JsonObject().put("scenario", scenario.name());
            putInputs(json, scenario.portfolio());
            return json.putIfSet("plan", plan(scenario.plan(), Set.of(), ApprovalJson.markOf(position, document)));
        });
    }

    private static @Nullable Object plan(@Nullable Plan plan, Set<String> pins, @Nullable Boolean approved) {
        return plan == null
                ? null
                : PlanJson.of(plan)
                        .putUnless("pins", List.copyOf(pins), List.of())
                        .putIfSet(ApprovalJson.FIELD, approved)
                        .build();
    }

    private static Object recipe(Recipe recipe) {
        return new JsonObject()
                .put("columns", recipe.columns())
                .put("options", recipe.options())
                .build();
    }

    private static JsonObject category(Category category) {
        return new JsonObject()
                .put("name", category.name())
                .putIfSet("min", limit(category.min()))
                .putIfSet("max", limit(category.max()))
                .putIfSet("maxHighRiskShare", category.maxHighRiskShare());
    }

    static @Nullable Object limit(@Nullable SpendLimit limit) {
        return limit == null ? null : limit.isShare() ? limit.text() : limit.value();
    }

    private static JsonObject resource(Resource resource) {
        return new JsonObject().put("name", resource.name()).put("capacity", resource.capacity());
    }

    private static JsonObject link(Link link) {
        JsonObject json = new JsonObject().put("kind", spelling(link.kind()));
        if (link.kind() == LinkKind.REQUIRES_ANY) {
            return json.put("project", link.project()).put("projects", link.others());
        }
        return link.kind().isGroup()
                ? json.put("projects", link.projects())
                : json.put("project", link.project()).put("other", link.other()).putUnless("lag", link.lag(), 0);
    }

    /** "atMostOne" for AT_MOST_ONE. */
    static String spelling(Enum<?> constant) {
        StringBuilder spelling = new StringBuilder(constant.name().toLowerCase(Locale.ROOT));
        for (int gap = spelling.indexOf("_"); gap >= 0; gap = spelling.indexOf("_")) {
            spelling.deleteCharAt(gap).setCharAt(gap, Character.toUpperCase(spelling.charAt(gap)));
        }
        return spelling.toString();
    }
}
