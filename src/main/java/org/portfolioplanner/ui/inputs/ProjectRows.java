package org.portfolioplanner.ui.inputs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Draft;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.document.VariantEdits;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.ui.grid.Column;

/** The rows of the project table: each project, followed by its other ways. It fits columns to those rows. */
final class ProjectRows {
    /**
     * @param variant its position among the project's, or -1 for the project as it is
     * @param figures the project as it is in that way
     */
    record Row(int project, int variant, Project figures) {
        boolean isVariant() {
            return variant >= 0;
        }
    }

    final Portfolio portfolio;
    private final List<Row> rows = new ArrayList<>();
    private final int[] firstRows;

    ProjectRows(Portfolio portfolio) {
        this.portfolio = portfolio;
        firstRows = new int[portfolio.projects().size()];
        for (int index = 0; index < firstRows.length; index++) {
            Project project = portfolio.projects().get(index);
            firstRows[index] = rows.size();
            rows.add(new Row(index, -1, project));
            for (int variant = 0; variant < project.ways().variants().size(); variant++) {
                rows.add(new Row(
                        index, variant, project.ways().variants().get(variant).applyTo(project)));
            }
        }
    }

    /** By identity, since comparing two portfolios takes longer than making their rows. */
    @SuppressWarnings("ReferenceEquality")
    boolean areOf(Portfolio other) {
        return portfolio == other;
    }

    int size() {
        return rows.size();
    }

    Row get(int row) {
        return rows.get(row);
    }

    /** The rows past the last are projects that the draft has added. */
    Row in(Draft draft, int row) {
        int added = firstRows.length + row - rows.size();
        return row < rows.size()
                ? rows.get(row)
                : new Row(added, -1, draft.projects().get(added));
    }

    int rowOf(int project) {
        return firstRows[project];
    }

    Project projectOf(int row) {
        return portfolio.projects().get(get(row).project());
    }

    /** Null for a project as it is. */
    @Nullable
    Variant variantOf(int row) {
        return get(row).isVariant() ? projectOf(row).ways().variants().get(get(row).variant()) : null;
    }

    Stream<Project> figures() {
        return rows.stream().map(Row::figures);
    }

    /** Whether no project has it, in any way. */
    boolean lack(Function<Project, @Nullable Object> part) {
        return figures().allMatch(figures -> part.apply(figures) == null);
    }

    /** Fits a column that counts only projects. It is about all of a project's ways, and so is blank beside the others. */
    Column ofProject(Column column) {
        return ofProject(column, (all, row) -> null, (draft, row, text) -> {
            if (!text.isEmpty()) {
                throw new RefusedEditException(column.title()
                        + " belongs to the project, whichever way it is done. Enter it in the project's own row.");
            }
        });
    }

    /** The same, with something else beside the other ways. */
    Column ofProject(Column column, Column.Reader variantReader, Column.Writer variantWriter) {
        Column.Writer writer = requireNonNull(column.writer());
        return new Column(
                column.title(),
                column.field(),
                column.help(),
                column.kind(),
                column.width(),
                column.rarelyUsed(),
                (all, row) -> get(row).isVariant()
                        ? variantReader.read(all, row)
                        : column.reader().read(all, get(row).project()),
                (draft, row, text) -> {
                    Row target = in(draft, row);
                    if (target.isVariant()) {
                        variantWriter.write(draft, row, text);
                    } else {
                        writer.write(draft, target.project(), text);
                    }
                },
                column.choices());
    }

    /** A column in which each way may differ. What a variant does not give is shown as implied by its project. */
    Column ofWay(
            String title,
            String field,
            Column.Kind kind,
            double width,
            Predicate<Variant> gives,
            Function<Project, @Nullable Object> reader,
            BiFunction<Project, String, Project> writer) {
        return Column.of(
                title,
                field,
                kind,
                width,
                (all, row) -> {
                    Object value = reader.apply(get(row).figures());
                    Variant variant = variantOf(row);
                    return variant == null || gives.test(variant) ? value : new Column.Implied(value);
                },
                (draft, row, text) -> change(draft, row, figures -> {
                    Project changed = writer.apply(figures, text);
                    // A variant whose costs are cleared follows its project's again.
                    boolean cleared = text.isEmpty()
                            && in(draft, row).isVariant()
                            && !changed.costs().equals(figures.costs())
                            && changed.knownCosts().findAny().isEmpty();
                    return cleared
                            ? changed.toBuilder()
                                    .costs(draft.projects()
                                            .get(get(row).project())
                                            .costs())
                                    .build()
                            : changed;
                }));
    }

    /** Changes the figures of the way that a row shows. */
    void change(Draft draft, int row, UnaryOperator<Project> change) {
        Row target = in(draft, row);
        if (target.isVariant()) {
            VariantEdits.change(draft, target.project(), target.variant(), change);
        } else {
            draft.projects().set(target.project(), change.apply(draft.projects().get(target.project())));
        }
    }
}
