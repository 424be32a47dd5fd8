package org.portfolioplanner.document;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.model.Ways;

/** Edits of a project's other ways, which keep the fixed way and the plan in step. Both are given by position. */
@API(status = API.Status.INTERNAL)
public final class VariantEdits {
    private VariantEdits() {}

    /** Adds one with the pattern's figures after the others. The name must be free. */
    public static void add(Draft draft, int project, Variant pattern, String name) {
        Ways ways = draft.projects().get(project).ways();
        List<Variant> variants = new ArrayList<>(ways.variants());
        variants.add(named(pattern, name));
        draft.changeProject(project, changed -> changed.ways(ways.withVariants(variants)));
    }

    /** Changes the project's figures as they are in that way, and keeps what then differs. */
    public static void change(Draft draft, int project, int variant, UnaryOperator<Project> change) {
        Project whole = draft.projects().get(project);
        Variant old = whole.ways().variants().get(variant);
        Project before = old.applyTo(whole);
        Project after = change.apply(before);
        if (!after.equals(before)) {
            draft.changeProject(
                    project,
                    changed -> changed.ways(with(whole.ways(), variant, Variant.between(old.name(), whole, after))));
        }
    }

    public static void rename(Draft draft, int project, int variant, String name) {
        Ways ways = draft.projects().get(project).ways();
        Variant old = ways.variants().get(variant);
        if (name.isBlank()) {
            throw new RefusedEditException("A way needs a name, such as Bought in. To remove it, delete its row.");
        }
        if (!name.equals(old.name()) && ways.variant(name) != null) {
            throw new RefusedEditException(
                    "This project already has a way named \"" + name + "\". Choose a different name.");
        }
        replace(draft, project, with(ways, variant, named(old, name)), old.name(), name);
    }

    /** A plan that chose it takes the project as it is. */
    public static void delete(Draft draft, int project, int variant) {
        Ways ways = draft.projects().get(project).ways();
        List<Variant> variants = new ArrayList<>(ways.variants());
        String name = variants.remove(variant).name();
        replace(draft, project, ways.withVariants(variants), name, null);
    }

    private static void replace(Draft draft, int project, Ways ways, String oldName, @Nullable String newName) {
        // Where a file gave two ways one name, references stay with the other.
        boolean isGone = ways.variant(oldName) == null;
        draft.changeProject(
                project,
                changed -> changed.ways(
                        isGone && oldName.equals(ways.fixedVariant())
                                ? ways.fixing(newName, ways.fixedShare())
                                : ways));
        draft.placements()
                .computeIfPresent(
                        draft.projects().get(project).id(),
                        (id, placement) -> isGone && placement.variant().equals(oldName)
                                ? new Placement(placement.start(), requireNonNullElse(newName, ""), placement.share())
                                : placement);
    }

    private static Ways with(Ways ways, int position, Variant variant) {
        List<Variant> variants = new ArrayList<>(ways.variants());
        variants.set(position, variant);
        return ways.withVariants(variants);
    }

    private static Variant named(Variant variant, String name) {
        return new Variant(name, variant.costs(), variant.uses(), variant.npv(), variant.benefits(), variant.fields());
    }
}
