package org.portfolioplanner.document;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.rules.Limits;

/**
 * A document open for a batch of edits, such as one paste. The lists may be changed freely; renaming and deleting go
 * through the methods, which carry the change to whatever refers to the name.
 */
public final class Draft {
    private final Document original;
    private final Portfolio.Builder settings;
    private final List<@Nullable BigDecimal> budgets;
    private final List<Category> categories;
    private final List<Resource> resources;
    private final List<Project> projects;
    private final List<Link> links;
    private final List<String> ownColumns;
    private final List<OwnLimit> limits;
    private final Map<String, Placement> placements;
    private final Set<String> pins;
    private final Map<String, String> newIds = new HashMap<>();
    private final Map<String, String> newCategoryNames = new HashMap<>();
    private final Set<String> takenIds = new HashSet<>();

    public Draft(Document document) {
        original = document;
        Portfolio portfolio = document.portfolio();
        Plan plan = document.plan();
        settings = portfolio.toBuilder();
        budgets = new ArrayList<>(portfolio.annualBudgets());
        categories = new ArrayList<>(portfolio.categories());
        resources = new ArrayList<>(portfolio.resources());
        projects = new ArrayList<>(portfolio.projects());
        links = new ArrayList<>(portfolio.links());
        ownColumns = new ArrayList<>(portfolio.ownColumns());
        limits = new ArrayList<>(portfolio.limits());
        placements = new LinkedHashMap<>(plan == null ? Map.of() : plan.placements());
        pins = new HashSet<>(document.pins());
    }

    /** The portfolio as it was before these edits. */
    public Portfolio before() {
        return original.portfolio();
    }

    /** For everything but the lists. */
    public Portfolio.Builder settings() {
        return settings;
    }

    public List<@Nullable BigDecimal> budgets() {
        return budgets;
    }

    public List<Category> categories() {
        return categories;
    }

    public List<Resource> resources() {
        return resources;
    }

    public List<Project> projects() {
        return projects;
    }

    public List<Link> links() {
        return links;
    }

    @API(status = API.Status.INTERNAL)
    public List<OwnLimit> limits() {
        return limits;
    }

    List<String> ownColumns() {
        return ownColumns;
    }

    Map<String, Placement> placements() {
        return placements;
    }

    public void changeProject(int index, UnaryOperator<Project.Builder> change) {
        projects.set(index, change.apply(projects.get(index).toBuilder()).build());
    }

    /** An ID of the form P12 that no project has. */
    public String unusedId() {
        if (takenIds.isEmpty()) {
            projects.forEach(project -> takenIds.add(project.id()));
        }
        int number = projects.size() + 1;
        while (!takenIds.add("P" + number)) {
            number++;
        }
        return "P" + number;
    }

    /** References follow at the next {@link #settle}, so that a block of IDs can be swapped in one go. */
    public void renameProject(int index, String id) {
        requireName(id, "A project needs an ID.");
        newIds.put(projects.get(index).id(), id);
        changeProject(index, project -> project.id(id));
    }

    /** References follow at the next {@link #settle}. */
    public void renameCategory(int index, String name) {
        requireName(name, "A category needs a name.");
        Category old = categories.get(index);
        newCategoryNames.put(old.name(), name);
        categories.set(index, new Category(name, old.min(), old.max(), old.maxHighRiskShare()));
    }

    /** Carries renamings through. Refuses one that would merge two projects or two categories. */
    public void settle() {
        keepRealRenamings(newIds, projects.stream().map(Project::id).toList(), "project", "ID");
        keepRealRenamings(
                newCategoryNames, categories.stream().map(Category::name).toList(), "category", "name");
        if (!newIds.isEmpty()) {
            UnaryOperator<String> renamed = id -> newIds.getOrDefault(id, id);
            References.renameProjects(this, renamed);
            Map<String, Placement> old = new LinkedHashMap<>(placements);
            placements.clear();
            old.forEach((id, placement) -> placements.put(renamed.apply(id), placement));
            List<String> renamedPins = pins.stream().map(renamed).toList();
            pins.clear();
            pins.addAll(renamedPins);
        }
        if (!newCategoryNames.isEmpty()) {
            References.renameCategories(this, name -> newCategoryNames.getOrDefault(name, name));
        }
        newIds.clear();
        newCategoryNames.clear();
        takenIds.clear();
    }

