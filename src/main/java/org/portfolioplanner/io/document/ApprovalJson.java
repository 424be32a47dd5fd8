package org.portfolioplanner.io.document;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.Scenario;
import org.portfolioplanner.format.Words;

/** Which scenario is approved. The mark lies in a scenario's plan, where older releases pass over it without a warning. */
final class ApprovalJson {
    static final String FIELD = "approved";

    private ApprovalJson() {}

    /** The document must have been read from this list of scenarios. */
    static @Nullable Scenario read(Field scenarios, Document document) {
        List<Field> marks = scenarios.content() instanceof Json[]
                ? scenarios.list(scenario -> scenario.get("plan").get(FIELD))
                : List.of();
        Scenario approved = null;
        for (int index = 0; index < marks.size(); index++) {
            if (Boolean.TRUE.equals(marks.get(index).flag())) {
                if (approved != null) {
                    marks.get(index).error("Another scenario is approved already. Keep the mark on one of them.");
                }
                approved = document.scenarios().get(index);
            }
        }
        return marks.stream().allMatch(Field::isNull) ? implied(document) : approved;
    }

    /** Null for no mark. There is none where the file means the same without, and otherwise just one. */
    static @Nullable Boolean markOf(int position, Document document) {
        Scenario approved = document.approved();
        Scenario implied = implied(document);
        if (Objects.equals(approved, implied)) {
            return null;
        }
        int marked = document.scenarios().indexOf(approved == null ? implied : approved);
        return position == marked ? Boolean.valueOf(approved != null) : null;
    }

    /** What a file with no mark has always meant: among this year's plans, the last named as approved, or else the first. */
    private static @Nullable Scenario implied(Document document) {
        return document.scenarios().stream()
                .filter(scenario -> scenario.plan() != null
                        && scenario.portfolio().firstYear()
                                == document.portfolio().firstYear())
                .reduce((earlier, later) -> Words.key(later.name()).startsWith("approved") ? later : earlier)
                .orElse(null);
    }
}
