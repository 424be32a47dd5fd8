package org.portfolioplanner.ui.inputs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.Column.Kind;
import org.portfolioplanner.ui.grid.ListModel;

/** The table of categories. */
final class CategoriesModel extends ListModel<Category> {
    private static final String LIMIT_HELP =
            " spend on this category over the whole horizon: an amount, or a share such as 20%. Empty means no limit.";

    CategoriesModel() {
        super("category", Place.Section.CATEGORIES, Portfolio::categories, Draft::categories);
    }

    @Override
    public List<Column> columns(Portfolio portfolio) {
        Map<String, List<Project>> members = portfolio.projects().stream()
                .filter(project -> project.decision() != Decision.EXCLUDE)
                .collect(Collectors.groupingBy(Project::category));
        Function<Category, List<Project>> projects = category -> members.getOrDefault(category.name(), List.of());
        return List.of(
                column("Category", "name", Kind.TEXT, 240, Category::name, Draft::renameCategory),
                column(
                                "Minimum",
                                "min",
                                Kind.NUMBER,
                                130,
                                Category::min,
                                replace((old, text) -> new Category(
                                        old.name(), Figures.parseLimit(text), old.max(), old.maxHighRiskShare())))
                        .explained("The least" + LIMIT_HELP),
                column(
                                "Maximum",
                                "max",
                                Kind.NUMBER,
                                130,
                                Category::max,
                                replace((old, text) -> new Category(
                                        old.name(), old.min(), Figures.parseLimit(text), old.maxHighRiskShare())))
                        .explained("The most" + LIMIT_HELP),
                column(
                                "High-risk cap",
                                "maxHighRiskShare",
                                Kind.NUMBER,
                                130,
                                category -> Cells.share(category.maxHighRiskShare()),
                                replace((old, text) ->
                                        new Category(old.name(), old.min(), old.max(), Figures.parseShare(text))))
                        .explained("The largest share of this category's own spend that may go to high-risk projects."),
                column(
                                "Projects",
                                "-",
                                Kind.AMOUNT,
                                100,
                                category -> BigDecimal.valueOf(
                                        projects.apply(category).size()),
                                null)
                        .explained("How many projects are in the category, not counting excluded ones."),
                column(
                                "Cost of all",
                                "-",
                                Kind.AMOUNT,
                                150,
                                category -> projects.apply(category).stream()
                                        .map(Project::totalCost)
                                        .reduce(BigDecimal.ZERO, BigDecimal::add),
                                null)
                        .explained("What those projects would cost together."));
    }

    @Override
    public void addRow(Draft draft) {
        draft.categories().add(new Category(unusedName(draft, "New category"), null, null, null));
    }

    @Override
    public void duplicateRow(Draft draft, int row) {
        Category original = draft.categories().get(row);
        draft.categories()
                .add(new Category(
                        unusedName(draft, original.name()),
                        original.min(),
                        original.max(),
                        original.maxHighRiskShare()));
    }

    private static String unusedName(Draft draft, String stem) {
        return Words.unusedName(
                stem, draft.categories().stream().map(Category::name).collect(Collectors.toSet()));
    }

    @Override
    public void deleteRows(Draft draft, Set<Integer> rows) {
        draft.deleteCategories(rows);
    }
}
