package org.portfolioplanner.io.list.name;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.choice.Shortlist.Candidate;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.layout.CarriedLabels;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.sheet.GridCell;

/** Which column names the projects, and which hold their IDs and categories. */
@API(status = API.Status.INTERNAL)
public final class NameDecision {
    private static final double NO_NAME = 0.5;
    private static final int LONGEST_NAME = 90;
    private static final int MOST_CATEGORY_CODES = 40;

    private NameDecision() {}

    public static void take(Guess guess) {
        List<Column> texts =
                guess.free(Role.NAME).stream().filter(Column::isText).toList();
        List<Candidate> candidates = new ArrayList<>(List.of(new Candidate(guess.choice(Flag.NAME), NO_NAME)));
        int place = 0;
        for (Column column : texts) {
            double evidence = asName(column);
            // Of the columns that could be names, a list's own comes early.
            candidates.add(new Candidate(
                    guess.choice(Flag.NAME, column),
                    evidence + (evidence < NO_NAME ? -0.6 : evidence > 1 && place++ == 0 ? 0.65 : 0)));
        }
        // Projects with no names are worth a question if anything could name them.
        double best = candidates.stream()
                .skip(1)
                .mapToDouble(Candidate::evidence)
                .max()
                .orElse(-9);
        guess.decide(Topic.NAME, candidates, best <= NO_NAME && best > NO_NAME - 1.3);
        if (!guess.mapping().choices().has(Flag.ID)) {
            guess.best(column -> asId(guess, column)).ifPresent(column -> guess.apply(guess.choice(Flag.ID, column)));
        }
        if (!guess.pick(Role.CATEGORY, "category", column -> column.isText() && !column.showsMoney())) {
            guess.pick(
                    Role.CATEGORY,
                    "category",
                    column -> column.fill() > 0
                            && column.variety() <= MOST_CATEGORY_CODES
                            && !column.showsMoney()
                            && !column.mentions("cost"));
        }
    }

    /** Lists mix up their names and codes, so the cells count as well as the title. */
    private static double asName(Column column) {
        boolean isOfSomethingElse = Stream.of("category", "cost", "status", "risk")
                .anyMatch(words -> column.score(words) > column.score("name"));
        return 4 * Math.pow(column.score("name"), 2)
                + (2.4 * Math.min(column.distinctShare(), 0.75) + Math.min(0.8, column.variety() / 30.0))
                        * Math.sqrt(column.fill())
                - 2 * (1 - Math.min(1, 1.5 * column.fill()))
                - 1.5
                        * column.share(cell -> cell.text().length() > LONGEST_NAME
                                || cell.text().startsWith("http"))
                - (column.isCodes() ? 3 : 0)
                - (column.score("id") > column.score("name") ? 3 : 0)
                - (column.score("party") > 0 ? 2 : 0)
                - (column.share(cell -> cell.kind() == GridCell.Kind.DATE) > 0.5
                                || (column.holdsYears() && column.score("name") == 0)
                        ? 4
                        : 0)
                // Where the rows are funds or phases, the headings above them are the projects.
                + (column.title().equals(CarriedLabels.SECTION) ? 0.8 : isOfSomethingElse ? -2 : 0)
                - (column.listsParts() && column.score("name") < 0.7 ? 1.5 + 2 * column.shareAmong("phase") : 0);
    }

    /** A project's own code beats a number for each row, even where the project has several rows. One that many names share is a programme's. */
    private static double asId(Guess guess, Column column) {
        int name = guess.mapping().column(Role.NAME);
        boolean looksLikeOne = column.isText()
                && column.isCodes()
                && !column.holdsYears()
                && column.fill() > 0.9
                && (column.index() == 0 || column.score("name") > 0)
                && (name >= 0 ? column.variety() >= guess.table.column(name).variety() : column.distinctShare() == 1);
        if (column.score("id") == 0
                || column.fill() < 0.5
                || column.showsMoney()
                || column.share(cell -> cell.text().startsWith("http")) > 0.5) {
            return looksLikeOne ? 0.1 : 0;
        }
        List<Integer> rows = guess.table.rows();
        boolean isProjects = column.mentions("project");
        // A building's ID recurs for each project on it.
        if (!isProjects && column.mentions("party", "place") && column.distinctShare() < 1) {
            return 0;
        }
        boolean followsNames = name >= 0
                && guess.table.distinct(rows, column.index(), name)
                        <= (isProjects ? 1.5 : 1.1) * guess.table.distinct(rows, column.index());
        return name >= 0 && !followsNames && column.distinctShare() < 0.6
                ? 0
                : column.score("id") + (isProjects && followsNames ? 0.7 : 0.6 * column.distinctShare());
    }
}
