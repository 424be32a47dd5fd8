package org.portfolioplanner.io.standard;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Variant;

/** Whose row it is, on a sheet that has rows for projects and their variants. An empty variant is the project as it is. */
record WayName(String id, String variant) {
    static WayName in(Table table, int row) {
        return new WayName(
                table.cell(row, Layout.ID).text(),
                table.cell(row, Layout.VARIANT).text());
    }

    /** What each project and each variant gives of something, in order; those that give none are left out. */
    static <T> List<Map.Entry<WayName, T>> gather(
            Portfolio portfolio, Function<Project, @Nullable T> ofProject, Function<Variant, @Nullable T> ofVariant) {
        List<Map.Entry<WayName, T>> all = new ArrayList<>();
        for (Project project : portfolio.projects()) {
            Optional.ofNullable(ofProject.apply(project))
                    .ifPresent(given -> all.add(Map.entry(new WayName(project.id(), ""), given)));
            for (Variant variant : project.ways().variants()) {
                Optional.ofNullable(ofVariant.apply(variant))
                        .ifPresent(given -> all.add(Map.entry(new WayName(project.id(), variant.name()), given)));
            }
        }
        return all;
    }

    /** Each of the table's rows must name one of these projects, and perhaps one of its variants. */
    static void requireKnown(Table table, Map<String, Project> projects) {
        for (int row : table.rows()) {
            WayName name = in(table, row);
            Project project = projects.get(name.id);
            if (project == null) {
                table.cell(row, Layout.ID)
                        .error("No project has the ID " + ReadLog.quote(name.id) + ". Correct it, or delete the row.");
            } else if (!name.variant.isEmpty() && project.ways().variant(name.variant) == null) {
                table.cell(row, Layout.VARIANT)
                        .error(project.label() + " has no variant " + ReadLog.quote(name.variant)
                                + ". Correct the name, or add it on the sheet " + VariantsSheet.NAME + ".");
            }
        }
    }

    /** The titles that name a row. */
    static List<String> titles(Portfolio portfolio) {
        return portfolio.projects().stream()
                        .allMatch(project -> project.ways().variants().isEmpty())
                ? List.of(Layout.ID)
                : List.of(Layout.ID, Layout.VARIANT);
    }

    /** Begins a row under those titles. */
    SheetWriter beginRow(SheetWriter sheet, List<String> titles) {
        sheet.row().text(id);
        return titles.contains(Layout.VARIANT) ? sheet.text(variant) : sheet;
    }
}
