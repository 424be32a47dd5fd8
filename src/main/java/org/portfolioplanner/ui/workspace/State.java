package org.portfolioplanner.ui.workspace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Skipped;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.analysis.reasons.OtherWay;
import org.portfolioplanner.analysis.review.Review;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Validator;

/** The work at one moment, with what is known of its plan. What follows from it is worked out when first asked for. */
public final class State {
    private final Document document;

    /** The inputs and pins that the plan was made for. */
    private final Document planBasis;

    private final @Nullable Outcome outcome;
    private @Nullable List<Finding> findings;
    private @Nullable ShownPlan shownPlan;
    private @Nullable Skipped skipped;
    private @Nullable Review review;

    State(Document document, Document planBasis, @Nullable Outcome outcome) {
        this.document = document;
        this.planBasis = planBasis;
        this.outcome = outcome;
    }

    State with(Document changed) {
        return with(changed, planBasis, Objects.equals(changed.plan(), document.plan()) ? outcome : null);
    }

    /** The same inputs need not be validated again. */
    State with(Document changed, Document basis, @Nullable Outcome found) {
        State next = new State(changed, basis, found);
        next.findings = changed.portfolio().equals(portfolio()) ? findings : null;
        return next;
    }

    State withPlan(Document basis, Outcome found) {
        State next = new State(document.withPlan(found.plan()), basis, found);
        next.findings = findings;
        next.skipped = skipped;
        return next;
    }

    /** Whether the plan was made around a pin that has since been taken out. */
    @API(status = API.Status.INTERNAL)
    public boolean hasLostAPin() {
        return !document.pins().containsAll(planBasis.pins());
    }

    public Document document() {
        return document;
    }

    public Portfolio portfolio() {
        return document.portfolio();
    }

    /** The scenario's name in a list, where the approved one is marked. */
    @API(status = API.Status.INTERNAL)
    public String titleOf(Scenario scenario) {
        return scenario.name() + (scenario.equals(document.approved()) ? " (approved)" : "");
    }

    public List<Finding> findings() {
        if (findings == null) {
            findings = Validator.validate(portfolio());
        }
        return findings;
    }

    public boolean isSolvable() {
        return findings().stream().noneMatch(Finding::blocksSolving);
    }

    /** What a run leaves out for unknown figures. */
    @API(status = API.Status.INTERNAL)
    public Skipped skipped() {
        if (skipped == null) {
            skipped = Skipped.in(portfolio(), findings());
        }
        return skipped;
    }

    /** Whether the {@link #inputsToSolve} are solvable. */
    @API(status = API.Status.INTERNAL)
    public boolean canRun() {
        return skipped().allowsRun(findings());
    }

    /** The portfolio as every search must be given it. */
    @API(status = API.Status.INTERNAL)
    public Portfolio inputsToSolve() {
        return skipped().excludeFrom(portfolio());
    }

    /** Null when there is no plan, or the inputs are too broken to check it against. */
    public @Nullable ShownPlan plan() {
        Plan plan = document.plan();
        if (shownPlan == null
                && plan != null
                && findings().stream().noneMatch(finding -> finding.severity() == Finding.Severity.ERROR)) {
            boolean outOfDate = !planBasis.portfolio().hasSameRulesAs(portfolio());
            shownPlan = ShownPlan.check(portfolio(), plan, outOfDate, outOfDate || hasLostAPin() ? null : outcome)
                    .withPins(planBasis.pins().size());
        }
        return shownPlan;
    }

    /** The year must be the same each time. */
    Review review(int thisYear) {
        ShownPlan plan = plan();
        if (plan == null) {
            return Review.NONE;
        }
        if (review == null) {
            PlanTotals totals = skipped().isEmpty() ? plan.totals() : new PlanTotals(inputsToSolve(), plan.plan());
            review = Review.of(totals, plan.brokenRules().isEmpty(), thisYear);
        }
        return review;
    }

    /** The plan, if it was made for these very inputs and keeps every rule. */
    public @Nullable ShownPlan soundPlan() {
        ShownPlan plan = plan();
        return plan != null
                        && !plan.outOfDate()
                        && plan.brokenRules().isEmpty()
                        && canRun()
                        && skipped().isKeptBy(plan.plan())
                ? plan
                : null;
    }

    /** The inputs with every pin but this project's made a rule, for asking what if. */
    public Portfolio pinnedPortfolio(String exceptId) {
        return Variants.withPins(
                inputsToSolve(), document.plan(), document.withoutPin(exceptId).pins());
    }

    /** Whether the plan is proven best for {@link #pinnedPortfolio}. */
    public boolean isProvenBestFor(String exceptId) {
        ShownPlan plan = soundPlan();
        Outcome found = plan == null ? null : plan.outcome();
        return found != null
                && found.status() == Status.OPTIMAL
                && !planBasis.pins().contains(exceptId);
    }

    /** The question of this project's fate, to be answered off the UI thread. There must be a {@link #soundPlan}. */
    @API(status = API.Status.INTERNAL)
    public WhyNot whyNot(Project project) {
        return new WhyNot(
                pinnedPortfolio(project.id()), requireNonNull(soundPlan()).plan(), isProvenBestFor(project.id()));
    }

    /** {@link WhyNot#explainAll} for these projects, each free of its own pin. It is for a job, and needs a {@link #soundPlan}. */
    @API(status = API.Status.INTERNAL)
    public List<Explanation> explain(List<Project> projects, Inquiry inquiry, Consumer<Explanation> listener) {
        Map<String, List<Project>> byPin = projects.stream()
                .collect(Collectors.groupingBy(
                        project -> document.pins().contains(project.id())
                                        || planBasis.pins().contains(project.id())
                                ? project.id()
                                : "",
                        TreeMap::new,
                        Collectors.toList()));
        List<Explanation> answers = new ArrayList<>();
        for (List<Project> group : byPin.values()) {
            answers.addAll(whyNot(group.get(0))
                    .explainAll(
                            group, inquiry.part((double) group.size() / (projects.size() - answers.size())), listener));
        }
        return answers;
    }

    /** With the project free of its own pin. It is for a job, and needs a {@link #soundPlan}. */
    @API(status = API.Status.INTERNAL)
    public OtherWay.Answer explain(OtherWay way, Inquiry inquiry) {
        String id = way.project().id();
        return way.explain(
                new PlanTotals(pinnedPortfolio(id), requireNonNull(soundPlan()).plan()), isProvenBestFor(id), inquiry);
    }
}
