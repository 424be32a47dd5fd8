package org.portfolioplanner.model;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The projects on offer and every rule a plan must keep. A null budget or cap means no limit. A portfolio may be
 * unfinished or contradictory: {@code Validator} says whether it can be solved.
 *
 * @param ownColumns the titles of the user's own columns, in order: those given, then any that only projects name
 * @param scoring null where a project's value is its NPV
 * @param lastStartYear no project starts after it; null if any year will do
 * @param inflation by how much a project's costs rise for each year that it starts after the one that they were priced for
 */
public record Portfolio(
        String name,
        String currency,
        int firstYear,
        List<@Nullable BigDecimal> annualBudgets,
        @Nullable BigDecimal totalBudget,
        boolean carryOver,
        BigDecimal discountRate,
        BigDecimal highRiskThreshold,
        @Nullable BigDecimal maxHighRiskShare,
        ShareBase sharesOf,
        List<Category> categories,
        List<Resource> resources,
        List<Project> projects,
        List<Link> links,
        @API(status = API.Status.INTERNAL) List<String> ownColumns,
        @API(status = API.Status.INTERNAL) List<OwnLimit> limits,
        @API(status = API.Status.INTERNAL) @Nullable Scoring scoring,
        @API(status = API.Status.INTERNAL) Uncertainty uncertainty,
        @API(status = API.Status.INTERNAL) PlanCalendar calendar,
        @API(status = API.Status.INTERNAL) @Nullable Integer lastStartYear,
        @API(status = API.Status.INTERNAL) BigDecimal inflation) {

    public static final BigDecimal DEFAULT_HIGH_RISK_THRESHOLD = new BigDecimal("0.7");

    public Portfolio {
        annualBudgets = Decimals.canonicalWithGaps(annualBudgets);
        totalBudget = Decimals.canonicalOrNull(totalBudget);
        discountRate = Decimals.canonical(discountRate);
        highRiskThreshold = Decimals.canonical(highRiskThreshold);
        maxHighRiskShare = Decimals.canonicalOrNull(maxHighRiskShare);
        categories = List.copyOf(categories);
        resources = List.copyOf(resources);
        projects = List.copyOf(projects);
        links = List.copyOf(links);
        ownColumns = Fields.titles(ownColumns, projects);
        limits = List.copyOf(limits);
        inflation = Decimals.canonical(inflation);
    }

    public Portfolio(
            String name,
            String currency,
            int firstYear,
            List<@Nullable BigDecimal> annualBudgets,
            @Nullable BigDecimal totalBudget,
            boolean carryOver,
            BigDecimal discountRate,
            BigDecimal highRiskThreshold,
            @Nullable BigDecimal maxHighRiskShare,
            ShareBase sharesOf,
            List<Category> categories,
            List<Resource> resources,
            List<Project> projects,
            List<Link> links) {
        this(
                name,
                currency,
                firstYear,
                annualBudgets,
                totalBudget,
                carryOver,
                discountRate,
                highRiskThreshold,
                maxHighRiskShare,
                sharesOf,
                categories,
                resources,
                projects,
                links,
                List.of(),
                List.of(),
                null,
                Uncertainty.NONE,
                PlanCalendar.YEARS,
                null,
                BigDecimal.ZERO);
    }

    /** The number of years planned. */
    public int horizon() {
        return annualBudgets.size();
    }

    public int lastYear() {
        return firstYear + horizon() - 1;
    }

    /** A new one each time. */
    @API(status = API.Status.INTERNAL)
    public Timeline timeline() {
        return new Timeline(firstYear, horizon(), calendar, discountRate);
    }

    public boolean isHighRisk(Project project) {
        Boolean flag = project.highRisk();
        if (flag != null) {
            return flag;
        }
        return requireNonNullElse(project.risk(), BigDecimal.ZERO).compareTo(highRiskThreshold) > 0;
    }

    /** The project's stated NPV or score for a start in the first year; null if it is not known. */
    @API(status = API.Status.INTERNAL)
    public @Nullable BigDecimal worth(Project project) {
        return scoring == null ? npvOf(project) : scoring.worth(appraised(project));
    }

    /** As typed or, with benefits, for a start in the first period at the costs as typed. Null if it is not known. */
    @API(status = API.Status.INTERNAL)
    public @Nullable BigDecimal npvOf(Project project) {
        // The discounting needs a rate that validation would pass.
        return project.benefits() == null
                ? project.npv()
                : discountRate.compareTo(BigDecimal.ONE.negate()) <= 0
                        ? null
                        : new Way(this, timeline(), project, "").netBenefit(0, 0);
    }

    /** The project as a score reads it: with {@link #npvOf} as its NPV. */
    @API(status = API.Status.INTERNAL)
    public Project appraised(Project project) {
        return project.benefits() == null
                ? project
                : project.toBuilder().npv(npvOf(project)).benefits(null).build();
    }

    /** The first year that both the horizon and the project's window allow. */
    public int firstStart(Project project) {
        return Math.max(firstYear, requireNonNullElse(project.earliestStart(), firstYear));
    }

    /** The last year that both allow; before {@link #firstStart} when the project cannot start at all. */
    public int lastStart(Project project) {
        Options options = new Options(this);
        int last = options.lastStart(project);
        int year = options.timeline().yearOf(last);
        return last < options.firstStart(project) ? Math.min(year, firstStart(project) - 1) : year;
    }

    /** The total budget, else the sum of the annual budgets; null when one of those has no limit. */
    public @Nullable BigDecimal overallBudget() {
        if (totalBudget != null) {
            return totalBudget;
        }
        return annualBudgets.contains(null)
                ? null
                : annualBudgets.stream().map(Objects::requireNonNull).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Whether the two differ only in what no rule reads: their name, currency label, the month in which a year begins and other own columns. */
    public boolean hasSameRulesAs(Portfolio other) {
        // Ranges only describe a plan, unless it is made for a confidence or for the mean outcome.
        boolean rangesCount = uncertainty.shapesPlans() || other.uncertainty.shapesPlans();
        Builder relabelled = other.toBuilder()
                .name(name)
                .currency(currency)
                .ownColumns(ownColumns)
                .calendar(calendar.withPeriodsPerYear(other.calendar.periodsPerYear()))
                .uncertainty(rangesCount ? other.uncertainty : uncertainty);
        return Fields.areOnlyDifference(projects, other.projects, columnsInRules(), rangesCount)
                && equals(relabelled.projects(projects).build());
    }

    /** The own columns that a limit or the score reads. */
    @API(status = API.Status.INTERNAL)
    public Set<String> columnsInRules() {
        Stream<Criterion> criteria = scoring == null ? Stream.empty() : scoring.criteria().stream();
        return Stream.concat(
                        limits.stream().flatMap(OwnLimit::columns),
                        criteria.filter(criterion -> criterion.of() == Criterion.Source.FIELD)
                                .map(Criterion::field))
                .collect(Collectors.toSet());
    }

    /** Each project by its ID; the first, if an ID is repeated. */
    public Map<String, Project> projectsById() {
        Map<String, Project> byId = new LinkedHashMap<>();
        projects.forEach(project -> byId.putIfAbsent(project.id(), project));
        return byId;
    }

    /** The listed categories, then any that only projects name; "" stands for projects with none. */
    public List<String> categoryNames() {
        return Stream.concat(
                        categories.stream().map(Category::name),
                        projects.stream().map(Project::category))
                .distinct()
                .toList();
    }

    /** With other budgets, and so perhaps another horizon; resources have no limit in added years. */
    public Portfolio withAnnualBudgets(List<@Nullable BigDecimal> budgets) {
        List<Resource> resized = new ArrayList<>();
        for (Resource resource : resources) {
            List<@Nullable BigDecimal> capacity = new ArrayList<>();
            for (int period = 0; period < budgets.size() * calendar.periodsPerYear(); period++) {
                capacity.add(
                        period < resource.capacity().size()
                                ? resource.capacity().get(period)
                                : null);
            }
            resized.add(new Resource(resource.name(), capacity));
        }
        return toBuilder().annualBudgets(budgets).resources(resized).build();
    }

    public static Builder builder(int firstYear) {
        return new Builder(firstYear);
    }

    public Builder toBuilder() {
        return builder(firstYear)
                .name(name)
                .currency(currency)
                .annualBudgets(annualBudgets)
                .totalBudget(totalBudget)
                .carryOver(carryOver)
                .discountRate(discountRate)
                .highRiskThreshold(highRiskThreshold)
                .maxHighRiskShare(maxHighRiskShare)
                .sharesOf(sharesOf)
                .categories(categories)
                .resources(resources)
                .projects(projects)
                .links(links)
                .ownColumns(ownColumns)
                .limits(limits)
                .scoring(scoring)
                .uncertainty(uncertainty)
                .calendar(calendar)
                .lastStartYear(lastStartYear)
                .inflation(inflation);
    }

    /** Sets a portfolio's fields by name; those left alone take the file format's defaults. */
    public static final class Builder {
        private String name = "";
        private String currency = "";
        private int firstYear;
        private List<@Nullable BigDecimal> annualBudgets = List.of();
        private @Nullable BigDecimal totalBudget;
        private boolean carryOver;
        private BigDecimal discountRate = BigDecimal.ZERO;
        private BigDecimal highRiskThreshold = DEFAULT_HIGH_RISK_THRESHOLD;
        private @Nullable BigDecimal maxHighRiskShare;
        private ShareBase sharesOf = ShareBase.BUDGET;
        private List<Category> categories = List.of();
        private List<Resource> resources = List.of();
        private List<Project> projects = List.of();
        private List<Link> links = List.of();
        private List<String> ownColumns = List.of();
        private List<OwnLimit> limits = List.of();
        private @Nullable Scoring scoring;
        private Uncertainty uncertainty = Uncertainty.NONE;
        private PlanCalendar calendar = PlanCalendar.YEARS;
        private @Nullable Integer lastStartYear;
        private BigDecimal inflation = BigDecimal.ZERO;

        private Builder(int firstYear) {
            this.firstYear = firstYear;
        }

        public Builder name(String name) {
            this.name = name;
            return this;
        }

        public Builder currency(String currency) {
            this.currency = currency;
            return this;
        }

        public Builder firstYear(int firstYear) {
            this.firstYear = firstYear;
            return this;
        }

        public Builder annualBudgets(List<@Nullable BigDecimal> annualBudgets) {
            this.annualBudgets = annualBudgets;
            return this;
        }

        public Builder totalBudget(@Nullable BigDecimal totalBudget) {
            this.totalBudget = totalBudget;
            return this;
        }

        public Builder carryOver(boolean carryOver) {
            this.carryOver = carryOver;
            return this;
        }

        public Builder discountRate(BigDecimal discountRate) {
            this.discountRate = discountRate;
            return this;
        }

        public Builder highRiskThreshold(BigDecimal highRiskThreshold) {
            this.highRiskThreshold = highRiskThreshold;
            return this;
        }

        public Builder maxHighRiskShare(@Nullable BigDecimal maxHighRiskShare) {
            this.maxHighRiskShare = maxHighRiskShare;
            return this;
        }

        public Builder sharesOf(ShareBase sharesOf) {
            this.sharesOf = sharesOf;
            return this;
        }

        public Builder categories(List<Category> categories) {
            this.categories = categories;
            return this;
        }

        public Builder resources(List<Resource> resources) {
            this.resources = resources;
            return this;
        }

        public Builder projects(List<Project> projects) {
            this.projects = projects;
            return this;
        }

        public Builder links(List<Link> links) {
            this.links = links;
            return this;
        }

        @API(status = API.Status.INTERNAL)
        public Builder ownColumns(List<String> ownColumns) {
            this.ownColumns = ownColumns;
            return this;
        }

        @API(status = API.Status.INTERNAL)
        public Builder limits(List<OwnLimit> limits) {
            this.limits = limits;
            return this;
        }

        @API(status = API.Status.INTERNAL)
        public Builder scoring(@Nullable Scoring scoring) {
            this.scoring = scoring;
            return this;
        }

        @API(status = API.Status.INTERNAL)
        public Builder uncertainty(Uncertainty uncertainty) {
            this.uncertainty = uncertainty;
            return this;
        }

        @API(status = API.Status.INTERNAL)
        public Builder calendar(PlanCalendar calendar) {
            this.calendar = calendar;
            return this;
        }

        @API(status = API.Status.INTERNAL)
        public Builder lastStartYear(@Nullable Integer lastStartYear) {
            this.lastStartYear = lastStartYear;
            return this;
        }

        @API(status = API.Status.INTERNAL)
        public Builder inflation(BigDecimal inflation) {
            this.inflation = inflation;
            return this;
        }

        public Portfolio build() {
            return new Portfolio(
                    name,
                    currency,
                    firstYear,
                    annualBudgets,
                    totalBudget,
                    carryOver,
                    discountRate,
                    highRiskThreshold,
                    maxHighRiskShare,
                    sharesOf,
                    categories,
                    resources,
                    projects,
                    links,
                    ownColumns,
                    limits,
                    scoring,
                    uncertainty,
                    calendar,
                    lastStartYear,
                    inflation);
        }
    }
}