    private static void keepRealRenamings(
            Map<String, String> renamings, List<String> names, String owner, String what) {
        renamings.entrySet().removeIf(renaming -> renaming.getKey().equals(renaming.getValue()));
        if (renamings.isEmpty()) {
            return;
        }
        Set<String> given = new HashSet<>(renamings.values());
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name) && given.contains(name)) {
                throw new RefusedEditException(
                        "Another " + owner + " has the " + what + " \"" + name + "\". Choose a different one.");
            }
        }
        // When one of two duplicates is renamed, references stay with the other.
        renamings.keySet().removeIf(old -> seen.contains(old) && !given.contains(old));
    }

    /** Also removes their dependencies, their places in groups and limits, and their part of the plan. */
    public void deleteProjects(Set<Integer> indices) {
        Set<String> gone =
                indices.stream().map(index -> projects.get(index).id()).collect(Collectors.toCollection(HashSet::new));
        removeAll(projects, indices);
        projects.forEach(project -> gone.remove(project.id()));
        References.dropProjects(this, gone);
        placements.keySet().removeAll(gone);
        pins.removeAll(gone);
    }

    /** Their projects stay, with no category. */
    public void deleteCategories(Set<Integer> indices) {
        Set<String> gone = indices.stream()
                .map(index -> categories.get(index).name())
                .collect(Collectors.toCollection(HashSet::new));
        removeAll(categories, indices);
        categories.forEach(category -> gone.remove(category.name()));
        References.dropCategories(this, gone);
    }

    public void addResource(String name) {
        requireNewResource(name);
        resources.add(new Resource(
                name, Collections.nCopies(budgets.size() * before().calendar().periodsPerYear(), null)));
    }

    public void renameResource(int index, String name) {
        requireNewResource(name);
        Resource old =
                resources.set(index, new Resource(name, resources.get(index).capacity()));
        References.moveResource(this, old.name(), name);
    }

    public void deleteResource(int index) {
        References.moveResource(this, resources.remove(index).name(), null);
    }

    private void requireNewResource(String name) {
        requireName(name, "A resource needs a name.");
        if (resources.stream().anyMatch(resource -> resource.name().equals(name))) {
            throw new RefusedEditException(
                    "There is already a resource named \"" + name + "\". Choose a different name.");
        }
    }

    /**
     * Rebuilds the budgets and capacities from these years of the present ones; -1 gives a year with no limits. In a plan of
     * shorter periods, a capacity holds until it is changed, and so runs on into such a year.
     */
    public void rearrangeYears(List<Integer> sources) {
        if (sources.isEmpty() || sources.size() > Limits.YEARS) {
            throw new RefusedEditException("The horizon must be from 1 to " + Limits.YEARS + " years.");
        }
        SizeLimits.requirePeriods(sources.size(), before().calendar());
        List<@Nullable BigDecimal> rearranged = pick(budgets, sources, 1);
        budgets.clear();
        budgets.addAll(rearranged);
        resources.replaceAll(resource -> new Resource(
                resource.name(),
                pick(resource.capacity(), sources, before().calendar().periodsPerYear())));
    }

    public void setHorizon(int years) {
        rearrangeYears(
                IntStream.range(0, Math.min(years, Limits.YEARS + 1)).boxed().toList());
    }

    private static List<@Nullable BigDecimal> pick(
            List<@Nullable BigDecimal> values, List<Integer> years, int perYear) {
        List<@Nullable BigDecimal> picked = new ArrayList<>();
        for (int year : years) {
            for (int period = year * perYear; period < (year + 1) * perYear; period++) {
                picked.add(
                        period >= 0 && period < values.size()
                                ? values.get(period)
                                : perYear > 1 && !picked.isEmpty() ? picked.get(picked.size() - 1) : null);
            }
        }
        return picked;
    }

    public static <T> void removeAll(List<T> list, Set<Integer> indices) {
        List<T> kept = IntStream.range(0, list.size())
                .filter(index -> !indices.contains(index))
                .mapToObj(list::get)
                .toList();
        list.clear();
        list.addAll(kept);
    }

    private static void requireName(String name, String refusal) {
        if (name.isBlank()) {
            throw new RefusedEditException(refusal);
        }
    }

    public Document build() {
        settle();
        SizeLimits.requireRows(projects.size(), Limits.PROJECTS, "projects");
        SizeLimits.requireRows(limits.size(), Limits.OWN_LIMITS, "limits");
        Portfolio portfolio = settings.annualBudgets(budgets)
                .categories(categories)
                .resources(resources)
                .projects(projects)
                .links(links)
                .ownColumns(ownColumns)
                .limits(limits)
                .build();
        return original.withPortfolio(portfolio)
                .withPlan(original.plan() == null ? null : Plan.placing(placements))
                .withPins(pins);
    }
}
