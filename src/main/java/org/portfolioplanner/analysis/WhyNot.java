package org.portfolioplanner.analysis;

import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.portfolioplanner.analysis.reasons.Reasons;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;

/** Prices a project's fate by planning again with it reversed. */
public final class WhyNot {
    /** Discounted values of equal plans can differ in their last digits. */
    @API(status = API.Status.INTERNAL)
    public static final int VALUE_SCALE = 12;

    private final Portfolio portfolio;
    private final Plan plan;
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
    }

    public Explanation explain(Project project, Inquiry inquiry) {
        return explainAll(List.of(project), inquiry, answer -> {}).get(0);
    }

    /**
     * Answers for all the projects first, and then improves and proves the answers while there is time.
     *
     * @param listener is told each answer and each improvement of it, one at a time but on any thread
     * @return an answer for each project in order, which has no plan and is not proven if the time did not reach it
     */
    @API(status = API.Status.INTERNAL)
    public List<Explanation> explainAll(List<Project> projects, Inquiry inquiry, Consumer<Explanation> listener) {
        return new Reasons(portfolio, plan, planIsBest, listener).find(projects, inquiry);
    }
}
