package org.portfolioplanner.solver.paper;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.SpendLimit;

/** Makes random portfolios as the paper's section IV.1 describes. */
public final class PaperRecipe {
    private static final int FIRST_YEAR = 2027;
    private static final int HORIZON = 8;
    private static final int HIGHEST_YEARLY_COST = 200;
    private static final BigDecimal HIGH_RISK_CAP = new BigDecimal("0.5");

    // Random's sequence is fixed by its specification, so a seed gives one portfolio on every JDK.
    private final Random random;

    private PaperRecipe(long seed) {
        random = new Random(seed);
    }

    public static Portfolio generate(int categoryCount, int projectsPerCategory, long seed) {
        PaperRecipe recipe = new PaperRecipe(seed);
        List<Category> categories = new ArrayList<>();
        List<Project> projects = new ArrayList<>();
        long totalCost = 0;
        for (int number = 1; number <= categoryCount; number++) {
            String category = "Category " + number;
            long categoryCost = 0;
            for (int member = 0; member < projectsPerCategory; member++) {
                Project project = recipe.project("P" + (projects.size() + 1), category);
                projects.add(project);
                categoryCost += project.totalCost().longValue();
            }
            categories.add(new Category(
                    category, null, SpendLimit.amount(recipe.part(categoryCost, 0.7, 0.9)), HIGH_RISK_CAP));
            totalCost += categoryCost;
        }
        List<@Nullable BigDecimal> budgets = new ArrayList<>();
        for (int year = 0; year < HORIZON; year++) {
            budgets.add(recipe.part(totalCost, 0.1, 0.2));
        }
        return Portfolio.builder(FIRST_YEAR)
                .name("Paper recipe, " + projects.size() + " projects, seed " + seed)
                .currency("kUSD")
                .annualBudgets(budgets)
                .maxHighRiskShare(HIGH_RISK_CAP)
                .categories(categories)
                .projects(projects)
                .build();
    }

    private Project project(String id, String category) {
        List<@Nullable BigDecimal> costs = new ArrayList<>();
        for (int years = part(HORIZON, 0.3, 1).intValue(); years > 0; years--) {
            costs.add(part(HIGHEST_YEARLY_COST, 0.3, 1));
        }
        Project costed = Project.builder(id).category(category).costs(costs).build();
        // The paper only says that NPV grows with cost; its results suggest about 0.45 of cost.
        return costed.toBuilder()
                .npv(part(costed.totalCost().longValue(), 0.2, 0.7))
                .risk(BigDecimal.valueOf(random.nextInt(101), 2))
                .build();
    }

    private BigDecimal part(long whole, double least, double most) {
        return BigDecimal.valueOf(Math.round((double) whole * (least + (most - least) * random.nextDouble())));
    }
}
