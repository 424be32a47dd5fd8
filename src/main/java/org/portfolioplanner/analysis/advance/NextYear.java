package org.portfolioplanner.analysis.advance;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.PlanChange;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RulesCheck;
import org.portfolioplanner.rules.Validator;

/**
 * A document one year on, as if the plan's first year had gone as planned. The rest of the plan keeps every rule, but
 * perhaps not a share of spend, since that can no longer count the year that has gone.
 *
 * @param summary what changed, a sentence each
 */
@API(status = API.Status.INTERNAL)
public record NextYear(Document document, List<String> summary) {
    /** Throws {@link RefusedEditException} unless there is a plan that keeps the rules, and a year to go on to. */
    public static NextYear of(Document old) {
        NextYearWording summary = new NextYearWording(old.portfolio());
        Document next = carry(old, summary);
        String name = Words.unusedName(summary.oldPlanName(), old.scenarioNames());
        summary.oldPlanKept(name);
        next = next.withScenario(new Scenario(name, old.portfolio(), old.plan()));
        Scenario approved = old.approved();
        if (approved != null
                && approved.portfolio().firstYear() <= old.portfolio().firstYear()) {
            next = carryApproval(approved, requireNonNull(old.plan()), next, summary);
        }
        return new NextYear(next, summary.sentences());
    }

    /** The approved plan goes on by a year too, or next year's plan would differ from it by all that has been done since. */
    private static Document carryApproval(Scenario approved, Plan followed, Document next, NextYearWording summary) {
        int year = next.portfolio().firstYear();
        Document rest = approved.portfolio().firstYear() == year - 1 ? restOf(approved) : null;
        if (rest == null) {
            summary.approvalLost(approved);
            return next.withApproved(null);
        }
        int changes =
                PlanChange.between(requireNonNull(approved.plan()), followed).count();

        Scenario carried = new Scenario(
                Words.unusedName(summary.carriedName(approved), next.scenarioNames()), rest.portfolio(), rest.plan());
        summary.approvalCarried(approved, changes, carried);
        return next.withScenario(carried).withApproved(carried);
    }

    private static @Nullable Document restOf(Scenario scenario) {
        try {
            return carry(
                    Document.of(scenario.portfolio()).withPlan(scenario.plan()),
                    new NextYearWording(scenario.portfolio()));
        } catch (RefusedEditException unsound) {
            return null;
        }
    }

    private static Document carry(Document old, NextYearWording summary) {
        PlanTotals past = checkedPlan(old);
        CarriedProjects projects = new CarriedProjects(past, summary);
        Portfolio carried = projects.portfolio();
        Plan rest = projects.restOfPlan();
        Portfolio budgeted = new CarriedBudgets(past, summary).addTo(carried);
        Portfolio next = budgeted.toBuilder()
                .limits(new CarriedLimits(past, new PlanTotals(budgeted, rest), summary).list())
                .name(renamed(past.portfolio()))
                .build();
        RulesCheck.brokenRules(next, rest).forEach(summary::shareBroken);
        summary.horizon(next);
        return old.withPortfolio(next)
                .withPlan(rest)
                .withPins(old.pins().stream()
                        .filter(id -> !projects.hasStarted(id))
                        .collect(Collectors.toSet()));
    }

    private static PlanTotals checkedPlan(Document document) {
        Portfolio portfolio = document.portfolio();
        Plan plan = document.plan();
        if (plan == null) {
            throw new RefusedEditException(NextYearWording.NO_PLAN);
        }
        for (Finding finding : Validator.validate(portfolio)) {
            boolean inPlan = finding.place().section() == Place.Section.PROJECTS
                    && finding.place().index() >= 0
                    && plan.selects(
                            portfolio.projects().get(finding.place().index()).id());
            if (finding.severity() == Finding.Severity.ERROR || (finding.blocksSolving() && inPlan)) {
                throw new RefusedEditException(finding.message());
            }
        }
        List<String> broken = RulesCheck.brokenRules(portfolio, plan);
        if (!broken.isEmpty()) {
            throw new RefusedEditException(NextYearWording.breaks(broken));
        }
        if (portfolio.horizon() == 1) {
            throw new RefusedEditException(NextYearWording.noNextYear(portfolio));
        }
        return new PlanTotals(portfolio, plan);
    }

    /** "R&D 2027" becomes "R&D 2028". A financial year such as 2027/28 is left for the user. */
    private static String renamed(Portfolio old) {
        return old.name()
                .replaceFirst("\\b" + old.firstYear() + "\\b(?![/-]\\d\\d\\b)", String.valueOf(old.firstYear() + 1));
    }
}
