package org.portfolioplanner.cli;

import static org.portfolioplanner.io.list.Flag.ENCODING;
import static org.portfolioplanner.io.list.Flag.FUND_LIMITS;
import static org.portfolioplanner.io.list.Flag.SCORE;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.io.Opened;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.document.DocumentWriter;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.io.list.Choices;
import org.portfolioplanner.io.list.Flag;
import org.portfolioplanner.io.list.Imported;
import org.portfolioplanner.io.list.ListUpdate;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.ProjectList;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.Valuation;
import org.portfolioplanner.io.list.cost.Efforts;
import org.portfolioplanner.io.list.reading.ListReader;
import org.portfolioplanner.io.list.reading.ListReading;
import org.portfolioplanner.io.list.reading.Recipes;
import org.portfolioplanner.io.list.text.TextDecoder;
import org.portfolioplanner.io.list.when.Periods;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.scoring.Proposals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description =
                "Read any project list: .xlsx, .xlsm, .xls, .ods, CSV or TSV. COL is a title or a column letter; what is not given is detected.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the parameters.
final class ImportCommand implements Callable<Integer> {
    private final Terminal terminal;

    private CommandSpec spec;

    @Parameters(paramLabel = "LIST", description = "The list to read.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.portfolio",
            description = "Where to write the portfolio. Default: standard output.")
    @Nullable
    Path output;

    @Option(
            names = "--readings",
            description = "Print each decision and its best candidates as JSON, in place of the portfolio.")
    boolean readings;

    @Option(names = "--like", paramLabel = "FILE", description = "Read the list as this portfolio's own was read.")
    @Nullable
    Path like;

    @Option(
            names = "--update",
            paramLabel = "FILE",
            description = "The same, and merge the list into that portfolio, whose budgets and rules stay.")
    @Nullable
    Path update;

    @Option(
            names = "--budget",
            paramLabel = "A,B,...",
            converter = Converters.BudgetList.class,
            description = "The annual budgets. Default: no limits.")
    Converters.@Nullable Budgets budgets;

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Spec
    void addReadingOptions(CommandSpec command) {
        spec = command;
        ReadingOptions.addTo(command);
    }

    @Override
    public Integer call() throws FileProblemException {
        if (output != null) {
            Output.check(output, PortfolioFiles.DOCUMENT_EXTENSION, PortfolioFiles.WORKBOOK_EXTENSION);
            Output.refuseToReplace(file, output);
        }
        try {
            Choices typed = ReadingOptions.in(spec.commandLine().getParseResult());
            Path earlierFile = update != null ? update : like;
            Document earlier = earlierFile == null
                    ? null
                    : PortfolioFiles.open(earlierFile).document();
            String encoding = (earlier == null
                            ? typed
                            : Choices.parse(earlier.recipe().options()).with(typed))
                    .get(ENCODING);
            ProjectList list = InputFile.hasExtension(file, PortfolioFiles.DOCUMENT_EXTENSION)
                    ? null
                    : ProjectList.read(file, encoding == null ? null : TextDecoder.named(encoding));
            if (list == null
                    || (list.isStandardWorkbook()
                            && !readings
                            && earlier == null
                            && !ReadingOptions.namesAPlace(typed))) {
                write(Document.of(standard()));
            } else {
                read(new ListReader(list.sheets(), terminal.thisYear), typed, earlier);
            }
        } catch (IllegalArgumentException | RefusedEditException unfit) {
            throw new FileProblemException(file, String.valueOf(unfit.getMessage()));
        }
        return ExitCode.DONE;
    }

    private Portfolio standard() throws FileProblemException {
        if (readings || like != null || update != null) {
            throw new FileProblemException(
                    file, "This is a portfolio already, and no list. Give an Excel workbook or a CSV file.");
        }
        Opened opened = PortfolioFiles.open(file);
        if (!opened.malformed().isEmpty()) {
            throw new FileProblemException(opened.malformed());
        }
        terminal.err.println(
                Wording.count(opened.document().portfolio().projects().size(), "project")
                        + ", already in the standard layout.");
        terminal.warn(Stream.concat(opened.warnings().stream(), opened.unknown().stream())
                .toList());
        return opened.document().portfolio();
    }

