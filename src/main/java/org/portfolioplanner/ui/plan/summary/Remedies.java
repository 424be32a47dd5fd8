package org.portfolioplanner.ui.plan.summary;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioplanner.analysis.review.Note;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.plan.edit.RunOn;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.PageId;

/** What one click can do about a note of the review: an edit that is one undo step, or a turn to the input at fault. */
final class Remedies {
    record Remedy(String id, String title, Runnable action) {}

    private final Desk desk;
    private final Consumer<Place> reveal;

    Remedies(Desk desk, Consumer<Place> reveal) {
        this.desk = desk;
        this.reveal = reveal;
    }

    List<Remedy> of(Note note) {
        Portfolio portfolio = desk.workspace().portfolio();
        return switch (note.cause()) {
            case NO_BUDGET, AMPLE_BUDGETS -> List.of(goTo(Place.whole(Place.Section.BUDGETS)));
            case NO_VALUE -> List.of(goTo(Place.whole(Place.Section.SCORING)));
            case PAST_START ->
                List.of(
                        hasStartDueBefore(note.year(), portfolio)
                                ? goTo(Place.setting("firstYear"))
                                : beginIn(note.year()));
            case NEGATIVE_COST -> List.of(exclude(note));
            case HORIZON, LAST_START, WAIT_PAST_THE_END -> {
                RunOn runOn = RunOn.fitting(note.projects(), portfolio);
                yield runOn.isAllowedFor(portfolio)
                        ? List.of(
                                new Remedy("lengthen", runOn.title(portfolio), () -> runOn.apply(desk)), exclude(note))
                        : List.of(exclude(note));
            }
            case DATES -> List.of(goToFirstProject(note, "latestStart", portfolio), exclude(note));
            case DEADLINE ->
                List.of(
                        moveDeadlines(note, portfolio),
                        goToFirstProject(note, "latestFinish", portfolio),
                        exclude(note));
            case WAIT_PAST_ITS_DATES -> List.of(goTo(Place.whole(Place.Section.LINKS)), exclude(note));
            case TOTAL_BUDGET -> List.of(goTo(Place.setting("totalBudget")), exclude(note));
            case ANNUAL_BUDGETS, CAPACITY, BUDGETS_AND_CAPACITY ->
                List.of(goTo(Place.whole(Place.Section.BUDGETS)), exclude(note));
            case ZERO_COST -> List.of(goToFirstProject(note, "costs", portfolio), exclude(note));
        };
    }

    /** A later first year would leave such a project no start, so that choice is the user's. */
    private static boolean hasStartDueBefore(int year, Portfolio portfolio) {
        return portfolio.projects().stream()
                .filter(project -> project.decision() != Decision.EXCLUDE)
                .flatMap(project -> Stream.of(
                        project.window().latestStart(), project.window().latestFinish()))
                .anyMatch(due -> due != null && due.year() < year);
    }

    private Remedy goTo(Place place) {
        return new Remedy("go", "Go to " + PageId.showing(place).title(), () -> reveal.accept(place));
    }

    private Remedy goToFirstProject(Note note, String field, Portfolio portfolio) {
        String id = note.projects().get(0).id();
        int index = IntStream.range(0, portfolio.projects().size())
                .filter(each -> portfolio.projects().get(each).id().equals(id))
                .findFirst()
                .orElse(-1);
        return goTo(new Place(Place.Section.PROJECTS, index, field));
    }

    private Remedy beginIn(int year) {
        return new Remedy(
                "begin",
                "Begin in " + year,
                () -> edit(
                        "the first year",
                        draft -> draft.settings().firstYear(year),
                        "The plan now begins in " + year + ", and its budgets have moved with it."));
    }

    /** Each to the soonest that its project could finish. */
    private Remedy moveDeadlines(Note note, Portfolio portfolio) {
        Options options = new Options(portfolio);
        Function<Project, When> soonest = project -> options.timeline().when(options.soonestFinish(project));
        String count = Wording.count(note.projects().size(), "deadline");
        return new Remedy(
                "deadline",
                note.projects().size() == 1
                        ? "Make it due by "
                                + TimeWording.label(
                                        soonest.apply(note.projects().get(0)), portfolio.calendar())
                        : "Move the deadlines",
                () -> edit(
                        "moving " + count,
                        draft -> change(
                                note,
                                draft,
                                project -> project.toBuilder()
                                        .window(project.window().withLatestFinish(soonest.apply(project)))),
                        "Moved " + count + " to the soonest that the work could finish."));
    }

    private Remedy exclude(Note note) {
        String count = Wording.count(note.projects().size(), "project");
        return new Remedy(
                "exclude",
                note.projects().size() == 1 ? "Exclude it" : "Exclude them",
                () -> edit(
                        "excluding " + count,
                        draft -> change(
                                note, draft, project -> project.toBuilder().decision(Decision.EXCLUDE)),
                        "Excluded " + count + "."));
    }

    private static void change(Note note, Draft draft, Function<Project, Project.Builder> change) {
        Set<String> ids = Set.copyOf(note.projectIds());
        draft.projects()
                .replaceAll(project ->
                        ids.contains(project.id()) ? change.apply(project).build() : project);
    }

    private void edit(String name, Consumer<Draft> edits, String news) {
        desk.workspace().edit(name, edits);
        desk.status().accept(news);
    }
}
