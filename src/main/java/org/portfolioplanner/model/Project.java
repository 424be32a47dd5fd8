package org.portfolioplanner.model;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A proposed project. Costs and resource uses count years from its own start. A null NPV or cost is not known yet; an
 * empty name or category means it has none. {@code fields} are the user's own columns, by title; a blank one is absent.
 *
 * @param npvByStart the value of starting in a calendar year, which is not discounted further
 */
public record Project(
        String id,
        String name,
        String category,
        @Nullable BigDecimal npv,
        List<@Nullable BigDecimal> costs,
        @Nullable BigDecimal risk,
        @Nullable Boolean highRisk,
        Decision decision,
        @Nullable Integer earliestStart,
        @Nullable Integer latestStart,
        Map<String, List<BigDecimal>> uses,
        @API(status = API.Status.INTERNAL) Map<String, FieldValue> fields,
        @API(status = API.Status.INTERNAL) Map<Integer, BigDecimal> npvByStart,
        @API(status = API.Status.INTERNAL) Outlook outlook) {

    public Project {
        npv = Decimals.canonicalOrNull(npv);
        costs = Decimals.canonicalWithGaps(costs);
        risk = Decimals.canonicalOrNull(risk);
        uses = canonical(uses);
        fields = Fields.copyOf(fields);
        Map<Integer, BigDecimal> byStart = new TreeMap<>();
        npvByStart.forEach((year, value) -> byStart.put(year, Decimals.canonical(value)));
        npvByStart = byStart.isEmpty() ? Map.of() : Collections.unmodifiableMap(byStart);
    }

    public Project(
            String id,
            String name,
            String category,
            @Nullable BigDecimal npv,
            List<@Nullable BigDecimal> costs,
            @Nullable BigDecimal risk,
            @Nullable Boolean highRisk,
            Decision decision,
            @Nullable Integer earliestStart,
            @Nullable Integer latestStart,
            Map<String, List<BigDecimal>> uses) {
        this(
                id,
                name,
                category,
                npv,
                costs,
                risk,
                highRisk,
                decision,
                earliestStart,
                latestStart,
                uses,
                Map.of(),
                Map.of(),
                Outlook.USUAL);
    }

    private static Map<String, List<BigDecimal>> canonical(Map<String, List<BigDecimal>> uses) {
        Map<String, List<BigDecimal>> copy = new LinkedHashMap<>();
        uses.forEach((resource, amounts) -> {
            if (!amounts.isEmpty()) {
                copy.put(resource, amounts.stream().map(Decimals::canonical).toList());
            }
        });
        return Collections.unmodifiableMap(copy);
    }

    public int duration() {
        return costs.size();
    }

    /** The cost in the project's own year {@code index}, from 0; a cost not known yet counts as zero. */
    public BigDecimal cost(int index) {
        return requireNonNullElse(costs.get(index), BigDecimal.ZERO);
    }

    public BigDecimal totalCost() {
        BigDecimal total = BigDecimal.ZERO;
        for (int index = 0; index < costs.size(); index++) {
            total = total.add(cost(index));
        }
        return total;
    }

    @API(status = API.Status.INTERNAL)
    public boolean hasKnownCosts() {
        return !costs.contains(null);
    }

    /** Those that are known, for questions of size and sign. When they fall is for an {@link Option} to say. */
    @API(status = API.Status.INTERNAL)
    public Stream<BigDecimal> knownCosts() {
        return costs.stream().filter(Objects::nonNull);
    }

    /** Its known costs, and its uses of every resource. */
    @API(status = API.Status.INTERNAL)
    public Stream<BigDecimal> amounts() {
        return Stream.concat(knownCosts(), uses.values().stream().flatMap(List::stream));
    }

    public List<BigDecimal> use(String resource) {
        return uses.getOrDefault(resource, List.of());
    }

    /** The name, or the ID where there is none. */
    public String title() {
        return name.isBlank() ? id : name;
    }

    /** The project as messages name it: "Gripper (P1)". */
    public String label() {
        return name.isBlank() || name.equals(id) ? id : name + " (" + id + ")";
    }

    public static Builder builder(String id) {
        return new Builder(id);
    }

    public Builder toBuilder() {
        return builder(id)
                .name(name)
                .category(category)
                .npv(npv)
                .costs(costs)
                .risk(risk)
                .highRisk(highRisk)
                .decision(decision)
                .earliestStart(earliestStart)
                .latestStart(latestStart)
                .uses(uses)
                .fields(fields)
                .npvByStart(npvByStart)
                .outlook(outlook);
    }

    /** Sets a project's fields by name; those left alone take the file format's defaults. */
    public static final class Builder {
        private String id;
        private String name = "";
        private String category = "";
        private @Nullable BigDecimal npv;
        private List<@Nullable BigDecimal> costs = List.of();
        private @Nullable BigDecimal risk;
        private @Nullable Boolean highRisk;
        private Decision decision = Decision.OPTIONAL;
        private @Nullable Integer earliestStart;
        private @Nullable Integer latestStart;
        private Map<String, List<BigDecimal>> uses = Map.of();
        private Map<String, FieldValue> fields = Map.of();
        private Map<Integer, BigDecimal> npvByStart = Map.of();
        private Outlook outlook = Outlook.USUAL;

        private Builder(String id) {
            this.id = id;
        }

        public Builder id(String id) {
            this.id = id;
            return this;
        }

        public Builder name(String name) {
            this.name = name;
            return this;
        }

        public Builder category(String category) {
            this.category = category;
            return this;
        }

        public Builder npv(@Nullable BigDecimal npv) {
            this.npv = npv;
            return this;
        }

        public Builder costs(List<@Nullable BigDecimal> costs) {
            this.costs = costs;
            return this;
        }

        public Builder risk(@Nullable BigDecimal risk) {
            this.risk = risk;
            return this;
        }

        public Builder highRisk(@Nullable Boolean highRisk) {
            this.highRisk = highRisk;
            return this;
        }

        public Builder decision(Decision decision) {
            this.decision = decision;
            return this;
        }

        public Builder earliestStart(@Nullable Integer earliestStart) {
            this.earliestStart = earliestStart;
            return this;
        }

        public Builder latestStart(@Nullable Integer latestStart) {
            this.latestStart = latestStart;
            return this;
        }

        public Builder uses(Map<String, List<BigDecimal>> uses) {
            this.uses = uses;
            return this;
        }

        @API(status = API.Status.INTERNAL)
        public Builder fields(Map<String, FieldValue> fields) {
            this.fields = fields;
            return this;
        }

        @API(status = API.Status.INTERNAL)
        public Builder npvByStart(Map<Integer, BigDecimal> npvByStart) {
            this.npvByStart = npvByStart;
            return this;
        }

        @API(status = API.Status.INTERNAL)
        public Builder outlook(Outlook outlook) {
            this.outlook = outlook;
            return this;
        }

        public Project build() {
            return new Project(
                    id,
                    name,
                    category,
                    npv,
                    costs,
                    risk,
                    highRisk,
                    decision,
                    earliestStart,
                    latestStart,
                    uses,
                    fields,
                    npvByStart,
                    outlook);
        }
    }
}
