package org.portfolioplanner.solver;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.ImpliedLimits;
import org.portfolioplanner.rules.Limit;
import org.portfolioplanner.rules.LimitList;

/**
 * A valid portfolio compiled to numbers. Projects keep their index, and starts count years from the first. A plan is an
 * array with each project's start, or {@link #OUT}.
 *
 * <p>An option is a project with one of its starts, or left out; options are numbered project by project.
 */
public final class Problem {
    /** The start of a project that is not selected. */
    public static final int OUT = -1;

    private final Portfolio portfolio;
    private final LimitTable limits;
    private final LinkGraph links;
    private final int[] earliest;
    private final int[] latest;
    private final int[] firstOption;
    private final double[] npv;
    private final double[] discount;

    /** By project and start, for those whose value is not simply discounted; empty for the others. */
    private final double[][] valueByStart;

    private final int[] favouredStart;
    private final double bonus;
    private final double valueStep;
    private final double valueNoise;
    private final double typicalValue;

    /** The portfolio must have passed validation. */
    public Problem(Portfolio portfolio) {
        this(portfolio, new Plan(Map.of()), 0);
    }

    /** A problem in which each project that ends up as in the favoured plan is worth {@code bonus} more than otherwise. */
    public Problem(Portfolio portfolio, Plan favoured, double bonus) {
        this(portfolio, favoured, bonus, List.of());
    }

    /** With further limits beside the portfolio's own. */
    @API(status = API.Status.INTERNAL)
    public Problem(Portfolio portfolio, Plan favoured, double bonus, List<Limit> further) {
        this.portfolio = portfolio;
        this.bonus = bonus;
        favouredStart = portfolio.projects().stream()
                .mapToInt(project ->
                        favoured.selects(project.id()) ? favoured.startOf(project.id()) - portfolio.firstYear() : OUT)
                .toArray();
        limits = new LimitTable(
                portfolio,
                Stream.of(LimitList.of(portfolio), ImpliedLimits.of(portfolio), further)
                        .flatMap(List::stream)
                        .toList());
        links = new LinkGraph(portfolio);
        int count = portfolio.projects().size();
        earliest = new int[count];
        latest = new int[count];
        firstOption = new int[count + 1];
        npv = new double[count];
        discount = new double[portfolio.horizon()];
        Options options = new Options(portfolio);
        Arrays.setAll(discount, options.timeline()::discountFactor);
        valueByStart = new double[count][];
        Arrays.fill(valueByStart, new double[0]);

        int selectable = 0;
        List<BigDecimal> npvs = new ArrayList<>();
        double size = 0;
        for (int index = 0; index < count; index++) {
            Project project = portfolio.projects().get(index);
            earliest[index] = portfolio.firstStart(project) - portfolio.firstYear();
            latest[index] = portfolio.lastStart(project) - portfolio.firstYear();
            if (project.decision() == Decision.EXCLUDE || latest[index] < earliest[index]) {
                earliest[index] = 0;
                latest[index] = -1;
            } else {
                npvs.addAll(setValues(index, options));
                selectable++;
                size += values(index).map(Math::abs).max().orElse(0);
            }
            firstOption[index + 1] = firstOption[index] + latest[index] - earliest[index] + 2;
        }
        valueNoise = 1e-14 * size;
        typicalValue = size == 0 ? 1 : size / selectable;
        WholeUnits whole = new WholeUnits(List.of(npvs));
        double unit = whole.unit().doubleValue();
        valueStep = bonus == 0 && portfolio.discountRate().signum() == 0 && whole.isExact() && unit > 4 * valueNoise
                ? unit
                : 0;
    }

    private Problem(Problem plain, int[] favoured, double bonus) {
        portfolio = plain.portfolio;
        limits = plain.limits;
        links = plain.links;
        earliest = plain.earliest;
        latest = plain.latest;
        firstOption = plain.firstOption;
        npv = plain.npv;
        discount = plain.discount;
        valueByStart = plain.valueByStart;
        valueNoise = plain.valueNoise;
        typicalValue = plain.typicalValue;
        favouredStart = favoured;
        this.bonus = bonus;
        valueStep = 0;
    }

    /** The same problem, in which each project that differs from this plan costs the bonus. Nothing is compiled again. */
    @API(status = API.Status.INTERNAL)
    public Problem favouring(int[] plan, double bonusEach) {
        return new Problem(this, plan, bonusEach);
    }

