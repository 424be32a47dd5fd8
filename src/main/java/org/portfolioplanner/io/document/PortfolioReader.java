package org.portfolioplanner.io.document;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Category;
import org.portfolioplanner.model.Link;
import org.portfolioplanner.model.LinkKind;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Resource;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.model.SpendLimit;

/** Turns the inputs in a .portfolio file into the model. */
final class PortfolioReader {
    private static final Set<String> FIELDS = Set.of(
            "name",
            "currency",
            "firstYear",
            "yearBegins",
            "periodsPerYear",
            "lastStart",
            "inflation",
            "annualBudgets",
            "totalBudget",
            "carryOver",
            "discountRate",
            "highRiskThreshold",
            "maxHighRiskShare",
            "sharesOf",
            "categories",
            "resources",
            "ownColumns",
            "projects",
            "links",
            "limits",
            "scoring",
            "uncertainty");
    private static final Set<String> CATEGORY_FIELDS = Set.of("name", "min", "max", "maxHighRiskShare");
    private static final Set<String> RESOURCE_FIELDS = Set.of("name", "capacity");

    private static final Pattern SHARE =
            Pattern.compile("\\s*(-?(?:\\d{1,20}(?:\\.\\d{0,30})?|\\.\\d{1,30}))\\s*%\\s*");

    /** Takes the place of an unreadable link, so that later links keep their positions. */
    private static final Link UNREADABLE_LINK = Link.group(LinkKind.AT_MOST_ONE, List.of());

    private PortfolioReader() {}

    /** {@code otherFields} are those of the same object that the caller reads. */
    static Portfolio read(Field root, Set<String> otherFields) {
        root.warnOfFieldsBeyond(
                Stream.concat(FIELDS.stream(), otherFields.stream()).collect(Collectors.toSet()));
        FieldsJson own = new FieldsJson(root.get("ownColumns"));
        int firstYear = requireNonNullElse(root.required("firstYear").years(), 0);
        return Portfolio.builder(firstYear)
                .calendar(calendar(root, firstYear))
                .lastStartYear(root.get("lastStart").years())
                .inflation(root.get("inflation").number(BigDecimal.ZERO))
                .name(root.get("name").text(""))
                .currency(root.get("currency").text(""))
                .annualBudgets(root.required("annualBudgets").list(Field::number))
                .totalBudget(root.get("totalBudget").number())
                .carryOver(Boolean.TRUE.equals(root.get("carryOver").flag()))
                .discountRate(root.get("discountRate").number(BigDecimal.ZERO))
                .highRiskThreshold(root.get("highRiskThreshold").number(Portfolio.DEFAULT_HIGH_RISK_THRESHOLD))
                .maxHighRiskShare(root.get("maxHighRiskShare").number())
                .sharesOf(requireNonNullElse(root.get("sharesOf").constant(ShareBase.class), ShareBase.BUDGET))
                .categories(root.get("categories")
                        .objects(PortfolioReader::category, index -> new Category("#" + index, null, null, null)))
                .resources(root.get("resources")
                        .objects(PortfolioReader::resource, index -> new Resource("#" + index, List.of())))
                .projects(root.required("projects")
                        .objects(
                                field -> ProjectJson.read(
                                        field, own, !root.get("scoring").isNull()),
                                index -> Project.builder("#" + index).build()))
                .ownColumns(own.titles())
                .links(root.get("links").objects(PortfolioReader::link, index -> UNREADABLE_LINK))
                .limits(LimitsJson.read(root.get("limits")))
                .scoring(ValuesJson.scoring(root.get("scoring")))
                .uncertainty(ValuesJson.uncertainty(root.get("uncertainty")))
                .build();
    }

    private static PlanCalendar calendar(Field root, int firstYear) {
        int perYear = requireNonNullElse(root.get("periodsPerYear").years(), 1);
        if (!PlanCalendar.PERIODS_PER_YEAR.contains(perYear)) {
            root.get("periodsPerYear").wrongType("1 for years, 4 for quarters or 12 for months");
            return PlanCalendar.YEARS;
        }
        PlanCalendar calendar = new PlanCalendar(perYear, 0);
        Field begins = root.get("yearBegins");
        if (begins.content() instanceof String month && month.matches("\\d{4}-(0[1-9]|1[0-2])")) {
            return calendar.beginning(firstYear, YearMonth.parse(month));
        }
        if (!begins.isNull()) {
            begins.wrongType("the month in which the first plan year begins, such as \"2026-07\"");
        }
        return calendar;
    }

    private static Category category(Field field) {
        field.warnOfFieldsBeyond(CATEGORY_FIELDS);
        return new Category(
                field.required("name").text(""),
                spendLimit(field.get("min")),
                spendLimit(field.get("max")),
                field.get("maxHighRiskShare").number());
    }

    static @Nullable SpendLimit spendLimit(Field field) {
        if (field.content() instanceof BigDecimal) {
            return SpendLimit.amount(field.number(BigDecimal.ZERO));
        }
        if (field.content() instanceof String text) {
            Matcher share = SHARE.matcher(text);
            if (share.matches()) {
                return SpendLimit.share(new BigDecimal(share.group(1)).movePointLeft(2));
            }
        }
        if (!field.isNull()) {
            field.wrongType("an amount without quotes, or a share such as \"20%\"");
        }
        return null;
    }

    private static Resource resource(Field field) {
        field.warnOfFieldsBeyond(RESOURCE_FIELDS);
        return new Resource(
                field.required("name").text(""), field.required("capacity").list(Field::number));
    }

    private static Link link(Field field) {
        LinkKind kind = field.required("kind").constant(LinkKind.class);
        if (kind == null) {
            return UNREADABLE_LINK;
        }
        if (kind.isGroup()) {
            field.warnOfFieldsBeyond(Set.of("kind", "projects"));
            return Link.group(kind, field.required("projects").list(member -> member.text("")));
        }
        if (kind == LinkKind.REQUIRES_ANY) {
            field.warnOfFieldsBeyond(Set.of("kind", "project", "projects"));
            return Link.requiresAny(
                    field.required("project").text(""),
                    field.required("projects").list(member -> member.text("")));
        }
        boolean after = kind == LinkKind.AFTER;
        field.warnOfFieldsBeyond(
                after ? Set.of("kind", "project", "other", "lag") : Set.of("kind", "project", "other"));
        List<String> projects = List.of(
                field.required("project").text(""), field.required("other").text(""));
        return new Link(
                kind, projects, after ? requireNonNullElse(field.get("lag").years(), 0) : 0);
    }
}
