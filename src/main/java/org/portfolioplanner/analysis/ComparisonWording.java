package org.portfolioplanner.analysis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Comparison.Row;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.Uncertainty;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Figure;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.LimitList;
import org.portfolioplanner.rules.OwnLimitWording;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RiskUsage;
import org.portfolioplanner.rules.RuleWording;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Validator;
import org.portfolioplanner.rules.ValueWording;
import org.portfolioplanner.rules.Wording;

/** Lays two scenarios' figures and inputs out under their names, and finds the lines that differ. */
final class ComparisonWording {
    private ComparisonWording() {}

    static List<Row> rows(Scenario first, Scenario second) {
        List<Row> lines = new ArrayList<>();
        addRows(lines, "Result", figures(first), figures(second), true);
        lines.addAll(changedInputs(first.portfolio(), second.portfolio()));
        Plan before = first.plan();
        Plan after = second.plan();
        if (before != null && after != null) {
            Map<String, Project> projects = new HashMap<>(first.portfolio().projectsById());
            projects.putAll(second.portfolio().projectsById());
            BiConsumer<String, List<String>> add = (topic, ids) -> ids.forEach(id -> lines.add(new Row(
                    topic,
                    projects.containsKey(id) ? projects.get(id).label() : id,
                    fate(before, id, first.portfolio()),
                    fate(after, id, second.portfolio()))));
            PlanChange change = PlanChange.between(before, after);
            add.accept("Added", change.added());
            add.accept("Dropped", change.dropped());
            add.accept("Moved", change.moved());
        }
        return lines;
    }

    static List<Row> changedInputs(Portfolio first, Portfolio second) {
        List<Row> lines = new ArrayList<>();
        // One label for both sides, so that a renamed project still lines up with itself.
        Map<String, String> labels = new HashMap<>();
        Stream.of(first, second)
                .forEach(portfolio ->
                        portfolio.projects().forEach(project -> labels.put(project.id(), project.label())));
        addRows(lines, "Input", inputs(first, labels), inputs(second, labels), false);
        lines.addAll(FieldChangesWording.between(first, second, labels));
        return lines;
    }

    private static String fate(Plan plan, String id, Portfolio portfolio) {
        return plan.selects(id)
                ? "Starts " + TimeWording.placement(plan.placementOf(id), portfolio.calendar())
                : "Not selected";
    }

    private static void addRows(
            List<Row> lines, String topic, Map<String, Object> first, Map<String, Object> second, boolean evenIfEqual) {
        Stream.concat(first.keySet().stream(), second.keySet().stream())
                .distinct()
                .map(subject ->
                        new Row(topic, subject, first.getOrDefault(subject, ""), second.getOrDefault(subject, "")))
                .filter(line -> evenIfEqual || !line.first().equals(line.second()))
                .forEach(lines::add);
    }

    private static Map<String, Object> figures(Scenario scenario) {
        Map<String, Object> figures = new LinkedHashMap<>();
        Plan plan = scenario.plan();
        if (plan == null || !canBeValued(scenario.portfolio(), plan)) {
            figures.put(ValueWording.title(scenario.portfolio()), "No plan");
            return figures;
        }
        PlanTotals totals = new PlanTotals(scenario.portfolio(), plan);
        int broken = RulesCheck.violations(totals).size();
        figures.put(ValueWording.title(scenario.portfolio()), Figure.amount(Wording.round(totals.value())));
        figures.put("Spend", Figure.amount(Wording.round(totals.spend().total())));
        figures.put(
                "Projects selected",
                Figure.amount(BigDecimal.valueOf(totals.selected().size())));
        figures.put(
                "High-risk share",
                Figure.share(RiskUsage.of(totals).get(0).share().setScale(3, RoundingMode.HALF_EVEN)));
        figures.put("Rules", broken == 0 ? "All kept" : Wording.count(broken) + " broken");
        return figures;
    }

    private static boolean canBeValued(Portfolio portfolio, Plan plan) {
        List<Finding> findings = Validator.validate(portfolio);
        Skipped skipped = Skipped.in(portfolio, findings);
        return skipped.allowsRun(findings) && skipped.isKeptBy(plan);
    }

