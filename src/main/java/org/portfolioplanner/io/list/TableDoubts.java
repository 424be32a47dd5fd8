package org.portfolioplanner.io.list;

import java.util.ArrayList;
import java.util.List;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.rules.Wording;

/** Asks about the tables and sheets that were passed over, where one of them could be what the user means. */
final class TableDoubts {
    private TableDoubts() {}

    /** {@code alike} has each sheet's table of the chosen one's layout, itself included. */
    static List<Question> about(ListTable chosen, List<ListTable> alike, List<ListTable> all, TableChoice choice) {
        List<Question> questions = new ArrayList<>();
        List<ListTable> others = alike.stream()
                .filter(table -> table.sheet() != chosen.sheet() && !table.repeatsProjectsOf(List.of(chosen)))
                .toList();
        if (!others.isEmpty()) {
            List<String> names = others.stream()
                    .map(table -> table.blocks().get(0).sheetName())
                    .toList();
            questions.add(Question.ofTable(
                    (names.size() == 1 ? "The sheet " : "The sheets ") + Wording.list(names)
                            + (names.size() == 1 ? " has" : " have") + " more projects in the same layout. Read "
                            + (names.size() == 1 ? "it" : "them") + " too?",
                    "--all-sheets",
                    new TableChoice(chosen.sheet(), choice.inColumns(), choice.headerLine(), choice.range(), true)));
        }
        List<ListTable> rivals = all.stream()
                .filter(table -> !table.equals(chosen)
                        && !others.contains(table)
                        && table.isInColumns() == chosen.isInColumns()
                        && table.looksLikeProjects()
                        && !table.isHidden())
                .toList();
        rivals.stream()
                .filter(table -> table.sheet() == chosen.sheet())
                .findFirst()
                .ifPresent(table -> questions.add(aboutBlock(table)));
        rivals.stream()
                .filter(table -> table.sheet() != chosen.sheet() && table.plausibility() >= chosen.plausibility() - 1)
                .findFirst()
                .ifPresent(table -> {
                    String name = table.blocks().get(0).sheetName();
                    questions.add(Question.ofTable(
                            "The sheet " + name + " also looks like a list of projects. Read it instead?",
                            "--sheet " + Question.word(name),
                            new TableChoice(table.sheet(), null, null, null, false)));
                });
        return questions;
    }

    static List<String> ends(ListTable chosen, List<ListTable> all) {
        return all.stream()
                .filter(table -> table.sheet() == chosen.sheet()
                        && !table.isInColumns()
                        && !chosen.isInColumns()
                        && table.headerLine() > chosen.headerLine()
                        && !table.equals(chosen)
                        && !table.looksLikeProjects())
                .map(table -> table.blocks().get(0))
                .filter(block -> block.lines().firstColumn()
                        == chosen.blocks().get(0).lines().firstColumn())
                .map(block -> block.lines().rowName(block.firstTitleRow()))
                .toList();
    }

    private static Question aboutBlock(ListTable table) {
        Block block = table.blocks().get(0);
        return Question.ofTable(
                "Another table, with its titles in " + block.lines().rowName(block.firstTitleRow())
                        + (block.heading().isEmpty() ? "" : " under " + ReadLog.quote(block.heading()))
                        + ", was not read. Read it instead?",
                "--range " + block.range(),
                new TableChoice(table.sheet(), table.isInColumns(), null, block.range(), false));
    }
}
