package org.portfolioplanner.analysis;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Values;

/** Prices a project's fate by solving again with it reversed. */
public final class WhyNot {
    private static final MathContext PRECISION = MathContext.DECIMAL64;

    /** Discounted values of equal plans can differ in their last digits. */
    static final int VALUE_SCALE = 12;

    private final Portfolio portfolio;
    private final Plan plan;
    private final BigDecimal value;
    private final boolean planIsBest;

    /** Short enough for an answer to feel prompt. Larger portfolios need longer just to be priced. */
    public static double usualSeconds(Portfolio portfolio) {
        return (0.8 + 0.001 * portfolio.projects().size())
                * (portfolio.uncertainty().confidence() == null ? 1 : 3);
    }

    /** The plan must keep every rule. */
    public WhyNot(Portfolio portfolio, Plan plan, boolean provenBest) {
        this.portfolio = portfolio;
        this.plan = plan;
        this.planIsBest = provenBest;
        value = new PlanTotals(portfolio, plan).value();
    }

    public Explanation explain(Project project, Inquiry inquiry) {
        boolean selected = plan.selects(project.id());
        if (project.decision() != Decision.OPTIONAL) {
            return withoutPlan(
                    project, true, List.of(project.label() + (selected ? " must be in the plan." : " is excluded.")));
        }
        if (!selected && isSkipped(project)) {
            return withoutPlan(project, true, List.of(project.label() + " is left out until its figures are known."));
        }
        Portfolio reversed =
                Variants.withDecision(portfolio, project.id(), selected ? Decision.EXCLUDE : Decision.INCLUDE);
        // A score or a mean outcome is not a figure that the user could simply raise.
        boolean hasEntryPrice = !selected && portfolio.scoring() == null && new Values(portfolio).isPlain(project);
        boolean mayNeedMoreRuns = hasEntryPrice && portfolio.discountRate().signum() != 0;
        Outcome outcome = inquiry.solve(reversed, plan, mayNeedMoreRuns ? 0.75 : 1);
        Plan other = outcome.plan();
        if (other == null) {
            boolean impossible = outcome.status() == Status.INFEASIBLE;
            return withoutPlan(project, impossible, impossible ? obstacles(project, reversed, inquiry) : List.of());
        }
        BigDecimal change = requireNonNull(outcome.value())
                .subtract(value)
                .setScale(VALUE_SCALE, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
        boolean proven = planIsBest && outcome.status() == Status.OPTIMAL;
        EntryPrice entry = !hasEntryPrice ? null : new EntryPrice(reversed, project, other, change, inquiry);
        return new Explanation(
                project,
                selected,
                other,
                change,
                proven && (entry == null || entry.proven),
                PlanChange.between(plan, other),
                entry == null ? null : entry.npv,
                List.of());
    }

    /** The user left it optional, but the run's copy of the inputs excludes it: see {@link Skipped}. */
    private boolean isSkipped(Project project) {
        return portfolio.projects().stream()
                .anyMatch(each -> each.id().equals(project.id()) && each.decision() == Decision.EXCLUDE);
    }

    private Explanation withoutPlan(Project project, boolean proven, List<String> obstacles) {
        return new Explanation(
                project, plan.selects(project.id()), null, null, proven, PlanChange.NONE, null, obstacles);
    }

    private static List<String> obstacles(Project project, Portfolio reversed, Inquiry inquiry) {
        return new ConflictWording(Conflict.in(reversed, inquiry)).sentences(project);
    }

    /**
     * The NPV at which a plan with the project first matches the plan without it. With discounting, a higher NPV may
     * favour a start where each unit counts for more, so those starts are tried at the price found so far (Dinkelbach's method).
     */
    private final class EntryPrice {
        private BigDecimal npv;
        private boolean proven = true;

        EntryPrice(Portfolio forced, Project project, Plan first, BigDecimal change, Inquiry inquiry) {
            int start = first.startOf(project.id());
            npv = requireNonNull(project.npv()).subtract(undiscounted(change, start));
            Plan witness = first;
            int direction = portfolio.discountRate().signum();
            while (direction != 0
                    && start != (direction > 0 ? portfolio.firstStart(project) : portfolio.lastStart(project))) {
                int limit = start;
                BigDecimal price = npv;
                Outcome outcome = inquiry.solve(
                        Variants.withProject(
                                forced,
                                project.id(),
                                changed -> (direction > 0 ? changed.latestStart(limit) : changed.earliestStart(limit))
                                        .npv(price)),
                        witness,
                        1);
                Plan found = outcome.plan();

                BigDecimal gain = found == null
                        ? BigDecimal.ZERO
                        : requireNonNull(outcome.value()).subtract(value);
                proven &= outcome.status() == Status.OPTIMAL;
                if (found == null || gain.signum() <= 0 || found.equals(witness)) {
                    break;
                }
                witness = found;
                start = found.startOf(project.id());
                npv = price.subtract(undiscounted(gain, start));
            }
        }

        private BigDecimal undiscounted(BigDecimal amount, int start) {
            return amount.multiply(
                    BigDecimal.ONE.add(portfolio.discountRate()).pow(start - portfolio.firstYear(), PRECISION),
                    PRECISION);
        }
    }
}