    private static Map<String, Object> inputs(Portfolio portfolio, Map<String, String> labels) {
        Map<String, Object> inputs = new LinkedHashMap<>();
        inputs.put("Years", portfolio.firstYear() + " to " + portfolio.lastYear());
        PlanCalendar calendar = portfolio.calendar();
        inputs.put("Planned in", TimeWording.unit(calendar) + "s");
        inputs.put(
                "First year",
                calendar.monthsAfterJanuary() == 0 ? "" : TimeWording.months(When.of(portfolio.firstYear()), calendar));
        inputs.put("Last year for a start", Words.of(portfolio.lastStartYear()));
        inputs.put("Inflation", Figure.share(portfolio.inflation()));
        if (!calendar.isYearly()) {
            portfolio
                    .resources()
                    .forEach(role -> inputs.put(
                            role.name() + " capacity", TimeWording.steps(role.capacity(), portfolio.timeline())));
        }
        LimitList.builtIn(portfolio).stream()
                .filter(limit -> limit.id().first().isYear())
                .forEach(limit ->
                        inputs.put(RuleWording.label(limit.id()), limit.stated() == null ? "" : limit.stated()));
        portfolio.limits().forEach(limit -> addOwnLimit(inputs, limit, calendar));
        inputs.put("Carry-over", portfolio.carryOver() ? "Yes" : "No");
        inputs.put("Discount rate", Figure.share(portfolio.discountRate()));
        inputs.put("High-risk threshold", Figure.amount(portfolio.highRiskThreshold()));

        inputs.put("Shares are of", Words.capitalised(portfolio.sharesOf()));

        addValueRules(inputs, portfolio);
        portfolio
                .projects()
                .forEach(project -> ProjectWording.addTo(inputs, labels.get(project.id()) + ": ", project, calendar));
        portfolio.links().forEach(link -> inputs.put("Link: " + Wording.link(link, id -> id, calendar), "Yes"));
        return inputs;
    }

    /** As the user entered it: one line for all its years, and none hidden by another that reads the same. */
    private static void addOwnLimit(Map<String, Object> inputs, OwnLimit limit, PlanCalendar calendar) {
        String end = ": minimum";
        String title = OwnLimitWording.title(limit, calendar);
        for (int copy = 2; inputs.containsKey(title + end); copy++) {
            title = OwnLimitWording.title(limit, calendar) + " (" + copy + ")";
        }
        inputs.put(title + end, figure(limit.min()));
        inputs.put(title + ": maximum", figure(limit.max()));
        inputs.put(title + ": the others", OwnLimitWording.unnamed(limit.scope()));
    }

    private static Object figure(@Nullable SpendLimit figure) {
        return figure == null ? "" : new Figure(figure.value(), figure.isShare());
    }

    private static void addValueRules(Map<String, Object> inputs, Portfolio portfolio) {
        inputs.put("Value", ValueWording.title(portfolio));
        Stream.ofNullable(portfolio.scoring())
                .flatMap(scoring -> scoring.criteria().stream())
                .forEach(criterion -> {
                    inputs.put("Weight of " + criterion.title(), Figure.amount(criterion.weight()));
                    if (criterion.levels().isEmpty()) {
                        inputs.put(
                                "Scale of " + criterion.title(),
                                Wording.exact(criterion.worst()) + " to " + Wording.exact(criterion.best()));
                    }
                    criterion
                            .levels()
                            .forEach((level, rating) ->
                                    inputs.put("Rating of " + criterion.title() + " " + level, Figure.amount(rating)));
                });
        Uncertainty uncertainty = portfolio.uncertainty();
        BigDecimal confidence = uncertainty.confidence();
        inputs.put("Cost range", Wording.range(uncertainty.costRange()));
        inputs.put("Benefit range", Wording.range(uncertainty.benefitRange()));
        inputs.put("Correlation", Figure.amount(uncertainty.correlation()));
        inputs.put("Confidence", confidence == null ? "" : Figure.share(confidence));
    }
}
