package org.portfolioplanner.analysis.review;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.portfolioplanner.analysis.review.Note.Cause;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.PlanTotals;

/** What a careful reader would query in a plan, the gravest first. It takes no search. */
@API(status = API.Status.INTERNAL)
public record Review(List<Note> notes) {
    public static final Review NONE = new Review(List.of());

    /** A list may well have a few projects that cost nothing; many suggest that costs were not read. */
    private static final int FEWEST_COSTLESS = 3;

    private static final double LEAST_COSTLESS_SHARE = 0.2;

    public Review {
        notes = List.copyOf(notes);
    }

    /** Projects left out for unknown figures must be excluded in the plan's portfolio, as they were for the run. */
    public static Review of(PlanTotals plan, boolean keepsRules, int thisYear) {
        // A plan made before a project was excluded still holds it.
        List<Option> selected = plan.options().stream()
                .filter(option -> option.project().decision() != Decision.EXCLUDE)
                .toList();
        List<Note> notes = new ArrayList<>();
        if (keepsRules) {
            new Slack(plan).note().ifPresent(notes::add);
        }
        past(selected, thisYear).ifPresent(notes::add);
        freeMoney(selected).ifPresent(notes::add);
        notes.addAll(new Misfits(plan).notes());
        noCost(selected).ifPresent(notes::add);
        return new Review(notes);
    }

    public boolean nothingBinds() {
        return notes.stream().anyMatch(note -> note.kind() == Note.Kind.NOTHING_BINDS);
    }

    /** A plan year that began last July is this year's still. */
    private static Optional<Note> past(List<Option> selected, int thisYear) {
        List<Project> early = selected.stream()
                .filter(option -> option.timeline()
                                .calendar()
                                .lastMonthOf(When.of(option.startYear()))
                                .getYear()
                        < thisYear)
                .map(Option::project)
                .toList();
        return early.isEmpty()
                ? Optional.empty()
                : Optional.of(Note.of(Cause.PAST_START, early).withYear(thisYear));
    }

    private static Optional<Note> freeMoney(List<Option> selected) {
        List<Option> payers = selected.stream()
                .filter(option -> option.costs().total().signum() < 0)
                .toList();
        if (payers.isEmpty()
                || selected.stream().noneMatch(option -> option.costs().total().signum() > 0)) {
            return Optional.empty();
        }
        BigDecimal cost =
                payers.stream().map(option -> option.costs().total()).reduce(BigDecimal.ZERO, BigDecimal::add);
        return Optional.of(Note.of(
                        Cause.NEGATIVE_COST,
                        payers.stream().map(Option::project).toList())
                .withAmount(cost.negate()));
    }

    private static Optional<Note> noCost(List<Option> selected) {
        List<Project> costless = selected.stream()
                .filter(option -> needsNothing(option.figures()))
                .map(Option::project)
                .toList();
        return costless.size() >= Math.max(FEWEST_COSTLESS, LEAST_COSTLESS_SHARE * selected.size())
                ? Optional.of(Note.of(Cause.ZERO_COST, costless))
                : Optional.empty();
    }

    private static boolean needsNothing(Project project) {
        return project.hasKnownCosts() && project.amounts().allMatch(amount -> amount.signum() == 0);
    }
}
