package org.portfolioplanner.rules;

import static java.util.Objects.requireNonNull;
import static org.portfolioplanner.rules.Wording.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;

/** The last word on a plan: checks every rule in decimal, sharing no arithmetic with the solvers. */
public final class RulesCheck {
    private final Portfolio portfolio;
    private final Plan plan;
    private final PlanTotals totals;
    private final Map<String, Project> projects;
    private final List<String> broken = new ArrayList<>();

    private RulesCheck(PlanTotals totals, Map<String, Project> projects) {
        this.portfolio = totals.portfolio();
        this.plan = totals.plan();
        this.totals = totals;
        this.projects = projects;
    }

    /** One sentence for each rule that the plan breaks. The portfolio must have passed validation. */
    public static List<String> brokenRules(Portfolio portfolio, Plan plan) {
        RulesCheck check = new RulesCheck(new PlanTotals(portfolio, plan), portfolio.projectsById());
        check.checkProjects();
        check.checkYears();
        check.checkBalance();
        portfolio.links().forEach(check::checkLink);
        return List.copyOf(check.broken);
    }

    /** Checks one link; the projects are the portfolio's, by ID. */
    public static boolean keepsLink(Link link, PlanTotals totals, Map<String, Project> projects) {
        RulesCheck check = new RulesCheck(totals, projects);
        check.checkLink(link);
        return check.broken.isEmpty();
    }

    private void checkProjects() {
        plan.starts().keySet().stream()
                .filter(id -> !projects.containsKey(id))
                .forEach(id -> broken.add(id + " is in the plan but is not a project"));
        for (Project project : portfolio.projects()) {
            if (plan.selects(project.id())) {
                checkSelected(project, plan.startOf(project.id()));
            } else if (project.decision() == Decision.INCLUDE) {
                broken.add(project.label() + " is mandatory but is not in the plan");
            }
        }
    }

    private void checkSelected(Project project, int start) {
        int end = start + project.duration() - 1;
        Integer earliest = project.earliestStart();
        Integer latest = project.latestStart();
        if (project.decision() == Decision.EXCLUDE) {
            broken.add(project.label() + " is excluded but is in the plan");
        } else if (start < portfolio.firstYear() || end > portfolio.lastYear()) {
            broken.add(project.label() + " runs from " + start + " to " + end + ", outside the horizon of "
                    + portfolio.firstYear() + " to " + portfolio.lastYear());
        } else if (earliest != null && start < earliest) {
            broken.add(project.label() + " starts in " + start + ", before its earliest start of " + earliest);
        } else if (latest != null && start > latest) {
            broken.add(project.label() + " starts in " + start + ", after its latest start of " + latest);
        }
    }

    private void checkYears() {
        for (int year = 0; year < portfolio.horizon(); year++) {
            String name = String.valueOf(portfolio.firstYear() + year);
            String budget = portfolio.carryOver() && year > 0 ? "its budget and carry-over" : "its budget";
            requireAtMost(name, totals.spendIn(year), budget, totals.availableIn(year));
            for (Resource resource : portfolio.resources()) {
                requireAtMost(
                        "The use of " + resource.name() + " in " + name,
                        totals.useIn(year, resource.name()),
                        "its capacity",
                        resource.capacity().get(year));
            }
        }
    }

    private void checkBalance() {
        requireAtMost("The plan", totals.spend().total(), "the total budget", portfolio.totalBudget());
        checkRisk("High-risk spend", totals.spend(), portfolio.maxHighRiskShare());
        for (Category category : portfolio.categories()) {
            Spend spend = totals.spend(category.name());
            BigDecimal min = totals.amountOf(category.min());
            if (min != null && spend.total().compareTo(min) < 0) {
                broken.add(category.name() + " is " + exact(min.subtract(spend.total())) + " under its minimum of "
                        + exact(min));
            }
            requireAtMost(category.name(), spend.total(), "its maximum", totals.amountOf(category.max()));
            checkRisk("High-risk spend in " + category.name(), spend, category.maxHighRiskShare());
        }
    }

    private void checkRisk(String subject, Spend spend, @Nullable BigDecimal cap) {
        if (cap != null) {
            requireAtMost(
                    subject, spend.highRisk(), "its " + Wording.percent(cap) + " cap", cap.multiply(spend.total()));
        }
    }

    private void requireAtMost(String subject, BigDecimal amount, String limitName, @Nullable BigDecimal limit) {
        if (limit != null && amount.compareTo(limit) > 0) {
            broken.add(subject + " is " + exact(amount.subtract(limit)) + " over " + limitName + " of " + exact(limit));
        }
    }

    private void checkLink(Link link) {
        if (!link.kind().isGroup()) {
            checkDependency(link, project(link.project()), project(link.other()));
            return;
        }
        long chosen = link.projects().stream().filter(plan::selects).count();
        boolean holds = switch (link.kind()) {
            case AT_MOST_ONE -> chosen <= 1;
            case EXACTLY_ONE -> chosen == 1;
            default -> chosen == 0 || chosen == link.projects().size();
        };
        if (!holds) {
            List<String> members =
                    link.projects().stream().map(id -> project(id).label()).toList();
            broken.add(link.kind().label() + " of " + Wording.list(members)
                    + (link.kind() == LinkKind.AT_MOST_ONE ? " may" : " must") + " be chosen, but the plan has "
                    + chosen);
        }
    }

    private void checkDependency(Link link, Project project, Project other) {
        if (!plan.selects(project.id())) {
            return;
        }
        if (!plan.selects(other.id())) {
            broken.add(project.label() + " needs " + other.label() + ", which is not in the plan");
            return;
        }
        int start = plan.startOf(project.id());
        int ready = plan.startOf(other.id()) + other.duration() + link.lag();
        if (link.kind() == LinkKind.AFTER && start < ready) {
            broken.add(project.label() + " starts in " + start + ", but must wait for " + other.label() + " until "
                    + ready);
        }
    }

    private Project project(String id) {
        return requireNonNull(projects.get(id), id);
    }
}
