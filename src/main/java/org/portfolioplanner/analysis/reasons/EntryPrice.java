package org.portfolioplanner.analysis.reasons;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.model.When;
import org.portfolioplanner.optimise.Outcome;

/**
 * The NPV at which a plan with a rejected project first matches the plan without it. With discounting, a higher NPV may favour a
 * start where each unit counts for more, so those starts are tried at the price found so far (Dinkelbach's method).
 */
final class EntryPrice {
    private static final MathContext PRECISION = MathContext.DECIMAL64;

    private final Portfolio portfolio;
    private final Project project;
    private final Options options;

    EntryPrice(Portfolio portfolio, Project project) {
        this.portfolio = portfolio;
        this.project = project;
        options = new Options(portfolio);
    }

    /** An NPV that is enough, going by one plan with the project. Null for a score or a mean outcome, which the user cannot simply raise. */
    @Nullable
    BigDecimal givenBy(Plan other, BigDecimal valueChange) {
        return other.selects(project.id()) && portfolio.scoring() == null && options.isPlain(project)
                ? requireNonNull(project.npv()).subtract(undiscounted(valueChange, other.placementOf(project.id())))
                : null;
    }

    /** The least that is found to be enough, against a plan of this value. */
    BigDecimal lowered(Explanation answer, BigDecimal value, Inquiry inquiry) {
        Portfolio forced = Variants.withDecision(portfolio, project.id(), Decision.INCLUDE);
        BigDecimal npv = requireNonNull(answer.entryNpv());
        Plan witness = requireNonNull(answer.otherPlan());
        while (mayBeLowered(witness) && !inquiry.isOver()) {
            When start = witness.placementOf(project.id()).start();
            BigDecimal price = npv;
            Outcome outcome = inquiry.solve(
                    Variants.withProject(
                            forced,
                            project.id(),
                            changed -> changed.window(windowFor(start)).npv(price)),
                    witness,
                    1);
            Plan found = outcome.plan();
            BigDecimal gain = found == null
                    ? BigDecimal.ZERO
                    : requireNonNull(outcome.value()).subtract(value);
            if (found == null || gain.signum() <= 0 || found.equals(witness)) {
                break;
            }
            witness = found;
            npv = price.subtract(undiscounted(gain, found.placementOf(project.id())));
        }
        return npv;
    }

    /** With a share to choose as well, any start may do better. */
    private TimeWindow windowFor(When start) {
        TimeWindow window = project.window();
        return !project.ways().isOne()
                ? window
                : portfolio.discountRate().signum() > 0
                        ? window.withLatestStart(start)
                        : window.withEarliestStart(start);
    }

    boolean mayBeLowered(Plan witness) {
        Option option = options.at(project, witness.placementOf(project.id()));
        int direction = portfolio.discountRate().signum();
        return option.placement().isPart()
                || (direction != 0
                        && option.start()
                                != (direction > 0 ? options.firstStart(project) : options.lastStart(project)));
    }

    /** The NPV that makes this much difference to the plan. */
    private BigDecimal undiscounted(BigDecimal amount, Placement placement) {
        return amount.multiply(options.timeline().growth(options.timeline().startOf(placement)))
                .divide(placement.share(), PRECISION);
    }
}
