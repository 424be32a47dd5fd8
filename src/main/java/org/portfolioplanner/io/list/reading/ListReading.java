package org.portfolioplanner.io.list.reading;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.ReadLog;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Imported;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.choice.Amounts;
import org.portfolioplanner.io.list.choice.Guess;
import org.portfolioplanner.io.list.choice.Topic;
import org.portfolioplanner.io.list.layout.Column;
import org.portfolioplanner.io.list.layout.Sheets;
import org.portfolioplanner.io.list.layout.Table;
import org.portfolioplanner.io.list.rows.ProjectRows;
import org.portfolioplanner.io.list.status.Statuses;
import org.portfolioplanner.io.list.text.Remarks;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.Limits;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Validator;
import org.portfolioplanner.rules.Wording;

/** One way of reading a table, carried through to a portfolio or to the reason why there is none. */
@API(status = API.Status.INTERNAL)
public final class ListReading {
    private final Guess guess;
    private final Table table;
    private final Mapping mapping;
    private final Remarks remarks = new Remarks();
    private final Amounts amounts;
    private @Nullable PortfolioAssembly assembly;
    private @Nullable Imported imported;
    private @Nullable FileProblemException problem;

    /** Takes the decisions about rows, which are all that the guess lacks. */
    public ListReading(Sheets sheets, Guess guess, int thisYear) {
        this.guess = guess;
        table = guess.table;
        mapping = guess.mapping();
        amounts = new Amounts(table, mapping, remarks);
        try {
            imported = read(sheets, thisYear, new ReadLog(sheets.source()));
        } catch (FileProblemException refusal) {
            problem = refusal;
        }
    }

    private Imported read(Sheets sheets, int thisYear, ReadLog log) throws FileProblemException {
        String place = ReadingWording.location(table);
        if (mapping.columns(Role::isCost).isEmpty() && !table.rows().isEmpty()) {
            throw log.fatal(
                    place,
                    "No column of costs was recognised. Say which it is (--costs on the command line). The columns are "
                            + Table.describe(table.columns()) + ".");
        }
        if (mapping.choices().has(Flag.RATE) && !mapping.valuation().suits(mapping)) {
            throw log.fatal(
                    "",
                    "--rate needs yearly inflows or savings, and none were recognised. Name each with --role COL=inflow, or --role COL=savings.");
        }
        // Refused early where that is sure, since sorting so many rows takes time.
        String key = mapping.choices().get(Flag.MERGE_BY);
        int label = key == null ? guess.label() : table.findAll(key).get(0).index();
        refuseTooMany((label < 0 ? table.rows().size() : table.distinct(table.rows(), label)) / 2, log);
        ProjectRows rows = new ProjectRows(guess, amounts);
        refuseTooMany(rows.groups().size(), log);
        if (rows.groups().isEmpty()) {
            throw log.fatal(place, "There are no projects below the titles. Check the sheet and the row of titles.");
        }
        assembly = new PortfolioAssembly(sheets.name(), thisYear + 1, guess, amounts, rows, remarks);
        Portfolio portfolio = assembly.portfolio;
        Preferences.offer(guess, assembly, thisYear);
        if (!portfolio.calendar().isYearly()
                && (portfolio.timeline().periods() > Limits.PERIODS || Limits.areExceededBy(portfolio))) {
            throw log.fatal(
                    "",
                    "In " + TimeWording.unit(portfolio.calendar()) + "s, the list is past the limit of "
                            + Wording.count(Limits.PERIODS) + " periods or of " + Wording.count(Limits.START_OPTIONS)
                            + " possible starts. Choose longer periods, or a later first year.");
        }
        if (portfolio.projects().isEmpty()) {
            Integer year = mapping.choices().firstYear();
            throw log.fatal(
                    place,
                    "All the projects are finished"
                            + (year == null
                                    ? "."
                                    : " before " + year
                                            + ". Choose an earlier first year, or move them up to it (--past move)."));
        }
        check(rows, portfolio, assembly.reader.statuses);
        remarks.writeTo(log);
        return new Imported(
                portfolio,
                new ImportSummary(table, mapping, amounts, sheets).lines(assembly, rows),
                Stream.concat(sheets.log().warnings().stream(), log.warnings().stream())
                        .toList(),
                rows.leftOut(),
                amounts.totals(),
                amounts.unreadable(),
                assembly.firstDatedYear() != null && !mapping.choices().is(Flag.DATES, "wish"),
                Stream.concat(sheets.log().warningGists().stream(), log.warningGists().stream())
                        .toList(),
                table.columns(mapping.columns(Role.STATUS::equals)).stream()
                        .map(Column::title)
                        .toList());
    }

    private static void refuseTooMany(int projects, ReadLog log) throws FileProblemException {
        if (projects > Limits.PROJECTS) {
            throw log.fatal(
                    "",
                    "There are more projects than the limit of " + Wording.count(Limits.PROJECTS)
                            + ". Remove some, or split the list.");
        }
    }

    /** Sets the result against the rest of what the list shows. */
    private void check(ProjectRows rows, Portfolio portfolio, Statuses statuses) {
        BigDecimal counted = mapping.columns(Role::isCost).stream()
                .map(column -> amounts.totals().getOrDefault(column, BigDecimal.ZERO))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        rows.unmatchedTotal(counted.doubleValue()).ifPresent(row -> {
            remarks.warning(
                    table.rowName(row),
                    "The list's largest total is " + Wording.rounded(BigDecimal.valueOf(amounts.cost(row)))
                            + ", but the rows taken as projects add up to " + Wording.rounded(counted)
                            + ". Check which rows are projects.");
            guess.doubt(Topic.ROWS);
        });
        if (statuses.all().stream().anyMatch(status -> !status.known())) {
            guess.doubt(Topic.STATUS);
        }
        if (statuses.areReopened()) {
            remarks.warning(
                    "",
                    "Every open project is under way, so all are taken as candidates. To keep them going, say so for their status (--status-as on the command line).");
        }
        amounts.warnOfUnits();
        Validator.validate(portfolio).stream()
                .filter(finding -> finding.severity() != Finding.Severity.INCOMPLETE)
                .forEach(finding -> remarks.warning(
                        finding.place().section() + finding.place().field(), "", finding.message()));
    }

    public Guess guess() {
        return guess;
    }

    public Imported imported() throws FileProblemException {
        if (imported == null) {
            throw requireNonNull(problem);
        }
        return imported;
    }

    /** Null if this reading gives no portfolio. */
    public @Nullable Imported result() {
        return imported;
    }

    public List<Project> projects() {
        return imported == null ? List.of() : imported.portfolio().projects();
    }

    /** With excluded projects counted. */
    public BigDecimal cost() {
        return projects().stream().map(Project::totalCost).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** How many projects are left out because they ended before the plan begins. */
    public int ended() {
        return assembly == null ? 0 : assembly.ended();
    }

    public List<Statuses.Status> statuses() {
        return assembly == null ? List.of() : assembly.reader.statuses.all();
    }

    /** Those that the costs are split by, each of which could be a limit. */
    public List<String> funds() {
        return assembly == null ? List.of() : assembly.funds();
    }

    /** The resources that count people. */
    public List<String> roles() {
        return assembly == null ? List.of() : assembly.reader.efforts.roles();
    }

    /** The most periods to a year that the list's dates and columns can fill. */
    public int finestPeriods() {
        return assembly == null ? 1 : 12 / assembly.reader.costs.grain();
    }

    /** The options that would keep what this reading leaves out of the list's dates, people and yearly returns. */
    public Choices proposed() {
        return assembly == null ? Choices.NONE : Preferences.proposed(guess, assembly);
    }
}
