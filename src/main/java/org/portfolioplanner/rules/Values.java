package org.portfolioplanner.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scoring;
import org.portfolioplanner.model.Uncertainty;

/** What a portfolio's projects are worth: by NPV or score, at each start, as stated or on average. */
@API(status = API.Status.INTERNAL)
public final class Values {
    private static final MathContext PRECISION = MathContext.DECIMAL128;

    private final Portfolio portfolio;
    private final Map<Integer, BigDecimal> growthByYear = new ConcurrentHashMap<>();

    public Values(Portfolio portfolio) {
        this.portfolio = portfolio;
    }

    /** What the value is called in a heading. */
    public static String title(Portfolio portfolio) {
        Scoring scoring = portfolio.scoring();
        boolean expected = portfolio.uncertainty().expectedValue();
        return scoring == null
                ? (expected ? "Expected value (NPV)" : "Value (NPV)")
                : (expected ? "Expected score" : "Score") + (scoring.timesCost() ? " × cost" : "");
    }

    /** The {@link #title} above a plan's own figure. An import may have put a count, or one of the list's columns, in the place of an NPV. */
    @API(status = API.Status.INTERNAL)
    public static String heading(Portfolio portfolio, String unit) {
        List<Project> valued = portfolio.projects().stream()
                .filter(project -> project.npv() != null)
                .toList();
        String source = valued.size() < 2
                ? "NPV"
                : valued.stream().allMatch(project -> BigDecimal.ONE.equals(project.npv()))
                        ? "1 a project"
                        : portfolio.ownColumns().stream()
                                .filter(column -> valued.stream()
                                        .allMatch(project -> FieldValue.of(requireNonNull(project.npv()))
                                                .equals(project.fields().get(column))))
                                .findFirst()
                                .orElse("NPV");
        return title(portfolio).replace("NPV", source)
                + (portfolio.scoring() == null && source.equals("NPV") ? unit : "");
    }

    /** What a project's {@link #worth} is called. */
    public static String worthTitle(Portfolio portfolio) {
        Scoring scoring = portfolio.scoring();
        return scoring == null ? "NPV" : scoring.timesCost() ? "Score × cost" : "Score";
    }

    /** What a column of values at the planned starts is called. */
    public static String shortTitle(Portfolio portfolio) {
        return portfolio.scoring() == null ? "Value" : title(portfolio);
    }

    /** Whether a score is the value, but projects have an NPV too. */
    public static boolean hasBoth(Portfolio portfolio) {
        return portfolio.scoring() != null
                && portfolio.projects().stream()
                        .anyMatch(project ->
                                project.npv() != null || !project.npvByStart().isEmpty());
    }

    /** What one trial's result is called, which is never an average. */
    public static String outcomeTitle(Portfolio portfolio) {
        Scoring scoring = portfolio.scoring();
        return scoring == null ? "Value (NPV)" : "Score" + (scoring.timesCost() ? " × cost" : "");
    }

    /** The stated NPV or score for a start in the first year; null if it is not known. */
    public @Nullable BigDecimal worth(Project project) {
        Scoring scoring = portfolio.scoring();
        return scoring == null ? project.npv() : scoring.worth(project);
    }

    /** Whether it has a value at every start that it could have. */
    public boolean isKnown(Project project) {
        return worth(project) != null
                || (portfolio.scoring() == null
                        && !project.npvByStart().isEmpty()
                        && IntStream.rangeClosed(portfolio.firstStart(project), portfolio.lastStart(project))
                                .allMatch(project.npvByStart()::containsKey));
    }

    /** Whether its value at any start is simply its {@link #worth}, discounted. */
    public boolean isPlain(Project project) {
        return (portfolio.scoring() != null || project.npvByStart().isEmpty())
                && !(portfolio.uncertainty().expectedValue()
                        && portfolio.uncertainty().affects(project));
    }

    /** What the plan maximises. A value that is not known counts as zero. */
    public BigDecimal at(Project project, int start) {
        BigDecimal stated = statedAt(project, start);
        Uncertainty uncertainty = portfolio.uncertainty();
        if (!uncertainty.expectedValue() || !uncertainty.affects(project)) {
            return stated;
        }
        BigDecimal success = project.outlook().success();
        if (portfolio.scoring() != null) {
            return stated.multiply(success, PRECISION);
        }
        BigDecimal cost = presentCost(project, start);
        return success.multiply(uncertainty.benefitRangeOf(project).mean())
                .multiply(stated.add(cost))
                .subtract(uncertainty.costRangeOf(project).mean().multiply(cost), PRECISION);
    }

    public BigDecimal statedAt(Project project, int start) {
        BigDecimal named = portfolio.scoring() == null ? project.npvByStart().get(start) : null;
        return named != null ? named : discounted(requireNonNullElse(worth(project), BigDecimal.ZERO), start);
    }

    /** Its costs, discounted to the first year. */
    public BigDecimal presentCost(Project project, int start) {
        return IntStream.range(0, project.duration())
                .mapToObj(age -> discounted(project.cost(age), start + age))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    BigDecimal discounted(BigDecimal amount, int year) {
        return portfolio.discountRate().signum() == 0
                ? amount
                : amount.divide(
                        growthByYear.computeIfAbsent(
                                year,
                                each -> BigDecimal.ONE
                                        .add(portfolio.discountRate())
                                        .pow(year - portfolio.firstYear(), PRECISION)),
                        PRECISION);
    }
}
