package org.portfolioplanner.io.list;

import java.util.ArrayList;
import java.util.List;
import org.portfolioplanner.rules.Wording;

/** Names several rows at once, for a question and for the option that answers it. */
final class RowNames {
    private static final int MOST_NAMED = 3;

    private RowNames() {}

    /** "Row 6 is", "Rows 2 and 3 are" or "40 rows, from row 9, are". */
    static String subject(ListTable table, List<Integer> rows) {
        List<String> names = rows.stream().limit(MOST_NAMED).map(table::rowName).toList();
        if (rows.size() > MOST_NAMED) {
            return Wording.count(rows.size(), table.isInColumns() ? "column" : "row") + ", from " + names.get(0)
                    + ", are";
        }
        boolean plain = rows.size() > 1 && names.stream().allMatch(name -> name.startsWith("row "));
        return Wording.sentenceCase(
                        plain
                                ? "rows "
                                        + Wording.list(rows.stream()
                                                .map(row -> table.rowName(row).substring("row ".length()))
                                                .toList())
                                : Wording.list(names))
                + (rows.size() == 1 ? " is" : " are");
    }

    /** Such as "4,9-14", counting from 1. */
    static String ranges(List<Integer> rows) {
        List<String> runs = new ArrayList<>();
        for (int first = 0, next = 1; first < rows.size(); next++) {
            if (next == rows.size() || rows.get(next) != rows.get(next - 1) + 1) {
                runs.add((rows.get(first) + 1) + (next - first > 1 ? "-" + (rows.get(next - 1) + 1) : ""));
                first = next;
            }
        }
        return String.join(",", runs);
    }
}
