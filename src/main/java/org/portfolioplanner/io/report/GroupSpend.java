package org.portfolioplanner.io.report;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Wording;

/** What the selected projects of one category, or with one value in an own column, spend in each year. */
@API(status = API.Status.INTERNAL)
public record GroupSpend(String name, int projects, List<BigDecimal> byYear) {
    /** The largest spend first. A null column groups by category. */
    public static List<GroupSpend> of(PlanTotals plan, @Nullable String column) {
        return plan.options().stream()
                .map(option -> new GroupSpend(nameOf(option, column), 1, costsByYear(plan, option)))
                .collect(Collectors.toMap(GroupSpend::name, group -> group, GroupSpend::plus, LinkedHashMap::new))
                .values()
                .stream()
                .sorted(Comparator.comparing(GroupSpend::total).reversed())
                .toList();
    }

    /** At most this many, the last of which may be all the others together. */
    public static List<GroupSpend> largest(List<GroupSpend> groups, int most) {
        if (groups.size() <= most) {
            return groups;
        }
        GroupSpend rest =
                groups.stream().skip(most - 1L).reduce(GroupSpend::plus).orElseThrow();
        return Stream.concat(
                        groups.stream().limit(most - 1L),
                        Stream.of(new GroupSpend(
                                Wording.count(groups.size() - most + 1L, "other"), rest.projects, rest.byYear)))
                .toList();
    }

    public static String title(@Nullable String column) {
        return requireNonNullElse(column, "Category");
    }

    public static String nameOf(Option option, @Nullable String column) {
        Project project = option.figures();
        return column == null
                ? Palette.labelOf(project.category())
                : project.fields()
                        .getOrDefault(column, FieldValue.of("No " + column))
                        .text();
    }

    private static List<BigDecimal> costsByYear(PlanTotals plan, Option option) {
        return IntStream.rangeClosed(
                        plan.portfolio().firstYear(), plan.portfolio().lastYear())
                .mapToObj(option::costInYear)
                .map(cost -> requireNonNullElse(cost, BigDecimal.ZERO))
                .toList();
    }

    public BigDecimal total() {
        return byYear.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private GroupSpend plus(GroupSpend other) {
        return new GroupSpend(
                name,
                projects + other.projects,
                IntStream.range(0, byYear.size())
                        .mapToObj(year -> byYear.get(year).add(other.byYear.get(year)))
                        .toList());
    }
}
