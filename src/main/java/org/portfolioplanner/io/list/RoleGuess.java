package org.portfolioplanner.io.list;

import java.util.stream.Stream;
import org.portfolioplanner.format.Words;

/** Guesses each column's role from its title, and checks the guess against its cells. */
final class RoleGuess {
    private final Guess guess;
    private final Mapping mapping = new Mapping();

    private RoleGuess(ListTable table, boolean seesHidden) {
        guess = new Guess(table, mapping, seesHidden);
    }

    /** Hidden columns count only when those in view have no costs. */
    static Mapping of(ListTable table) {
        Mapping mapping = new RoleGuess(table, false).mapping();
        if (mapping.columns(Role::isCost).isEmpty() && table.columns().stream().anyMatch(ListColumn::isHidden)) {
            return new RoleGuess(table, true).mapping();
        }
        table.columns().stream()
                .filter(ListColumn::isHidden)
                .forEach(column -> mapping.assign(column.index(), Role.DROPPED));
        return mapping;
    }

    private Mapping mapping() {
        RangeGuess ranges = new RangeGuess(guess);
        ranges.assign();
        guess.pick(Role.NPV, "npv", column -> column.isNumeric() || column.fill() == 0);
        guess.pick(Role.PREDECESSORS, "predecessors", column -> true);
        guess.pick(Role.EARLIEST_START, "earliest", ListColumn::holdsYears);
        guess.pick(Role.LATEST_START, "latest", column -> column.holdsYears() && !column.mentions("end"));
        guess.pick(
                Role.RISK,
                "risk",
                column -> column.isNumeric()
                        || column.share(cell ->
                                        Qualities.risk(cell.text()) != null || Words.yesOrNo(cell.text()) != null)
                                > 0.5);
        guess.pick(
                Role.DECISION,
                "decision",
                column -> column.share(cell -> Qualities.decision(cell.text()) != null) > 0.5);
        guessNames();
        guess.pick(
                Role.CATEGORY,
                "category",
                column -> column.fill() > 0 && !column.showsMoney(),
                column -> column.isText() ? 0 : -40);
        new CostGuess(guess).assign();
        if (mapping.columns(Role::isCost).isEmpty() && ranges.release(Role.COST_LOW, Role.COST_HIGH)) {
            new CostGuess(guess).assign();
        }
        dropLooseId();
        guessValue();
        if (!mapping.has(Role.NPV)
                && !mapping.has(Role.BENEFIT)
                && ranges.release(Role.BENEFIT_LOW, Role.BENEFIT_HIGH)) {
            guess.pick(Role.NPV, "npv", ListColumn::isNumeric);
            guessValue();
        }
        return mapping;
    }

    /** Lists mix up their names and codes, so the cells count as well as the title. */
    private void guessNames() {
        guess.pick(
                Role.NAME,
                "name",
                ListColumn::isText,
                column -> 15 * column.distinctShare()
                        + 10 * column.fill()
                        - (column.isCodes() ? 50 : 0)
                        - (column.score("id") > column.score("name") ? 100 : 0));
        int name = mapping.column(Role.NAME);
        if (name >= 0
                && column(name).score("id") > 0
                && (column(name).isCodes()
                        || column(name).score("id") > column(name).score("name"))) {
            mapping.clear(Role.NAME);
        }
        // A project's own code beats a number for each row, even where the project has several rows.
        guess.pick(
                Role.ID,
                "id",
                column -> column.fill() > 0.5
                        && (column.distinctShare() >= 0.6
                                || !mapping.has(Role.NAME)
                                || column.mentions("project")
                                || namesProjects(column)),
                column -> column.mentions("project") && namesProjects(column) ? 70 : 60 * column.distinctShare());
        if (!mapping.has(Role.ID)) {
            guess.pick(
                    Role.ID,
                    "name",
                    column ->
                            column.isText() && column.isCodes() && column.distinctShare() == 1 && column.fill() > 0.9);
        }
        if (!mapping.has(Role.NAME) && !guess.pick(Role.NAME, "name", ListColumn::isText)) {
            guess.free()
                    .filter(column -> column.isText()
                            && column.fill() > 0.3
                            && (column.distinctShare() > 0.5 || column.index() == 0)
                            && column.score("category") == 0
                            && column.score("cost") == 0
                            && !column.holdsYears())
                    .findFirst()
                    .ifPresent(column -> mapping.assign(column.index(), Role.NAME));
        }
        // Where the rows are funds or phases, the headings above them are the projects.
        if (!mapping.has(Role.NAME) || listsParts(column(mapping.column(Role.NAME)))) {
            guess.pick(Role.NAME, "heading", ListColumn::isText);
        }
    }

    static boolean listsParts(ListColumn column) {
        return (column.score("funding") + column.score("part") > 0 && column.score("name") == 0)
                || column.share(cell -> Stream.of("phase", "fund", "total")
                                .anyMatch(list -> Vocabulary.is(list, Vocabulary.normal(cell.text()))))
                        > 0.7;
    }

    /** Whether each of its values has one name, give or take some respellings. */
    private boolean namesProjects(ListColumn id) {
        return mapping.has(Role.NAME)
                && guess.distinct(id.index(), mapping.column(Role.NAME))
                        <= (id.mentions("project") ? 1.5 : 1.1) * guess.distinct(id.index());
    }

    /** A code that many differently named rows share is that of a programme. */
    private void dropLooseId() {
        int id = mapping.column(Role.ID);
        if (id >= 0
                && !mapping.has(Role.YEAR)
                && mapping.has(Role.NAME)
                && column(id).distinctShare() < 0.6
                && !namesProjects(column(id))) {
            mapping.clear(Role.ID);
        }
    }

    private void guessValue() {
        if (!mapping.has(Role.NPV)) {
            guess.pick(Role.NPV, "worth", column -> column.isNumeric() || column.fill() == 0);
        }
        if (!guess.pick(
                        Role.BENEFIT,
                        "benefit",
                        column -> column.isNumeric() && !column.isPercentage() && !column.holdsRanks())
                && guess.pick(Role.BENEFIT, "score", column -> column.isNumeric() && !column.holdsRanks())
                && !mapping.has(Role.NPV)) {
            mapping.setValuation(Valuation.BENEFIT);
        }
        if (!mapping.has(Role.NPV)) {
            guess.pick(Role.RANK, "rank", ListColumn::isNumeric);
        }
    }

    private ListColumn column(int index) {
        return guess.table().columns().get(index);
    }
}
