package org.portfolioplanner.rules;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Violation.Fault;

/** The last word on a plan: checks every rule in decimal, sharing no arithmetic with the solvers, the options or the list of limits. */
public final class RulesCheck {
    private final Portfolio portfolio;
    private final Plan plan;

    private final Map<String, Project> projects;
    private final List<Violation> broken = new ArrayList<>();

    private RulesCheck(PlanTotals totals, Map<String, Project> projects) {
        this.portfolio = totals.portfolio();
        this.plan = totals.plan();

        this.projects = projects;
    }

    /** Each rule that the plan breaks. The portfolio must have passed validation. */
    @API(status = API.Status.INTERNAL)
    public static List<Violation> violations(PlanTotals totals) {
        RulesCheck check = new RulesCheck(totals, totals.portfolio().projectsById());
        check.checkProjects();
        List<Booking> bookings = Booking.of(totals);
        Ledger ledger = new Ledger(check.portfolio, bookings);
        check.checkYears(ledger, totals.timeline());
        check.checkBalance(ledger);
        if (!totals.portfolio().limits().isEmpty()) {
            OwnLimitsCheck own = new OwnLimitsCheck(totals.timeline(), bookings);
            totals.portfolio().limits().forEach(limit -> check.broken.addAll(own.violations(limit)));
        }
        totals.portfolio().links().stream()
                .filter(link -> !check.keeps(link))
                .forEach(link -> check.broken.add(new Violation.OfLink(link)));
        return List.copyOf(check.broken);
    }

    /** One sentence for each rule that the plan breaks. The portfolio must have passed validation. */
    public static List<String> brokenRules(Portfolio portfolio, Plan plan) {
        List<Violation> violations = violations(new PlanTotals(portfolio, plan));
        return violations.isEmpty()
                ? List.of()
                : violations.stream()
                        .map(new RuleWording(portfolio, plan)::sentence)
                        .toList();
    }

    /** Checks one link; the projects are the portfolio's, by ID. */
    public static boolean keepsLink(Link link, PlanTotals totals, Map<String, Project> projects) {
        return new RulesCheck(totals, projects).keeps(link);
    }

    private void checkProjects() {
        plan.starts().keySet().stream()
                .filter(id -> !projects.containsKey(id))
                .forEach(id -> broken.add(new Violation.OfProject(id, Fault.UNKNOWN)));
        for (Project project : portfolio.projects()) {
            Fault fault = faultOf(project);
            if (fault != null) {
                broken.add(new Violation.OfProject(project.id(), fault));
            }
        }
    }

    private @Nullable Fault faultOf(Project project) {
        if (!plan.selects(project.id())) {
            return project.decision() == Decision.INCLUDE ? Fault.MANDATORY_BUT_OUT : null;
        }
        if (project.decision() == Decision.EXCLUDE) {
            return Fault.EXCLUDED_BUT_IN;
        }
        Placement placement = plan.placementOf(project.id());
        Ways ways = project.ways();
        if (!ways.variantNames().contains(placement.variant())) {
            return Fault.WRONG_VARIANT;
        }
        if (!ways.allow(placement)) {
            return Fault.WRONG_SHARE;
        }
        Booking booking = booking(project.id());
        When earliest = project.window().earliestStart();
        if (booking.start < 0 || isAfter(booking.finish, When.of(portfolio.lastYear()))) {
            return Fault.OUTSIDE_HORIZON;
        }
        if (earliest != null && booking.start < Booking.firstPeriod(portfolio, earliest)) {
            return Fault.TOO_EARLY;
        }
        if (isAfter(booking.start, project.window().latestStart())) {
            return Fault.TOO_LATE;
        }
        if (isAfter(booking.start, When.ofNullable(portfolio.lastStartYear()))) {
            return Fault.AFTER_LAST_START;
        }
        return isAfter(booking.finish, project.window().latestFinish()) ? Fault.FINISHES_LATE : null;
    }

    private boolean isAfter(int period, @Nullable When last) {
        return last != null && period > Booking.lastPeriod(portfolio, last);
    }