    private void read(ListReader reader, Choices typed, @Nullable Document earlier) throws FileProblemException {
        Recipes.Replay replay = earlier == null
                ? null
                : Recipes.replay(earlier.recipe(), earlier.portfolio().firstYear(), reader);
        Choices choices = replay == null ? typed : replay.under(typed);
        ListReading reading = reader.read(
                earlier == null || update == null
                        ? withImplied(choices, typed)
                        : Periods.into(earlier.portfolio(), choices).with(typed));
        if (replay != null && !replay.changes().isEmpty()) {
            terminal.warn(List.of(replay.changes()));
        }
        ReadingsOutput decisions = new ReadingsOutput(reader, reading, typed);
        if (readings && decisions.leadAnywhere()) {
            terminal.printJson(decisions.json());
            return;
        }
        Imported imported = reading.imported();
        decisions.questions().stream()
                .filter(question -> replay == null || !replay.changes().isEmpty() || question.contains("--status-as"))
                .forEach(terminal.err::println);
        imported.summary().forEach(terminal.err::println);
        terminal.warn(imported.warnings());
        Mapping mapping = reading.guess().mapping();
        if (earlier != null && update != null) {
            ListUpdate merged = ListUpdate.of(earlier.portfolio(), imported, mapping);
            terminal.err.println(Wording.count(merged.added().size(), "project") + " added. "
                    + Wording.count(merged.missing().size()) + " that the list no longer has stay.");
            write(earlier.withPortfolio(merged.updated()).withRecipe(Recipes.of(reading)));
            return;
        }
        advise(reading, imported.portfolio());
        Portfolio portfolio = mapping.choices().has(SCORE)
                ? ImportedScore.add(imported.portfolio(), reading.guess(), file, terminal)
                : imported.portfolio();
        write(Document.of(portfolio).withRecipe(Recipes.of(reading)));
    }

    /** Finer periods bring people and benefits with them. The recipe then says so, since the portfolio's periods may be changed. */
    private static Choices withImplied(Choices choices, Choices typed) {
        return typed.periodsPerYear() == 1
                ? choices
                : Choices.of(Flag.WORKING_DAYS, String.valueOf(Efforts.USUAL_WORKING_DAYS))
                        .with(Flag.KEEP_BENEFITS)
                        .with(choices);
    }

    private void advise(ListReading reading, Portfolio portfolio) {
        Mapping mapping = reading.guess().mapping();
        if (!mapping.choices().has(FUND_LIMITS) && !reading.funds().isEmpty()) {
            terminal.err.println("The costs are split by fund: " + Wording.list(reading.funds())
                    + ". With --fund-limits, each becomes a yearly limit.");
        }
        if (!mapping.choices().has(Flag.PERIODS) && reading.finestPeriods() > 1) {
            String unit = TimeWording.unit(reading.finestPeriods());
            terminal.err.println("The plan is in years, but the list has finer dates. To plan in " + unit
                    + "s, add --periods " + unit + ".");
        } else if (!mapping.choices().has(Flag.PERIODS) && reading.proposed().has(Flag.PERIODS)) {
            terminal.err.println("The list has due dates. To make them deadlines, add --periods year.");
        }
        if (mapping.choices().has(Flag.RATE) && !mapping.choices().has(Flag.KEEP_BENEFITS)) {
            terminal.err.println(
                    "The yearly returns are folded into NPVs. To keep them, for an IRR and a payback, add --keep-benefits.");
        }
        int next = terminal.thisYear + 1;
        if (mapping.choices().firstYear() == null && portfolio.firstYear() < next - 1) {
            terminal.warn(List.of("The list reaches back to " + portfolio.firstYear() + ". To plan from " + next
                    + ", add --first-year " + next + ", and --past move if the earlier work is still to do."));
        }
        if (!mapping.has(Role.NPV) && mapping.valuation() == Valuation.LATER) {
            List<Criterion> likely = Proposals.likely(portfolio);
            terminal.warn(List.of("There is no NPV column, so every NPV is not known. Give --value COL, "
                    + (Valuation.INFLOWS.suits(mapping)
                            ? "--rate R to discount the yearly returns, "
                            : "--benefit COL for benefit minus cost, ")
                    + "--rank COL or --score COL,COL"
                    + (likely.isEmpty() ? "" : " (likely: " + ImportedScore.titles(likely) + ")")
                    + "; or fill them in later."));
        }
    }

    private void write(Document read) throws FileProblemException {
        Document document =
                budgets == null ? read : read.withPortfolio(read.portfolio().withAnnualBudgets(budgets.amounts()));
        if (document.portfolio().annualBudgets().stream().allMatch(Objects::isNull)) {
            terminal.warn(List.of(
                    "There are no budgets yet. Give them with --budget, here or to 'solve', or in the window."));
        }
        if (output == null) {
            terminal.printJson(DocumentWriter.toJson(document));
        } else {
            Output.write(document, output, terminal);
            if (budgets != null) {
                Output.sayBudgetsSaved(output, terminal);
            }
        }
    }
}
