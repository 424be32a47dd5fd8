package org.portfolioplanner.ui.inputs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Benefits;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.ui.common.DateText;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.Column.Kind;

/** The project table's columns for yearly benefits, which take the place of a typed NPV. */
final class BenefitColumns {
    static final String AMOUNT = "benefits";
    static final String YEARS = "benefits.years";
    static final String FROM = "benefits.from";
    static final String UNTIL = "benefits.until";
    /** Until the user says otherwise, in the next cell. */
    private static final int USUAL_YEARS = 5;

    private BenefitColumns() {}

    static List<Column> of(ProjectRows rows) {
        boolean unused = rows.lack(Project::benefits);
        return List.of(amount(rows).hiddenIf(unused), years(rows).hiddenIf(unused));
    }

    /** For when they count. None until a project has benefits. */
    static List<Column> timing(ProjectRows rows) {
        List<Benefits> all =
                rows.figures().map(Project::benefits).filter(Objects::nonNull).toList();
        return all.isEmpty()
                ? List.of()
                : List.of(
                        from(rows).hiddenIf(all.stream().allMatch(benefits -> benefits.from() == Benefits.From.FINISH)),
                        until(rows).hiddenIf(all.stream().allMatch(benefits -> benefits.until() == null)));
    }

    static List<BigDecimal> amounts(Project project) {
        Benefits benefits = project.benefits();
        return benefits == null ? List.of() : benefits.amounts();
    }

    /** With none, it has no benefits. */
    static Project withAmounts(Project project, List<BigDecimal> amounts) {
        Benefits benefits = requireNonNullElse(project.benefits(), Benefits.level(BigDecimal.ZERO, 0))
                .withAmounts(amounts);
        return (amounts.isEmpty()
                        ? project.toBuilder().benefits(null)
                        : project.toBuilder().benefits(benefits).npv(null))
                .build();
    }

    private static Column amount(ProjectRows rows) {
        Function<Project, @Nullable Object> reader =
                project -> Cells.level(amounts(project), amounts(project).size());
        return rows.ofWay("Benefit a year", AMOUNT, Kind.NUMBER, 0, Variant::hasOwnValue, reader, (project, text) -> {
                    BigDecimal amount = Cells.parseLevel(text);
                    int years = amounts(project).isEmpty()
                            ? USUAL_YEARS
                            : amounts(project).size();
                    return Cells.isShown(reader.apply(project), text)
                            ? project
                            : withAmounts(project, amount == null ? List.of() : Collections.nCopies(years, amount));
                })
                .explained(
                        "What it saves or earns in each year once it is finished. Its NPV is then worked out for you. With ~ it is the average of amounts that differ by year, which More opens.");
    }

    private static Column years(ProjectRows rows) {
        return rows.ofWay(
                        "For years",
                        YEARS,
                        Kind.NUMBER,
                        0,
                        Variant::hasOwnValue,
                        project -> project.benefits() == null
                                ? null
                                : amounts(project).size(),
                        (project, text) -> {
                            List<BigDecimal> old = amounts(project);
                            return withAmounts(
                                    project,
                                    IntStream.range(
                                                    0,
                                                    requireNonNullElse(
                                                            Cells.parseLength(text, "year", Limits.YEARS), 0))
                                            .mapToObj(year -> old.isEmpty()
                                                    ? BigDecimal.ZERO
                                                    : old.get(Math.min(year, old.size() - 1)))
                                            .toList());
                        })
                .explained("For how many years the benefit comes. Added years repeat the last.");
    }

    private static Column from(ProjectRows rows) {
        List<String> choices =
                Stream.of(Benefits.From.values()).map(Words::capitalised).toList();
        return column(
                        rows,
                        "Benefits from",
                        FROM,
                        Kind.TEXT,
                        benefits -> Words.capitalised(benefits.from()),
                        (benefits, text) -> new Benefits(
                                benefits.amounts(),
                                text.isEmpty()
                                        ? Benefits.From.FINISH
                                        : requireNonNull(
                                                Words.constant(Benefits.From.class, Cells.oneOf(text, choices))),
                                benefits.until()))
                .suggesting(all -> Column.Suggestion.of(choices.stream()))
                .explained("Finish: they begin once the project is done. Start: they begin with it.");
    }

    private static Column until(ProjectRows rows) {
        Timeline timeline = rows.portfolio.timeline();
        return column(
                        rows,
                        "Benefits until",
                        UNTIL,
                        Kind.NUMBER,
                        benefits -> Cells.time(benefits.until(), timeline),
                        (benefits, text) -> benefits.withUntil(new DateText(timeline).end(text)))
                .explained(
                        "None counts after this date, so every delay loses some. Empty means that they run their full time.");
    }

    private static Column column(
            ProjectRows rows,
            String title,
            String field,
            Kind kind,
            Function<Benefits, @Nullable Object> reader,
            BiFunction<Benefits, String, Benefits> writer) {
        return rows.ofWay(
                title,
                field,
                kind,
                0,
                Variant::hasOwnValue,
                project -> Optional.ofNullable(project.benefits()).map(reader).orElse(null),
                (project, text) -> {
                    Benefits benefits = project.benefits();
                    if (benefits == null && !text.isEmpty()) {
                        throw new RefusedEditException(
                                project.title() + " has no benefits yet. Enter its benefit a year first.");
                    }
                    return benefits == null
                            ? project
                            : project.toBuilder()
                                    .benefits(writer.apply(benefits, text))
                                    .build();
                });
    }
}