    private Booking booking(String id) {
        return new Booking(portfolio, requireNonNull(projects.get(id), id), plan.placementOf(id));
    }

    private void checkYears(Ledger ledger, Timeline timeline) {
        // Null once a year with no budget has carried over.
        BigDecimal carried = BigDecimal.ZERO;
        for (int year = 0; year < portfolio.horizon(); year++) {
            int calendarYear = portfolio.firstYear() + year;
            BigDecimal budget = portfolio.annualBudgets().get(year);
            BigDecimal available = budget == null || carried == null ? null : budget.add(carried);
            requireAtMost(
                    LimitId.inYear(LimitKind.ANNUAL_BUDGET, "", calendarYear), ledger.spendByYear[year], available);
            if (portfolio.carryOver()) {
                carried = available == null ? null : available.subtract(ledger.spendByYear[year]);
            }
            for (Resource resource : portfolio.resources()) {
                BigDecimal[] use = requireNonNull(ledger.useByResourceAndPeriod.get(resource.name()));
                for (int period = year * timeline.periodsPerYear();
                        period < (year + 1) * timeline.periodsPerYear();
                        period++) {
                    requireAtMost(
                            LimitId.capacity(resource.name(), period, timeline),
                            use[period],
                            resource.capacity().get(period));
                }
            }
        }
    }

    private void checkBalance(Ledger ledger) {
        Spend all = ledger.spendByCategory.values().stream().reduce(Spend.NONE, Spend::plus);
        BigDecimal whole = portfolio.sharesOf() == ShareBase.SPEND ? all.total() : portfolio.overallBudget();
        requireAtMost(overall(LimitKind.TOTAL_BUDGET, ""), all.total(), portfolio.totalBudget());
        checkRisk("", all, portfolio.maxHighRiskShare());
        for (Category category : portfolio.categories()) {
            Spend spend = ledger.spendByCategory.getOrDefault(category.name(), Spend.NONE);
            BigDecimal min = amountOf(category.min(), whole);
            if (min != null && spend.total().compareTo(min) < 0) {
                broken.add(new Violation.OfLimit(
                        overall(LimitKind.CATEGORY_MINIMUM, category.name()), spend.total(), min));
            }
            requireAtMost(
                    overall(LimitKind.CATEGORY_MAXIMUM, category.name()),
                    spend.total(),
                    amountOf(category.max(), whole));
            checkRisk(category.name(), spend, category.maxHighRiskShare());
        }
    }

    private static @Nullable BigDecimal amountOf(@Nullable SpendLimit limit, @Nullable BigDecimal whole) {
        return limit == null ? null : !limit.isShare() ? limit.value() : whole == null ? null : limit.amountOf(whole);
    }

    private void checkRisk(String category, Spend spend, @Nullable BigDecimal cap) {
        if (cap != null) {
            requireAtMost(overall(LimitKind.RISK_CAP, category), spend.highRisk(), cap.multiply(spend.total()));
        }
    }

    private LimitId overall(LimitKind kind, String subject) {
        return LimitId.overall(kind, subject, portfolio);
    }

    private void requireAtMost(LimitId id, BigDecimal amount, @Nullable BigDecimal limit) {
        if (limit != null && amount.compareTo(limit) > 0) {
            broken.add(new Violation.OfLimit(id, amount, limit));
        }
    }

    private boolean keeps(Link link) {
        long chosen = link.projects().stream().filter(plan::selects).count();
        return switch (link.kind()) {
            case AFTER -> !plan.selects(link.project()) || (chosen == 2 && waitsLongEnough(link));
            case REQUIRES -> !plan.selects(link.project()) || chosen == 2;
            case REQUIRES_ANY -> !plan.selects(link.project()) || chosen >= 2;
            case AT_LEAST_ONE -> chosen >= 1;
            case AT_MOST_ONE -> chosen <= 1;
            case EXACTLY_ONE -> chosen == 1;
            case ALL_OR_NONE -> chosen == 0 || chosen == link.projects().size();
        };
    }

    private boolean waitsLongEnough(Link link) {
        return booking(link.project()).start > booking(link.other()).finish + link.lag();
    }
}
