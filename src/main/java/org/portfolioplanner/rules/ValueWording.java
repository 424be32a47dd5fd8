package org.portfolioplanner.rules;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import org.apiguardian.api.API;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Scoring;

/** What a portfolio's value is called: an NPV or a score, as stated or on average. */
@API(status = API.Status.INTERNAL)
public final class ValueWording {
    private ValueWording() {}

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
                        || portfolio.projects().stream().anyMatch(project -> project.benefits() != null)
                ? "NPV"
                : valued.stream().allMatch(project -> BigDecimal.ONE.compareTo(requireNonNull(project.npv())) == 0)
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

    /** What a project's {@link Portfolio#worth} is called. */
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
                        .anyMatch(project -> project.npv() != null
                                || project.benefits() != null
                                || !project.npvByStart().isEmpty());
    }

    /** What one trial's result is called, which is never an average. */
    public static String outcomeTitle(Portfolio portfolio) {
        Scoring scoring = portfolio.scoring();
        return scoring == null ? "Value (NPV)" : "Score" + (scoring.timesCost() ? " × cost" : "");
    }

    static String sideTitle(boolean isComplete) {
        return isComplete ? "NPV" : "NPV where known";
    }
}
