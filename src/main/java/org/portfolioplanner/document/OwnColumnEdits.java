package org.portfolioplanner.document;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.FieldValue;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Limits;

/** Edits of the user's own columns, which keep the titles, the projects' fields and the rules that read them in step. */
@API(status = API.Status.INTERNAL)
public final class OwnColumnEdits {
    private OwnColumnEdits() {}

    public static void add(Draft draft, String title) {
        requireNew(draft, title);
        if (draft.ownColumns().size() >= Limits.OWN_COLUMNS) {
            throw new RefusedEditException(
                    "That would pass the limit of " + Limits.OWN_COLUMNS + " own columns. Delete one first.");
        }
        draft.ownColumns().add(title);
    }

    public static void rename(Draft draft, String title, String newTitle) {
        requireNew(draft, newTitle);
        draft.ownColumns().replaceAll(each -> each.equals(title) ? newTitle : each);

        References.renameColumn(draft, title, newTitle);
    }

    public static void delete(Draft draft, String title) {
        draft.ownColumns().remove(title);

        References.dropColumn(draft, title);
    }

    /** A null value blanks the cell. */
    public static void set(Draft draft, int row, String title, @Nullable FieldValue value) {
        draft.projects().set(row, with(draft.projects().get(row), title, value));
    }

    public static Project with(Project project, String title, @Nullable FieldValue value) {
        Map<String, FieldValue> fields = new LinkedHashMap<>(project.fields());
        if (value == null) {
            fields.remove(title);
        } else {
            fields.put(title, value);
        }
        return project.toBuilder().fields(fields).build();
    }

    private static void requireNew(Draft draft, String title) {
        if (title.isBlank()) {
            throw new RefusedEditException("A column needs a title.");
        }
        if (draft.ownColumns().contains(title)) {
            throw new RefusedEditException(
                    "You already have a column titled \"" + title + "\". Choose a different title.");
        }
    }
}
