package org.portfolioplanner.ui.inputs;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.Ongoing;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Decision;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.ProjectColumn;
import org.portfolioplanner.model.TimeWindow;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.Column.Kind;

/** The project table's column for what is settled: whether a project is in the plan, and in which of its ways. */
final class DecisionColumn {
    private static final String ONGOING = "Ongoing";
    private static final String ONLY_WAY = "Only way";
    private static final String RULED_OUT = "Ruled out";
    private static final List<String> DECISIONS = List.of("Optional", "Include", "Exclude", ONGOING);

    private DecisionColumn() {}

    static Column of(ProjectRows rows) {
        Timeline timeline = rows.portfolio.timeline();
        Column ofProjects = Column.of(
                        ProjectColumn.DECISION.title(),
                        ProjectColumn.DECISION.field(),
                        Kind.TEXT,
                        90,
                        (all, row) -> decision(all.projects().get(row), timeline),
                        (draft, row, text) -> draft.projects()
                                .set(row, decided(draft.projects().get(row), text, timeline)))
                .suggesting(all -> Column.Suggestion.of(DECISIONS.stream()))
                .explained("Include: must be in the plan. Exclude: must not. Ongoing: must be in, from the first "
                        + TimeWording.unit(timeline.calendar()) + ". Empty: the search decides.");
        return rows.ofProject(
                ofProjects,
                (all, row) -> {
                    String fixed = rows.projectOf(row).ways().fixedVariant();
                    return fixed == null
                            ? null
                            : fixed.equals(nameOfWay(rows, row)) ? ONLY_WAY : new Column.Implied(RULED_OUT);
                },
                (draft, row, text) -> decideWay(rows, draft, row, text));
    }

    private static String decision(Project project, Timeline timeline) {
        return Ongoing.is(project, timeline)
                ? ONGOING
                : project.decision() == Decision.OPTIONAL ? "" : Words.capitalised(project.decision());
    }

    private static Project decided(Project project, String text, Timeline timeline) {
        Decision decision =
                text.isEmpty() ? Decision.OPTIONAL : Words.constant(Decision.class, Cells.oneOf(text, DECISIONS));
        if (decision == null) {
            return Ongoing.make(project, timeline);
        }
        TimeWindow window = project.window();
        return project.toBuilder()
                .decision(decision)
                .window(
                        Ongoing.is(project, timeline)
                                ? TimeWindow.OPEN.withLatestFinish(window.latestFinish())
                                : window)
                .build();
    }

    private static void decideWay(ProjectRows rows, Draft draft, int row, String text) {
        boolean frees = text.isEmpty() || Words.constant(Decision.class, text) == Decision.OPTIONAL;
        if (frees
                || Words.key(ONLY_WAY).startsWith(Words.key(text))
                || Words.constant(Decision.class, text) == Decision.INCLUDE) {
            fixWay(rows, draft, row, !frees);
        } else if (!text.equals(RULED_OUT) || rows.projectOf(row).ways().fixedVariant() == null) {
            throw new RefusedEditException(
                    "Enter " + ONLY_WAY
                            + " to rule out the project's other ways, or nothing to allow them all. To drop this way, delete its row.");
        }
    }

    /** Makes the row's way the only one, or allows them all. */
    static void fixWay(ProjectRows rows, Draft draft, int row, boolean only) {
        ProjectRows.Row target = rows.get(row);
        Ways ways = draft.projects().get(target.project()).ways();
        String name = target.isVariant() ? ways.variants().get(target.variant()).name() : "";
        draft.changeProject(
                target.project(), project -> project.ways(ways.fixing(only ? name : null, ways.fixedShare())));
    }

    private static String nameOfWay(ProjectRows rows, int row) {
        return requireNonNull(rows.variantOf(row)).name();
    }
}
