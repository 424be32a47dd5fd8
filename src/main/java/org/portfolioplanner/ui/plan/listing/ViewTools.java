package org.portfolioplanner.ui.plan.listing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.ui.common.Facet;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Workspace;

/** The controls for looking at the plan, none of which changes it. */
@API(status = API.Status.INTERNAL)
public final class ViewTools {
    private static final double WIDEST_MENU = 150;

    private final Workspace workspace;
    private final Listing listing;
    private final Baseline baseline;
    private final Runnable changed;
    private final ViewSwitch views;
    private final TextField search = Widgets.styled(new TextField(), Styles.SMALL);
    private final MenuButton filter = menu("plan-filter", this::filters);
    private final MenuButton group = menu("plan-group", this::groupings);
    private final MenuButton sort = menu("plan-sort", facts -> orders());
    private final MenuButton compare = menu("plan-compare", facts -> baselines());
    private final MenuButton against = menu("plan-against", facts -> axes());
    private final Button showAll;
    private final HBox row;
    private @Nullable PlanFacts shown;
    private boolean againstRisk;

    /** {@code changed} is for what the listing does not hold; {@code enter} leads from the search to its first find. */
    public ViewTools(Workspace workspace, Listing listing, Baseline baseline, Runnable changed, Runnable enter) {
        this.workspace = workspace;
        this.listing = listing;
        this.baseline = baseline;
        this.changed = changed;
        views = new ViewSwitch(changed);
        workspace.onOpen(views::reset);
        search.setId("search");
        search.setPromptText("Find a project");
        search.setAccessibleText("Find a project");
        search.setMinWidth(100);
        search.setPrefWidth(140);
        search.textProperty().addListener((property, old, text) -> listing.search(text));
        search.setOnAction(event -> enter.run());
        showAll = Widgets.button("show-all", "Show all", listing::showAll, Styles.SMALL, Styles.FLAT, Styles.ACCENT);
        row = Widgets.row(views.node(), search, filter, group, sort, compare, against, showAll);
        row.setSpacing(6);
    }

    public Node node() {
        return row;
    }

    public ViewSwitch.View view() {
        return views.chosen();
    }

    public boolean isAgainstRisk() {
        return againstRisk && against.isVisible();
    }

    public void show(PlanFacts facts) {
        shown = facts;
        views.show(facts.portfolio());
        Facet grouping = listing.grouping(facts);
        Scenario scenario = baseline.chosen();
        workspace.groupBy(grouping == null || grouping.equals(Facet.CATEGORY) ? null : grouping.title());
        if (!search.getText().equals(listing.search())) {
            search.setText(listing.search());
        }
        label(
                filter,
                "Filter",
                listing.filter().equals(Filter.NONE) ? null : listing.filter().title());
        label(group, "Group", grouping == null ? null : "By " + grouping.title());
        label(
                sort,
                "Sort",
                listing.order() == Order.CATEGORY
                        ? null
                        : "Sort: " + listing.order().title());
        label(compare, "Compare", scenario == null ? null : "Grey: " + scenario.name());
        against.setText(againstRisk ? "Against risk" : "Against cost");
        Stream.of(group, sort, compare).forEach(menu -> Widgets.show(menu, view() == ViewSwitch.View.TIMELINE));
        Stream.of(search, filter).forEach(control -> Widgets.show(control, view() != ViewSwitch.View.CASH_FLOW));
        sort.setDisable(listing.spotlight(facts) != null);
        Widgets.show(
                against,
                view() == ViewSwitch.View.BUBBLES
                        && facts.portfolio().projects().stream().anyMatch(project -> project.risk() != null));
        Widgets.show(showAll, listing.isNarrowed() && search.isVisible());
    }

    private static void label(MenuButton menu, String purpose, @Nullable String choice) {
        menu.setText(requireNonNullElse(choice, purpose));
        menu.setAccessibleText(choice == null ? purpose : purpose + ", " + choice);
        menu.setMinWidth(choice == null ? Region.USE_PREF_SIZE : 70);
    }

    /** Filled as it opens, since listing a column's values means reading every project. */
    private MenuButton menu(String id, Function<PlanFacts, List<MenuItem>> items) {
        MenuButton menu = Widgets.styled(new MenuButton(), Styles.SMALL);
        menu.setId(id);
        menu.setMnemonicParsing(false);
        menu.setMaxWidth(WIDEST_MENU);
        menu.setOnShowing(event -> menu.getItems().setAll(items.apply(requireNonNull(shown))));
        return menu;
    }

    private List<MenuItem> filters(PlanFacts facts) {
        List<MenuItem> items = new ArrayList<>();
        Filter.USUAL.forEach(each -> items.add(item(each)));
        if (facts.baseline() != null) {
            items.add(item(Filter.CHANGED));
        }
        items.add(new SeparatorMenuItem());
        Classes.in(facts.portfolio()).forEach(facet -> {
            List<FieldValue> values = Classes.valuesOf(facet, facts.portfolio());
            if (values.size() > 1) {
                Menu menu = new Menu(facet.title());
                menu.setMnemonicParsing(false);
                values.forEach(value -> menu.getItems().add(item(Filter.of(facet, value))));
                items.add(menu);
            }
        });
        return items;
    }

    private MenuItem item(Filter each) {
        return Widgets.option(each.title(), each.title().equals(listing.filter().title()), () -> listing.filter(each));
    }

    private List<MenuItem> groupings(PlanFacts facts) {
        Facet now = listing.grouping(facts);
        List<MenuItem> items = new ArrayList<>();
        if (now != null) {
            items.addAll(List.of(
                    Widgets.item("Fold all", () -> listing.foldAll(true)),
                    Widgets.item("Open all", () -> listing.foldAll(false)),
                    new SeparatorMenuItem()));
        }
        items.add(Widgets.option("No groups", now == null, () -> listing.groupBy(null)));
        Classes.in(facts.portfolio())
                .forEach(facet ->
                        items.add(Widgets.option(facet.title(), facet.equals(now), () -> listing.groupBy(facet))));
        return items;
    }

    private List<MenuItem> orders() {
        return Stream.of(Order.values())
                .map(order -> Widgets.option(order.title(), order == listing.order(), () -> listing.sort(order)))
                .toList();
    }

    private List<MenuItem> baselines() {
        List<MenuItem> items = new ArrayList<>();
        items.add(Widgets.option("No grey bars", baseline.chosen() == null, () -> compareWith(null)));
        baseline.candidates()
                .forEach(scenario -> items.add(Widgets.option(
                        workspace.state().titleOf(scenario),
                        scenario.equals(baseline.chosen()),
                        () -> compareWith(scenario))));
        items.addAll(List.of(
                new SeparatorMenuItem(), Widgets.item("Keep this plan as the approved one", baseline::approve)));
        return items;
    }

    private void compareWith(@Nullable Scenario scenario) {
        baseline.choose(scenario);
        changed.run();
    }

    private List<MenuItem> axes() {
        return Stream.of(false, true)
                .map(risk -> Widgets.option(risk ? "Risk" : "Cost", risk == againstRisk, () -> {
                    againstRisk = risk;
                    changed.run();
                }))
                .toList();
    }
}
