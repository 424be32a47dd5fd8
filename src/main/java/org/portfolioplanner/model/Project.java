package org.portfolioplanner.model;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A proposed project. Costs and resource uses count periods from its own start. A null NPV or cost is not known yet; an
 * empty name or category means it has none. {@code fields} are the user's own columns, by title; a blank one is absent.
 *
 * @param npvByStart the value of starting in a year or a period, which is not discounted further
 * @param benefits where it has them, they replace its NPV
 * @param pricedFor the last year of a start for which its costs are right; null for the first year of the plan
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
        @API(status = API.Status.INTERNAL) TimeWindow window,
        Map<String, List<BigDecimal>> uses,
        @API(status = API.Status.INTERNAL) Map<String, FieldValue> fields,
        @API(status = API.Status.INTERNAL) Map<When, BigDecimal> npvByStart,
        @API(status = API.Status.INTERNAL) Outlook outlook,
        @API(status = API.Status.INTERNAL) @Nullable Benefits benefits,
        @API(status = API.Status.INTERNAL) @Nullable Integer pricedFor,
        @API(status = API.Status.INTERNAL) Ways ways) {

    public Project {
        npv = Decimals.canonicalOrNull(npv);
        costs = Decimals.canonicalWithGaps(costs);
        risk = Decimals.canonicalOrNull(risk);
        uses = Decimals.canonicalUses(uses);
        fields = Fields.copyOf(fields);
        Map<When, BigDecimal> byStart = new TreeMap<>();
        npvByStart.forEach((start, value) -> byStart.put(start, Decimals.canonical(value)));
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
                new TimeWindow(When.ofNullable(earliestStart), When.ofNullable(latestStart), null),
                uses,
                Map.of(),
                Map.of(),
                Outlook.USUAL,
                null,
                null,
                Ways.ONE);
    }

    /** A view of the window in whole years. */
    public @Nullable Integer earliestStart() {
        return yearOf(window.earliestStart());
    }

    /** A view of the window in whole years. */
    public @Nullable Integer latestStart() {
        return yearOf(window.latestStart());
    }

    private static @Nullable Integer yearOf(@Nullable When when) {
        return when == null ? null : when.year();
    }

    /** With a variant's figures; itself for "", and for a name that it does not have. */
    @API(status = API.Status.INTERNAL)
    public Project as(String variant) {
        Variant found = variant.isEmpty() ? null : ways.variant(variant);
        return found == null ? this : found.applyTo(this);
    }

    /** Itself, then with the figures of each variant. */
    @API(status = API.Status.INTERNAL)
    public Stream<Project> inEachWay() {
        return Stream.concat(Stream.of(this), ways.variants().stream().map(variant -> variant.applyTo(this)));
    }

    /** Mandatory, with this placement as its only option. */
    @API(status = API.Status.INTERNAL)
    public Project fixedAt(Placement placement) {
        return toBuilder()
                .decision(Decision.INCLUDE)
                .window(window.startingIn(placement.start()))
                .ways(ways.fixing(placement.variant(), placement.share()))
                .build();
    }

    /** In periods. */
    public int duration() {
        return costs.size();
    }

    /** The cost in the project's own period {@code index}, from 0; a cost not known yet counts as zero. */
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

    /** Those, and its numbers in these own columns. */
    @API(status = API.Status.INTERNAL)
    public Stream<BigDecimal> amounts(Collection<String> columns) {
        return Stream.concat(
                amounts(),
                columns.stream()
                        .map(fields::get)
                        .filter(Objects::nonNull)
                        .map(FieldValue::number)
                        .filter(Objects::nonNull));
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
                .window(window)
                .uses(uses)
                .fields(fields)
                .npvByStart(npvByStart)
                .outlook(outlook)
                .benefits(benefits)
                .pricedFor(pricedFor)
                .ways(ways);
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
        private TimeWindow window = TimeWindow.OPEN;
        private Map<String, List<BigDecimal>> uses = Map.of();
        private Map<String, FieldValue> fields = Map.of();
        private Map<When, BigDecimal> npvByStart = Map.of();
        private Outlook outlook = Outlook.USUAL;
        private @Nullable Benefits benefits;
        private @Nullable Integer pricedFor;
        private Ways ways = Ways.ONE;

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
            return window(window.withEarliestStart(When.ofNullable(earliestStart)));
        }

        public Builder latestStart(@Nullable Integer latestStart) {
            return window(window.withLatestStart(When.ofNullable(latestStart)));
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
        public Builder npvByStart(Map<When, BigDecimal> npvByStart) {
            this.npvByStart = npvByStart;
            return this;
        }

        @API(status = API.Status.INTERNAL)
        public Builder outlook(Outlook outlook) {
            this.outlook = outlook;
            return this;
        }

        @API(status = API.Status.INTERNAL)
        public Builder window(TimeWindow window) {
            this.window = window;
            return this;
        }

        @API(status = API.Status.INTERNAL)
        public Builder benefits(@Nullable Benefits benefits) {
            this.benefits = benefits;
            return this;
        }

        @API(status = API.Status.INTERNAL)
        public Builder pricedFor(@Nullable Integer pricedFor) {
            this.pricedFor = pricedFor;
            return this;
        }

        @API(status = API.Status.INTERNAL)
        public Builder ways(Ways ways) {
            this.ways = ways;
            return this;
        }

        TimeWindow window() {
            return window;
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
                    window,
                    uses,
                    fields,
                    npvByStart,
                    outlook,
                    benefits,
                    pricedFor,
                    ways);
        }
    }
}
