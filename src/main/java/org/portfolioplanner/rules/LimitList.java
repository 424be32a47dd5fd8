package org.portfolioplanner.rules;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.model.SpendLimit;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.Limit.Base;
import org.portfolioplanner.rules.Limit.Sense;
import org.portfolioplanner.rules.Limit.Span;

/** The one list of a portfolio's linear limits, which the compiler, the analyses and the reports all walk. */
@API(status = API.Status.INTERNAL)
public final class LimitList {
    private static final Measure SPEND = SpendMeasure.in(null);

    private final Portfolio portfolio;
    private final Base bandBase;
    private final List<Limit> limits = new ArrayList<>();

    private LimitList(Portfolio portfolio) {
        this.portfolio = portfolio;
        bandBase = portfolio.sharesOf() == ShareBase.SPEND
                ? new Base(BigDecimal.ZERO, SPEND)
                : new Base(requireNonNullElse(portfolio.overallBudget(), BigDecimal.ZERO), null);
    }

    /** Those in force. With carry-over, a year with no budget takes the limit off all later ones. */
    public static List<Limit> of(Portfolio portfolio) {
        int unlimited = portfolio.carryOver() ? portfolio.annualBudgets().indexOf(null) : -1;
        return withBlanks(portfolio).stream()
                .filter(limit -> limit.stated() != null)
                .filter(limit -> unlimited < 0
                        || limit.id().kind() != LimitKind.ANNUAL_BUDGET
                        || limit.id().from() < portfolio.firstYear() + unlimited)
                .toList();
    }

    /** Also each limit that could be set and is not. */
    public static List<Limit> withBlanks(Portfolio portfolio) {
        List<Limit> limits = builtIn(portfolio);
        portfolio.limits().forEach(own -> limits.addAll(new OwnLimits(portfolio, own).list()));
        return limits;
    }

    /** The same without the user's own, of which there may be thousands. */
    public static List<Limit> builtIn(Portfolio portfolio) {
        LimitList list = new LimitList(portfolio);
        list.addAnnualBudgets();
        list.addTotalBudget();
        IntStream.range(0, portfolio.resources().size()).forEach(list::addCapacities);
        IntStream.range(0, portfolio.categories().size()).forEach(list::addCategory);
        list.addRiskCap(
                null,
                portfolio.maxHighRiskShare(),
                (changed, figure) ->
                        changed.toBuilder().maxHighRiskShare(value(figure)).build());

        return list.limits;
    }

    private void addAnnualBudgets() {
        BigDecimal earlier = BigDecimal.ZERO;
        for (int index = 0; index < portfolio.horizon(); index++) {
            int year = index;
            BigDecimal budget = portfolio.annualBudgets().get(year);
            limits.add(new Limit(
                    LimitId.inYear(LimitKind.ANNUAL_BUDGET, "", portfolio.firstYear() + year),
                    Sense.AT_MOST,
                    Span.SERIES,
                    SPEND,
                    amount(budget),
                    Base.NONE,
                    portfolio.carryOver() ? earlier : null,
                    (changed, figure) -> changed.toBuilder()
                            .annualBudgets(with(changed.annualBudgets(), year, value(figure)))
                            .build()));
            earlier = budget == null ? earlier : earlier.add(budget);
        }
    }

    private void addTotalBudget() {
        limits.add(new Limit(
                LimitId.overall(LimitKind.TOTAL_BUDGET, "", portfolio),
                Sense.AT_MOST,
                Span.SINGLE,
                SPEND,
                amount(portfolio.totalBudget()),
                Base.NONE,
                null,
                (changed, figure) ->
                        changed.toBuilder().totalBudget(value(figure)).build()));
    }

    private void addCapacities(int index) {
        Resource resource = portfolio.resources().get(index);
        Measure use = option -> option.use(resource.name());
        Timeline timeline = portfolio.timeline();
        IntStream.range(0, resource.capacity().size())
                .forEach(period -> limits.add(new Limit(
                        LimitId.capacity(resource.name(), period, timeline),
                        Sense.AT_MOST,
                        Span.SERIES,
                        use,
                        amount(resource.capacity().get(period)),
                        Base.NONE,
                        null,
                        (changed, figure) -> {
                            Resource eased = new Resource(
                                    resource.name(),
                                    with(changed.resources().get(index).capacity(), period, value(figure)));
                            return changed.toBuilder()
                                    .resources(with(changed.resources(), index, eased))
                                    .build();
                        })));
    }

    private void addCategory(int index) {
        Category category = portfolio.categories().get(index);
        String name = category.name();

        addBand(
                LimitKind.CATEGORY_MINIMUM,
                Sense.AT_LEAST,
                name,
                category.min(),
                ofCategory(
                        index,
                        (old, figure) -> new Category(name, spendLimit(figure), old.max(), old.maxHighRiskShare())));
        addBand(
                LimitKind.CATEGORY_MAXIMUM,
                Sense.AT_MOST,
                name,
                category.max(),
                ofCategory(
                        index,
                        (old, figure) -> new Category(name, old.min(), spendLimit(figure), old.maxHighRiskShare())));
        addRiskCap(
                name,
                category.maxHighRiskShare(),
                ofCategory(index, (old, figure) -> new Category(name, old.min(), old.max(), value(figure))));
    }

    private void addBand(LimitKind kind, Sense sense, String name, @Nullable SpendLimit limit, Limit.Edit edit) {

        Figure stated = limit == null ? null : new Figure(limit.value(), limit.isShare());
        limits.add(new Limit(
                LimitId.overall(kind, name, portfolio),
                sense,
                Span.SINGLE,
                SpendMeasure.in(name),
                stated,
                bandBase,
                null,
                edit));
    }

    private void addRiskCap(@Nullable String category, @Nullable BigDecimal cap, Limit.Edit edit) {
        limits.add(new Limit(
                LimitId.overall(LimitKind.RISK_CAP, requireNonNullElse(category, ""), portfolio),
                Sense.AT_MOST,
                Span.SINGLE,
                new SpendMeasure(category, portfolio::isHighRisk),
                cap == null ? null : Figure.share(cap),
                new Base(BigDecimal.ZERO, SpendMeasure.in(category)),
                null,
                edit));
    }

    private static Limit.Edit ofCategory(int index, BiFunction<Category, @Nullable Figure, Category> change) {
        return (portfolio, figure) -> portfolio.toBuilder()
                .categories(with(
                        portfolio.categories(),
                        index,
                        change.apply(portfolio.categories().get(index), figure)))
                .build();
    }

    private static <T extends @Nullable Object> List<T> with(List<T> list, int index, @Nullable T item) {
        List<T> copy = new ArrayList<>(list);
        copy.set(index, item);
        return copy;
    }

    private static @Nullable Figure amount(@Nullable BigDecimal value) {
        return value == null ? null : Figure.amount(value);
    }

    private static @Nullable BigDecimal value(@Nullable Figure figure) {
        return figure == null ? null : figure.value();
    }

    private static @Nullable SpendLimit spendLimit(@Nullable Figure figure) {
        return figure == null ? null : new SpendLimit(figure.value(), figure.isShare());
    }
}