    /** Returns the project's values in decimal, before any discounting that is left to do. */
    private List<BigDecimal> setValues(int index, Options options) {
        Project project = portfolio.projects().get(index);
        if (options.isPlain(project)) {
            BigDecimal worth = requireNonNull(portfolio.worth(project), project.id());
            npv[index] = worth.doubleValue();
            return List.of(worth);
        }
        List<BigDecimal> values = IntStream.rangeClosed(earliest[index], latest[index])
                .mapToObj(start ->
                        options.at(project, portfolio.firstYear() + start).value())
                .toList();
        valueByStart[index] = new double[portfolio.horizon()];
        IntStream.range(0, values.size())
                .forEach(offset -> valueByStart[index][earliest[index] + offset] =
                        values.get(offset).doubleValue());
        return values;
    }

    /** Whether any project is worth more at one start than at another. */
    @API(status = API.Status.INTERNAL)
    public boolean startsMatter() {
        return portfolio.discountRate().signum() != 0 || Stream.of(valueByStart).anyMatch(values -> values.length > 0);
    }

    public Portfolio portfolio() {
        return portfolio;
    }

    public LimitTable limits() {
        return limits;
    }

    public LinkGraph links() {
        return links;
    }

    public int projectCount() {
        return npv.length;
    }

    public int earliest(int project) {
        return earliest[project];
    }

    /** Below {@link #earliest} for a project that cannot be selected. */
    public int latest(int project) {
        return latest[project];
    }

    public boolean isMandatory(int project) {
        return portfolio.projects().get(project).decision() == Decision.INCLUDE;
    }

    public int optionCount() {
        return firstOption[npv.length];
    }

    /** A project's options run from {@code option(project, OUT)} to {@code option(project, latest)}. */
    public int option(int project, int start) {
        return firstOption[project] + (start == OUT ? 0 : start - earliest[project] + 1);
    }

    /** Steps through a project's options, from {@link #OUT} to beyond its latest start. */
    public int nextStart(int project, int start) {
        return start == OUT ? earliest[project] : start + 1;
    }

    public double value(int project, int start) {
        if (start == OUT) {
            return 0;
        }
        double value = valueByStart[project].length > 0 ? valueByStart[project][start] : npv[project] * discount[start];
        return bonus == 0
                ? value
                : value + (start == favouredStart[project] ? bonus : favouredStart[project] == OUT ? -bonus : 0);
    }

    /** Summed with compensation, so the error stays within {@link #valueNoise} however many projects there are. */
    public double value(int[] starts) {
        double sum = 0;
        double lost = 0;
        for (int project = 0; project < starts.length; project++) {
            double term = value(project, starts[project]) - lost;
            double next = sum + term;
            lost = (next - sum) - term;
            sum = next;
        }
        return sum;
    }

    /** The value if every project could have its best option: a weak bound, but one that costs nothing. */
    public double valueWithoutLimits() {
        return IntStream.range(0, projectCount())
                .mapToDouble(project -> values(project).max().orElse(0))
                .sum();
    }

    /** The value if every project had its worst option. */
    public double lowestValue() {
        return IntStream.range(0, projectCount())
                .mapToDouble(project -> values(project).min().orElse(0))
                .sum();
    }

    private DoubleStream values(int project) {
        return DoubleStream.concat(
                isMandatory(project) ? DoubleStream.empty() : DoubleStream.of(0),
                IntStream.rangeClosed(earliest[project], latest[project]).mapToDouble(start -> value(project, start)));
    }

    /** Every plan's value is a multiple of this; zero when there is no such step, as with discounting. */
    public double valueStep() {
        return valueStep;
    }

    /** The mean size of a project's value, which sets the scale of prices and temperatures; never zero. */
    public double typicalValue() {
        return typicalValue;
    }

    /** Values closer than this are equal but for floating-point error. */
    public double valueNoise() {
        return valueNoise;
    }

    public boolean isFeasible(int[] starts) {
        for (int project = 0; project < starts.length; project++) {
            int start = starts[project];
            if (start == OUT ? isMandatory(project) : start < earliest[project] || start > latest[project]) {
                return false;
            }
        }
        return links.hold(starts) && new EdgeCheck(limits, starts).allows(limits.use(starts));
    }

    public Plan toPlan(int[] starts) {
        Map<String, Integer> years = new LinkedHashMap<>();
        for (int project = 0; project < starts.length; project++) {
            if (starts[project] != OUT) {
                years.put(portfolio.projects().get(project).id(), portfolio.firstYear() + starts[project]);
            }
        }
        return new Plan(years);
    }

    /** The nearest thing to a plan made for other inputs: starts are pulled into their windows. */
    public int[] toStarts(Plan plan) {
        int[] starts = new int[projectCount()];
        for (int project = 0; project < starts.length; project++) {
            Integer year = plan.starts().get(portfolio.projects().get(project).id());
            starts[project] = year == null || latest[project] < earliest[project]
                    ? OUT
                    : Math.max(earliest[project], Math.min(latest[project], year - portfolio.firstYear()));
        }
        return starts;
    }
}
