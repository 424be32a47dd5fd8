package org.portfolioplanner.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.rules.Validator;
import org.portfolioplanner.rules.Wording;

/** Two scenarios side by side: their figures, the inputs that differ, and the projects added, dropped and moved. */
public record Comparison(String firstName, String secondName, List<Line> lines) {
    /** One row. Either side is empty where it has nothing. */
    public record Line(String topic, String subject, String first, String second) {}

    public static Comparison of(Scenario first, Scenario second) {
        List<Line> lines = new ArrayList<>();
        addRows(lines, "Result", figures(first), figures(second), true);
        lines.addAll(inputChanges(first.portfolio(), second.portfolio()));
        Plan before = first.plan();
        Plan after = second.plan();
        if (before != null && after != null) {
            Map<String, Project> projects = new HashMap<>(first.portfolio().projectsById());
            projects.putAll(second.portfolio().projectsById());
            BiConsumer<String, List<String>> add = (topic, ids) -> ids.forEach(id -> lines.add(new Line(
                    topic,
                    projects.containsKey(id) ? projects.get(id).label() : id,
                    fate(before, id),
                    fate(after, id))));
            PlanChange change = PlanChange.between(before, after);
            add.accept("Added", change.added());
            add.accept("Dropped", change.dropped());
            add.accept("Moved", change.moved());
        }
        return new Comparison(first.name(), second.name(), List.copyOf(lines));
    }

    public static List<Line> inputChanges(Portfolio first, Portfolio second) {
        List<Line> lines = new ArrayList<>();
        // One label for both sides, so that a renamed project still lines up with itself.
        Map<String, String> labels = new HashMap<>();
        Stream.of(first, second)
                .forEach(portfolio ->
                        portfolio.projects().forEach(project -> labels.put(project.id(), project.label())));
        addRows(lines, "Input", inputs(first, labels), inputs(second, labels), false);
        return lines;
    }

    private static String fate(Plan plan, String id) {
        return plan.selects(id) ? "Starts " + plan.startOf(id) : "Not selected";
    }

    private static void addRows(
            List<Line> lines,
            String topic,
            Map<String, String> first,
            Map<String, String> second,
            boolean evenIfEqual) {
        Stream.concat(first.keySet().stream(), second.keySet().stream())
                .distinct()
                .map(subject ->
                        new Line(topic, subject, first.getOrDefault(subject, ""), second.getOrDefault(subject, "")))
                .filter(line -> evenIfEqual || !line.first().equals(line.second()))
                .forEach(lines::add);
    }

    private static Map<String, String> figures(Scenario scenario) {
        Map<String, String> figures = new LinkedHashMap<>();
        Plan plan = scenario.plan();
        if (plan == null || Validator.validate(scenario.portfolio()).stream().anyMatch(Finding::blocksSolving)) {
            figures.put("Value (NPV)", "No plan");
            return figures;
        }
        PlanTotals totals = new PlanTotals(scenario.portfolio(), plan);
        int broken = RulesCheck.brokenRules(scenario.portfolio(), plan).size();
        figures.put("Value (NPV)", Wording.rounded(totals.value()));
        figures.put("Spend", Wording.rounded(totals.spend().total()));
        figures.put("Projects selected", Wording.count(totals.selected().size()));
        figures.put(
                "High-risk share",
                Wording.share(totals.spend().highRisk(), totals.spend().total()));
        figures.put("Rules", broken == 0 ? "All kept" : Wording.count(broken) + " broken");
        return figures;
    }

    private static Map<String, String> inputs(Portfolio portfolio, Map<String, String> labels) {
        Map<String, String> inputs = new LinkedHashMap<>();
        inputs.put("Years", portfolio.firstYear() + " to " + portfolio.lastYear());
        addYears(inputs, portfolio, "Budget", portfolio.annualBudgets());
        inputs.put("Total budget", text(portfolio.totalBudget()));
        inputs.put("Carry-over", portfolio.carryOver() ? "Yes" : "No");
        inputs.put("Discount rate", Wording.percent(portfolio.discountRate()));
        inputs.put("High-risk threshold", Wording.exact(portfolio.highRiskThreshold()));
        inputs.put("High-risk cap", share(portfolio.maxHighRiskShare()));
        inputs.put("Shares are of", Words.capitalised(portfolio.sharesOf()));
        portfolio
                .resources()
                .forEach(resource -> addYears(inputs, portfolio, resource.name() + " capacity", resource.capacity()));
        for (Category category : portfolio.categories()) {
            inputs.put(
                    category.name() + ": minimum",
                    Optional.ofNullable(category.min()).map(SpendLimit::text).orElse(""));
            inputs.put(
                    category.name() + ": maximum",
                    Optional.ofNullable(category.max()).map(SpendLimit::text).orElse(""));
            inputs.put(category.name() + ": high-risk cap", share(category.maxHighRiskShare()));
        }
        portfolio.projects().forEach(project -> addProject(inputs, labels.get(project.id()) + ": ", project));
        portfolio.links().forEach(link -> inputs.put("Link: " + Wording.link(link), "Yes"));
        return inputs;
    }

    private static void addYears(
            Map<String, String> inputs, Portfolio portfolio, String name, List<@Nullable BigDecimal> figures) {
        IntStream.range(0, figures.size())
                .forEach(year -> inputs.put(name + " " + (portfolio.firstYear() + year), text(figures.get(year))));
    }

    private static void addProject(Map<String, String> inputs, String prefix, Project project) {
        inputs.put(prefix + "name", project.name());
        inputs.put(prefix + "NPV", text(project.npv()));
        inputs.put(
                prefix + "costs", project.costs().stream().map(Comparison::text).collect(Collectors.joining("; ")));
        inputs.put(prefix + "category", project.category());
        inputs.put(
                prefix + "risk",
                text(project.risk())
                        + (project.highRisk() == null
                                ? ""
                                : Boolean.TRUE.equals(project.highRisk()) ? " (high)" : " (not high)"));
        inputs.put(prefix + "decision", Words.capitalised(project.decision()));
        inputs.put(prefix + "earliest start", Objects.toString(project.earliestStart(), ""));
        inputs.put(prefix + "latest start", Objects.toString(project.latestStart(), ""));
        project.uses()
                .forEach((resource, use) -> inputs.put(
                        prefix + resource, use.stream().map(Wording::exact).collect(Collectors.joining("; "))));
    }

    private static String text(@Nullable BigDecimal number) {
        return number == null ? "" : Wording.exact(number);
    }

    private static String share(@Nullable BigDecimal fraction) {
        return fraction == null ? "" : Wording.percent(fraction);
    }
}
