package org.portfolioplanner.ui.plan.listing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.ui.common.Facet;
import org.portfolioplanner.ui.common.Figures;

/** How the user is looking at the plan: the search, filter, order, grouping and folds. It turns a plan into the Gantt's rows. */
@API(status = API.Status.INTERNAL)
public final class Listing {

    /** Counted in the portfolio and not in the plan, so that the picture keeps its shape from one plan to the next. */
    private static final int MOST_UNGROUPED = 100;

    private static final int MOST_UNFOLDED = 200;

    /** The most finds that are shown unfolded. */
    private static final int LONG = 60;

    private final Map<FieldValue, Boolean> folds = new HashMap<>();
    private final Set<String> everLit = new HashSet<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private String search = "";
    private Filter filter = Filter.NONE;
    private Order order = Order.CATEGORY;
    private @Nullable Spotlight spotlight;
    private boolean groupingIsChosen;
    private @Nullable Facet grouping;
    private @Nullable Boolean allFolded;

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }

    /** Folds made for another list could hide what the user is now looking for. */
    private void relisted() {
        folds.clear();
        everLit.clear();
        allFolded = null;
        changed();
    }

    public void reset() {
        order = Order.CATEGORY;
        groupingIsChosen = false;
        showAll();
    }

    public void showAll() {
        search = "";
        filter = Filter.NONE;
        spotlight = null;
        relisted();
    }

    public boolean isNarrowed() {
        return !search.isBlank() || !filter.equals(Filter.NONE) || spotlight != null;
    }

    String search() {
        return search;
    }

    void search(String text) {
        if (!text.equals(search)) {
            search = text;
            relisted();
        }
    }

    Filter filter() {
        return filter;
    }

    void filter(Filter chosen) {
        filter = chosen;
        relisted();
    }

    public Order order() {
        return order;
    }

    void sort(Order chosen) {
        order = chosen;
        changed();
    }

    /** Its users alone are listed, the greatest first. */
    public @Nullable Spotlight spotlight(PlanFacts facts) {
        if (spotlight != null && !spotlight.isIn(facts.portfolio())) {
            spotlight = null;
        }
        return spotlight;
    }

    public void toggle(Spotlight chosen) {
        spotlight = chosen.equals(spotlight) ? null : chosen;
        relisted();
    }

    /** Null for a plain list. */
    void groupBy(@Nullable Facet chosen) {
        grouping = chosen;
        groupingIsChosen = true;
        relisted();
    }

    public @Nullable Facet grouping(PlanFacts facts) {
        Portfolio portfolio = facts.portfolio();
        if (groupingIsChosen
                && (grouping == null
                        || grouping.equals(Facet.CATEGORY)
                        || portfolio.ownColumns().contains(grouping.title()))) {
            return grouping;
        }
        return portfolio.projects().size() <= MOST_UNGROUPED
                ? null
                : Classes.in(portfolio)
                        .filter(facet -> Classes.valuesOf(facet, portfolio).size() > 1)
                        .findFirst()
                        .orElse(null);
    }

    public void fold(FieldValue group, boolean folded) {
        folds.put(group, folded);
        changed();
    }

    void foldAll(boolean folded) {
        folds.clear();
        allFolded = folded;
        changed();
    }

    /** Among all projects, selected or not. */
    public List<Project> matches(PlanFacts facts) {
        Spotlight lit = spotlight(facts);
        List<String> words = Stream.of(search.toLowerCase(Locale.ROOT).split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList();
        return facts.portfolio().projects().stream()
                .filter(project -> filter.test().test(facts, project)
                        && (lit == null || isLit(project, facts))
                        && (words.isEmpty() || words.stream().allMatch(textOf(project)::contains)))
                .toList();
    }

    /** One that is moved out of the spotlight by hand, and so pinned, stays in the list to be moved further. */
    private boolean isLit(Project project, PlanFacts facts) {
        if (drawn(project, facts) != 0) {
            everLit.add(project.id());
            return true;
        }
        return everLit.contains(project.id()) && facts.pins().contains(project.id());
    }

    private static String textOf(Project project) {
        StringBuilder text = new StringBuilder(project.id() + " " + project.name() + " " + project.category());
        project.fields().values().forEach(value -> text.append(' ').append(Figures.of(value)));
        return text.toString().toLowerCase(Locale.ROOT);
    }

    /** A search finds a project even if it lost, since that answers "where is mine?". */
    public List<Line> lines(PlanFacts facts) {
        boolean reachesAll = filter.reachesAll() || !search.isBlank();
        List<Project> listed = matches(facts).stream()
                .filter(project -> reachesAll || facts.selects(project) || facts.before(project) != null)
                .toList();
        List<Project> sorted =
                spotlight == null ? order.sort(listed, facts) : Order.falling(listed, project -> drawn(project, facts));
        Facet facet = grouping(facts);
        List<Line> lines = new ArrayList<>();
        if (facet == null) {
            sorted.forEach(project -> lines.add(new Line.Item(project)));
            return lines;
        }
        for (Line.Group group : groups(facet, sorted, facts)) {
            lines.add(group);
            if (!group.folded()) {
                group.projects().forEach(project -> lines.add(new Line.Item(project)));
            }
        }
        return lines;
    }

    private List<Line.Group> groups(Facet facet, List<Project> projects, PlanFacts facts) {
        Map<FieldValue, List<Project>> members = facet.groups(projects);
        boolean isLong = isNarrowed()
                ? projects.size() > LONG
                : facts.portfolio().projects().size() > MOST_UNFOLDED;
        boolean folded = requireNonNullElse(allFolded, isLong && members.size() > 1);
        // Categories keep the order of the legend.
        Collection<FieldValue> values = facet.equals(Facet.CATEGORY) && order != Order.NAME
                ? Classes.valuesOf(facet, facts.portfolio())
                : members.keySet();
        List<Line.Group> groups = values.stream()
                .filter(members::containsKey)
                .map(value -> {
                    List<Project> own = requireNonNull(members.get(value));
                    return new Line.Group(
                            value,
                            Classes.titleOf(facet, value),
                            own,
                            spendByYear(own, facts),
                            folds.getOrDefault(value, folded));
                })
                .toList();
        return spotlight != null
                ? Order.falling(
                        groups,
                        group -> group.projects().stream()
                                .mapToDouble(project -> drawn(project, facts))
                                .sum())
                : order == Order.COST
                        ? Order.falling(groups, group -> group.total().doubleValue())
                        : groups;
    }

    private double drawn(Project project, PlanFacts facts) {
        return requireNonNull(spotlight).drawnBy(facts.option(project)).doubleValue();
    }

    private static List<BigDecimal> spendByYear(List<Project> projects, PlanFacts facts) {
        Portfolio portfolio = facts.portfolio();
        int first = portfolio.firstYear();
        List<BigDecimal> spend = new ArrayList<>(Collections.nCopies(portfolio.horizon(), BigDecimal.ZERO));
        for (Project project : projects) {
            Option option = facts.option(project);
            if (option != null) {
                for (int year = Math.max(first, option.startYear());
                        year <= Math.min(portfolio.lastYear(), option.finishYear());
                        year++) {
                    spend.set(year - first, spend.get(year - first).add(requireNonNull(option.costInYear(year))));
                }
            }
        }
        return spend;
    }
}
