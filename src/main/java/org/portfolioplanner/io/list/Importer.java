package org.portfolioplanner.io.list;

import static java.util.Objects.requireNonNullElse;

import java.time.Year;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.Validator;
import org.portfolioplanner.rules.Wording;

/** Makes a portfolio from a table and a mapping. The command and the wizard both come here. */
public final class Importer {
    private static final int MOST_QUESTIONS = 4;

    private final ListTable table;
    private final Mapping mapping;
    private final ReadLog log;
    private final Remarks remarks = new Remarks();
    private final Amounts amounts;

    private Importer(ListTable table, Mapping mapping) {
        this.table = table;
        this.mapping = mapping;
        log = new ReadLog(table.list.source());
        amounts = new Amounts(table, mapping, remarks);
    }

    /** Refuses a table with no costs or no projects, or one past a limit. */
    public static Imported run(ListTable table, Mapping mapping) throws FileProblemException {
        return new Importer(table, mapping).run();
    }

    private Imported run() throws FileProblemException {
        if (mapping.columns(Role::isCost).isEmpty() && !table.rows().isEmpty()) {
            throw log.fatal(
                    table.location(),
                    "No column of costs was recognised. Say which it is (--costs on the command line). The columns are "
                            + table.describeColumns() + ".");
        }

        // Refused early where that is sure, since sorting so many rows takes time.
        int label =
                requireNonNullElse(mapping.mergeColumn(), mapping.column(mapping.has(Role.ID) ? Role.ID : Role.NAME));
        refuseTooMany((label < 0
                        ? table.rows().size()
                        : table.rows().stream()
                                .map(row -> table.text(row, label))
                                .distinct()
                                .count())
                / 2);
        RowSorter sorter = new RowSorter(table, mapping, amounts);
        ProjectRows grouped = new ProjectRows(table, mapping, amounts, sorter.projects());
        // Where rows repeat money, a subtotal only shows once they are merged.
        if (sorter.leaveOutSums(grouped.mergedCosts())) {
            grouped = new ProjectRows(table, mapping, amounts, sorter.projects());
        }
        List<Integer> rows = sorter.projects();
        refuseTooMany(grouped.groups().size());
        if (rows.isEmpty()) {
            throw log.fatal(
                    table.location(), "There are no projects below the titles. Check the sheet and the row of titles.");
        }
        ProjectReader reader = new ProjectReader(table, mapping, amounts, grouped, remarks);
        Portfolio portfolio = reader.portfolio();
        if (portfolio.projects().isEmpty()) {
            throw log.fatal(
                    table.location(),
                    "All the projects are finished"
                            + (mapping.firstYear() == null
                                    ? "."
                                    : " before " + mapping.firstYear() + ". Choose an earlier first year."));
        }
        Map<Integer, String> leftOut = new TreeMap<>(sorter.leftOut());
        leftOut.putAll(grouped.leftOut());
        reader.finished().forEach(group -> group.forEach(row -> leftOut.put(row, "finished")));
        ListChecks.compareWithTotals(table, mapping, amounts, leftOut, remarks);
        table.ends()
                .forEach(
                        place -> remarks.warning(
                                place,
                                "Another block begins here, and was not read. If it is part of the list, give the whole range (--range on the command line)."));
        ListChecks.warnOfScaledFormats(table, mapping, remarks);
        ListChecks.warnOfRankAsValue(table, mapping, remarks);
        Validator.validate(portfolio).stream()
                .filter(finding -> finding.severity() != Finding.Severity.INCOMPLETE)
                .forEach(finding -> remarks.warning(
                        finding.place().section() + finding.place().field(), "", finding.message()));
        List<Question> questions = Stream.of(
                        table.doubts().stream(),
                        grouped.doubts().stream(),
                        sorter.doubts().stream(),
                        ListChecks.aboutHiddenRows(table, mapping, rows),
                        ListChecks.aboutThePast(
                                mapping,
                                portfolio,
                                Year.now(ZoneId.systemDefault()).getValue()),
                        new CostDoubts(table, mapping, rows).questions().stream())
                .flatMap(Function.identity())
                .toList();
        questions.stream()
                .skip(MOST_QUESTIONS)
                .forEach(question -> remarks.warning("question", "", question.text() + " (" + question.option() + ")"));
        remarks.writeTo(log);
        return new Imported(
                portfolio,
                new ImportSummary(table, mapping, amounts)
                        .lines(portfolio, grouped, leftOut, reader.finished().size()),
                Stream.concat(table.list.warnings().stream(), log.warnings().stream())
                        .toList(),
                leftOut,
                amounts.totals(),
                amounts.unreadable(),
                reader.isDated(),
                Stream.concat(table.list.warningGists().stream(), log.warningGists().stream())
                        .toList(),
                questions.stream().limit(MOST_QUESTIONS).toList(),
                reader.funds());
    }

    private void refuseTooMany(long projects) throws FileProblemException {
        if (projects > Limits.PROJECTS) {
            throw log.fatal(
                    "",
                    "There are more projects than the limit of " + Wording.count(Limits.PROJECTS)
                            + ". Remove some, or split the list.");
        }
    }
}
