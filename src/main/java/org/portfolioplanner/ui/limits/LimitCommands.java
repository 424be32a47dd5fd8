package org.portfolioplanner.ui.limits;

import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.model.OwnLimit;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.rules.OwnLimitWording;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.ui.workspace.Desk;

/** Opens the form for limits, and makes what comes of it one undo step. */
@API(status = API.Status.INTERNAL)
public final class LimitCommands {
    private static final OwnLimit BLANK = OwnLimit.on(OwnLimit.Quantity.SPEND, Scope.ALL);

    private final Desk desk;

    public LimitCommands(Desk desk) {
        this.desk = desk;
    }

    /** For rows of the project table, as in "at most 4 of these". */
    public void addForProjects(Set<Integer> rows) {
        desk.workspace().flush();
        List<String> ids = rows.stream()
                .map(row -> desk.workspace().portfolio().projects().get(row).id())
                .distinct()
                .toList();
        add(
                "Limit " + (ids.size() == 1 ? "this project" : "these " + Wording.count(ids.size(), "project")),
                OwnLimit.on(OwnLimit.Quantity.COUNT, Scope.ALL.withProjects(ids)),
                false);
    }

    /** Says whether anything was added. */
    boolean addOne() {
        return add("Add a limit", BLANK, false);
    }

    boolean addSeries() {
        return add("Add a limit for each category, or each value of a column", BLANK, true);
    }

    private boolean add(String headline, OwnLimit start, boolean isSeries) {
        desk.workspace().flush();
        List<OwnLimit> limits =
                new LimitDialog(desk.workspace().portfolio(), start, isSeries).ask(desk.dialogs(), headline, "Add");
        if (limits.isEmpty()) {
            return false;
        }
        try {
            desk.workspace()
                    .edit(
                            limits.size() == 1 ? "new limit" : "new limits",
                            draft -> draft.limits().addAll(limits));
        } catch (RefusedEditException refusal) {
            desk.dialogs().tell("Nothing was changed", List.of(String.valueOf(refusal.getMessage())));
            return false;
        }
        desk.status()
                .accept("Added to Limits: "
                        + (limits.size() == 1
                                ? OwnLimitWording.sentence(
                                        limits.get(0),
                                        desk.workspace().portfolio().calendar())
                                : Wording.count(limits.size(), "row"))
                        + ".");
        return true;
    }

    void change(int row) {
        desk.workspace().flush();
        Portfolio portfolio = desk.workspace().portfolio();
        new LimitDialog(portfolio, portfolio.limits().get(row), false)
                .ask(desk.dialogs(), "Change the limit", "Change")
                .forEach(limit ->
                        desk.workspace().edit("limit", draft -> draft.limits().set(row, limit)));
    }
}
