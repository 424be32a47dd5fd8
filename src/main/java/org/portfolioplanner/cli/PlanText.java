package org.portfolioplanner.cli;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.portfolioplanner.analysis.Diagnosis;
import org.portfolioplanner.analysis.Repair;
import org.portfolioplanner.analysis.review.Note;
import org.portfolioplanner.analysis.review.Review;
import org.portfolioplanner.analysis.review.ReviewWording;
import org.portfolioplanner.appraisal.AppraisalWording;
import org.portfolioplanner.appraisal.CashFlow;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.SideNpv;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Usage;
import org.portfolioplanner.rules.UsageGroup;
import org.portfolioplanner.rules.ValueWording;
import org.portfolioplanner.rules.Wording;

/** A run's outcome as tables for a person to read. */
final class PlanText {
    /** A limit's name ends with what tells it from the next. */
    private static final int WIDEST_NAME = 100;

    private PlanText() {}

    static void print(Portfolio portfolio, Outcome outcome, Review review, PrintStream out) {
        out.println(portfolio.name());
        out.println();
        printReview(review, new ReviewWording(portfolio), out);
        Plan plan = outcome.plan();
        if (plan != null) {
            PlanTotals totals = new PlanTotals(portfolio, plan);
            printSchedule(totals, out);
            printUsage("Year", "Spend", Usage.ofYears(totals), out);
            if (!portfolio.categories().isEmpty()) {
                printUsage("Category", "Spend", Usage.ofCategories(totals), out);
            }
            if (!portfolio.calendar().isYearly() && !portfolio.resources().isEmpty()) {
                printUsage(
                        "Fullest " + TimeWording.unit(portfolio.calendar()),
                        "Planned",
                        UsageGroup.fullestCapacities(totals),
                        out);
            }
            UsageGroup.brief(totals).stream()
                    .filter(UsageGroup::own)
                    .forEach(group -> printUsage(
                            group.yearly() ? "Your yearly limit" : group.title(), "Planned", group.usages(), out));
            String unit = portfolio.currency().isEmpty() ? "" : " " + portfolio.currency();
            out.println(ValueWording.shortTitle(portfolio) + " " + Wording.rounded(totals.value())
                    + (portfolio.scoring() == null ? unit : "") + " from "
                    + Wording.count(totals.selected().size()) + " of "
                    + Wording.count(portfolio.projects().size(), "project") + ", spending "
                    + Wording.rounded(totals.spend().total()) + unit + ".");
            Optional.ofNullable(SideNpv.in(totals))
                    .ifPresent(npv -> out.println(npv.title() + ": " + Wording.rounded(npv.total()) + unit + "."));
            if (!CashFlow.covered(totals).isEmpty()) {
                out.println(AppraisalWording.summary(totals));
            }
        }
        out.printf(
                Locale.ROOT,
                "%s (%s, %.1f s).%n",
                ReviewWording.verdict(review, outcome, outcome.verdict()),
                outcome.status().name().toLowerCase(Locale.ROOT),
                outcome.seconds());
        // With a confidence, the run's note gives the remedy.
        if (outcome.status() == Status.UNKNOWN && portfolio.uncertainty().confidence() == null) {
            out.println("Try a longer --time-limit, or another --method.");
        }
    }

    static void print(Diagnosis diagnosis, PrintStream out) {
        printList("These rules cannot all hold:", diagnosis.conflict(), out);
        printList(
                "Any one of these changes makes a plan possible:",
                diagnosis.repairs().stream().map(Repair::sentence).toList(),
                out);
    }

    private static void printReview(Review review, ReviewWording wording, PrintStream out) {
        if (!review.notes().isEmpty()) {
            out.println(ReviewWording.HEADING + ":");
            for (Note note : review.notes()) {
                out.println("  - " + wording.text(note));
                out.println("    " + wording.commandRemedy(note));
            }
            out.println();
        }
    }

    private static void printList(String heading, List<String> lines, PrintStream out) {
        if (!lines.isEmpty()) {
            out.println();
            out.println(heading);
            lines.forEach(line -> out.println("  - " + line));
        }
    }

    private static void printSchedule(PlanTotals totals, PrintStream out) {
        boolean hasWays = totals.options().stream()
                .anyMatch(option -> !option.project().ways().isOne());
        List<String> titles = new ArrayList<>(List.of(
                "ID", "Project", "Category", "Start", "End", "Cost", ValueWording.shortTitle(totals.portfolio())));
        if (hasWays) {
            titles.add(2, "Way");
        }
        TextTable table = new TextTable(hasWays ? 4 : 3, titles);
        Function<BigDecimal, String> costs = Wording.alike(
                totals.options().stream().map(option -> option.costs().total()));
        Function<BigDecimal, String> values =
                Wording.alike(totals.selected().stream().map(totals::valueOf));
        for (Project project : totals.schedule()) {
            Option option = totals.optionOf(project);
            List<String> cells = new ArrayList<>(List.of(
                    project.id(),
                    project.name(),
                    project.category(),
                    TimeWording.label(option.start(), totals.timeline()),
                    TimeWording.label(option.finish(), totals.timeline()),
                    costs.apply(option.costs().total()),
                    values.apply(option.value())));
            if (hasWays) {
                cells.add(2, TimeWording.way(option.placement()));
            }
            table.add(cells);
        }
        if (!totals.selected().isEmpty()) {
            table.print(out);
        }
    }

    private static void printUsage(String subject, String used, List<Usage> usages, PrintStream out) {
        TextTable table = new TextTable(1, List.of(subject, used, "Minimum", "Limit"), WIDEST_NAME);
        Function<BigDecimal, String> money = Wording.alike(usages.stream()
                .flatMap(usage -> Stream.of(usage.used(), usage.min(), usage.max()))
                .filter(Objects::nonNull));
        for (Usage usage : usages) {
            table.add(List.of(
                    Palette.labelOf(usage.name()),
                    money.apply(usage.used()),
                    Optional.ofNullable(usage.min()).map(money).orElse(""),
                    Optional.ofNullable(usage.max()).map(money).orElse("")));
        }
        table.print(out);
    }
}
