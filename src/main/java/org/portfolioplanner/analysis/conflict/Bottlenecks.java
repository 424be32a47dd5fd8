package org.portfolioplanner.analysis.conflict;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ObjDoubleConsumer;
import org.apiguardian.api.API;
import org.portfolioplanner.analysis.Bottleneck;
import org.portfolioplanner.analysis.Bottleneck.Numbers;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.PlanChange;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.Figure;
import org.portfolioplanner.rules.LimitKind;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.RuleWording;

/** Eases each limit by a tenth, to see what that gains. A role in a plan of quarters or months gets one more person instead. */
@API(status = API.Status.INTERNAL)
public final class Bottlenecks {
    private static final BigDecimal TENTH = new BigDecimal("0.1");

    /** A larger capacity is of hours or of money, of which one more would tell nothing. */
    private static final BigDecimal MOST_PEOPLE = BigDecimal.valueOf(100);

    private final Portfolio steady;
    private final PlanTotals plan;
    private final boolean planIsBest;

    private Bottlenecks(Portfolio portfolio, Plan plan, boolean planIsBest) {
        steady = Variants.withSharesAsAmounts(portfolio);
        this.plan = new PlanTotals(steady, plan);
        this.planIsBest = planIsBest;
    }

    public static void findAll(
            Portfolio portfolio,
            Plan plan,
            boolean planIsBest,
            Settings settings,
            BooleanSupplier stopRequested,
            ObjDoubleConsumer<Bottleneck> onFound) {
        Bottlenecks finder = new Bottlenecks(portfolio, plan, planIsBest);
        List<Candidate> candidates = finder.candidates();
        for (int index = 0; index < candidates.size() && !stopRequested.getAsBoolean(); index++) {
            onFound.accept(
                    finder.ease(candidates.get(index), new Inquiry(settings, stopRequested)),
                    (index + 1.0) / candidates.size());
        }
    }

    /** A limit by itself, or a series with its fullest period. */
    private record Candidate(GradualRule rule, LimitRule tightest, double fullness) {}

    /** The tightest first. */
    private List<Candidate> candidates() {
        List<Candidate> candidates = new ArrayList<>();
        for (Rule rule : SeriesRule.gathered(LimitRule.of(steady), id -> true)) {
            (rule instanceof SeriesRule series ? series.periods() : List.of((LimitRule) rule))
                    .stream()
                            .filter(limit -> limit.figure().signum() != 0 || isRole(limit))
                            .map(limit -> new Candidate(
                                    (GradualRule) rule,
                                    limit,
                                    limit.figure().signum() == 0
                                            ? -1
                                            : limit.shortfall(plan).doubleValue()
                                                    / limit.figure().abs().doubleValue()))
                            .max(Comparator.comparingDouble(Candidate::fullness))
                            .ifPresent(candidates::add);
        }
        candidates.sort(Comparator.comparingDouble(candidate -> -candidate.fullness));
        return candidates;
    }

    private static boolean isRole(LimitRule limit) {
        return limit.isOfAPeriod() && limit.limit().id().kind() == LimitKind.CAPACITY;
    }

    private static BigDecimal easingOf(LimitRule limit) {
        BigDecimal tenth = limit.figure().abs().multiply(TENTH);
        if (isRole(limit) && limit.figure().compareTo(MOST_PEOPLE) <= 0) {
            return BigDecimal.ONE;
        }
        // "At most 4.4 projects" is no easier than at most 4.
        return limit.limit().measure().isCount() && !limit.isShare() ? tenth.setScale(0, RoundingMode.CEILING) : tenth;
    }

    private Bottleneck ease(Candidate candidate, Inquiry inquiry) {
        LimitRule limit = candidate.tightest;
        BigDecimal easing = easingOf(limit);
        Workings workings = new Workings(steady);
        candidate.rule.ease(easing, workings);
        Outcome outcome = inquiry.solve(workings.build(), plan.plan(), 1);
        PlanTotals found = new PlanTotals(steady, requireNonNullElse(outcome.plan(), plan.plan()));
        // A better plan that has no use for the extra is the longer search's doing.
        PlanTotals eased =
                candidate.rule.isKeptBy(found) && steady.uncertainty().confidence() == null ? plan : found;
        BigDecimal gain = eased.value().subtract(plan.value());
        boolean proven = planIsBest && outcome.status() == Status.OPTIMAL;
        List<LimitRule> overrun =
                candidate.rule instanceof SeriesRule series && gain.signum() > 0 ? series.overrunBy(eased) : List.of();
        BottleneckWording wording = new BottleneckWording(
                steady,
                limit.limit(),
                overrun.isEmpty() ? null : overrun.get(0).limit().id().first());
        Numbers numbers = numbers(limit, easing);
        return new Bottleneck(
                wording.title(),
                RuleWording.text(numbers.used()),
                RuleWording.text(numbers.now()),
                RuleWording.text(numbers.eased()),
                gain,
                proven,
                numbers,
                wording.answer(easing, gain, proven, PlanChange.between(plan.plan(), eased.plan())));
    }

    private Numbers numbers(LimitRule limit, BigDecimal easing) {
        BigDecimal used = limit.limit().usedBy(plan);
        return new Numbers(
                new Figure(
                        limit.isShare() ? used.setScale(LimitRule.SHARE_SCALE, RoundingMode.HALF_EVEN) : used,
                        limit.isShare()),
                new Figure(limit.figure(), limit.isShare()),
                new Figure(limit.easedBy(easing), limit.isShare()),
                limit.limit().carryOver() == null
                        ? null
                        : plan.availableIn(limit.limit().id().from() - steady.firstYear()));
    }
}
