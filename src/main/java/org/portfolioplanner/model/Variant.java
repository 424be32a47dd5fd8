package org.portfolioplanner.model;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Another way to do a project. What it gives replaces the project's own; null leaves that as it is. */
@API(status = API.Status.INTERNAL)
public record Variant(
        String name,
        @Nullable List<@Nullable BigDecimal> costs,
        @Nullable Map<String, List<BigDecimal>> uses,
        @Nullable BigDecimal npv,
        @Nullable Benefits benefits,
        Map<String, FieldValue> fields) {

    public Variant {
        costs = costs == null ? null : Decimals.canonicalWithGaps(costs);
        uses = uses == null ? null : Decimals.canonicalUses(uses);
        npv = Decimals.canonicalOrNull(npv);
        fields = Fields.copyOf(fields);
    }

    /** One that differs in nothing yet. */
    public static Variant named(String name) {
        return new Variant(name, null, null, null, null, Map.of());
    }

    /** The variant that {@link #applyTo} turns the project into the other. It holds only what differs. */
    public static Variant between(String name, Project project, Project other) {
        boolean sameValue =
                Objects.compare(project.npv(), other.npv(), Comparator.nullsFirst(BigDecimal::compareTo)) == 0
                        && Objects.equals(project.benefits(), other.benefits());
        Map<String, FieldValue> fields = new LinkedHashMap<>(other.fields());
        fields.entrySet()
                .removeIf(field -> field.getValue().equals(project.fields().get(field.getKey())));
        return new Variant(
                name,
                project.costs().equals(other.costs()) ? null : other.costs(),
                project.uses().equals(other.uses()) ? null : other.uses(),
                sameValue ? null : other.npv(),
                sameValue ? null : other.benefits(),
                fields);
    }

    public boolean hasOwnValue() {
        return npv != null || benefits != null;
    }

    /** The project as it is when done this way. That has no variants of its own. */
    public Project applyTo(Project project) {
        Map<String, FieldValue> merged = new LinkedHashMap<>(project.fields());
        merged.putAll(fields);
        Project.Builder way = project.toBuilder()
                .costs(requireNonNullElse(costs, project.costs()))
                .uses(requireNonNullElse(uses, project.uses()))
                .fields(merged)
                .ways(project.ways().withVariants(List.of()));
        return (hasOwnValue() ? way.npv(npv).benefits(benefits).npvByStart(Map.of()) : way).build();
    }
}
