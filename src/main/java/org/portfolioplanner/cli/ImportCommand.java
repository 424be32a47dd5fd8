package org.portfolioplanner.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.Opened;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.document.DocumentWriter;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.io.list.Imported;
import org.portfolioplanner.io.list.Importer;
import org.portfolioplanner.io.list.ListTable;
import org.portfolioplanner.io.list.Mapping;
import org.portfolioplanner.io.list.ProjectList;
import org.portfolioplanner.io.list.Role;
import org.portfolioplanner.io.list.TableChoice;
import org.portfolioplanner.io.list.Valuation;
import org.portfolioplanner.model.Criterion;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.Wording;
import org.portfolioplanner.scoring.Proposals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description =
                "Read any project list: .xlsx, .xlsm, .xls, .ods, CSV or TSV. COL is a title or a column letter; what is not given is detected.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the parameters.
final class ImportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "LIST", description = "The list to read.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.portfolio",
            description = "Where to write the portfolio. Default: standard output.")
    @Nullable
    Path output;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet with the list.")
    @Nullable
    String sheet;

    @Option(
            names = "--header-row",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "The row with the titles, from 1.")
    @Nullable
    Integer headerRow;

    @Option(names = "--in-columns", description = "Each project is a column. COL is then a title or a row number.")
    @Nullable
    Boolean inColumns;

    @Option(names = "--in-rows", description = "Each project is a row.")
    boolean inRows;

    @Option(names = "--range", paramLabel = "A3:K40", description = "The table's cells, titles included.")
    @Nullable
    String range;

    @Option(names = "--all-sheets", description = "Read every sheet of the same layout.")
    boolean allSheets;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "A text file's encoding, such as UTF-8 or windows-1250.")
    @Nullable
    Charset encoding;

    @Mixin
    MappingOptions options = new MappingOptions();

    @Option(
            names = "--budget",
            paramLabel = "A,B,...",
            converter = Converters.BudgetList.class,
            description = "The annual budgets. Default: no limits.")
    Converters.@Nullable Budgets budgets;

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileProblemException {
        if (output != null) {
            Output.check(output, PortfolioFiles.DOCUMENT_EXTENSION, PortfolioFiles.WORKBOOK_EXTENSION);
            Output.refuseToReplace(file, output);
        }
        Portfolio portfolio = read();
        if (budgets != null) {
            portfolio = portfolio.withAnnualBudgets(budgets.amounts());
        }
        if (portfolio.annualBudgets().stream().allMatch(Objects::isNull)) {
            terminal.warn(List.of(
                    "There are no budgets yet. Give them with --budget, here or to 'solve', or in the window."));
        }
        if (output == null) {
            terminal.printJson(DocumentWriter.toJson(Document.of(portfolio)));
        } else {
            Output.write(portfolio, output, terminal);
            if (budgets != null) {
                Output.sayBudgetsSaved(output, terminal);
            }
        }
        return ExitCode.DONE;
    }

    private Portfolio read() throws FileProblemException {
        ProjectList list = InputFile.hasExtension(file, PortfolioFiles.DOCUMENT_EXTENSION)
                ? null
                : ProjectList.read(file, encoding);
        if (list == null
                || (list.isStandardWorkbook()
                        && sheet == null
                        && headerRow == null
                        && range == null
                        && !options.namesColumns())) {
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
        ListTable table = list.table(choice(list));
        Mapping mapping = options.applyTo(table, file);
        Imported imported = Importer.run(table, mapping);
        imported.questions()
                .forEach(question ->
                        terminal.err.println("Question: " + question.text() + " If so, add " + question.option()));
        imported.summary().forEach(terminal.err::println);
        if (!mapping.limitsFunds() && !imported.funds().isEmpty()) {
            terminal.err.println("The costs are split by fund: " + Wording.list(imported.funds())
                    + ". With --fund-limits, each becomes a yearly limit.");
        }
        terminal.warn(imported.warnings());
        if (!mapping.has(Role.NPV) && mapping.valuation() == Valuation.LATER) {
            List<Criterion> likely = Proposals.likely(imported.portfolio());
            terminal.warn(List.of("There is no NPV column, so every NPV is not known. Give --value COL, "
                    + (mapping.has(Role.INFLOW)
                            ? "--rate R to discount the inflows, "
                            : "--benefit COL for benefit minus cost, ")
                    + (mapping.has(Role.RANK) ? "--rank COL, " : "")
                    + "or --score COL,COL" + (likely.isEmpty() ? "" : " (likely: " + ImportedScore.titles(likely) + ")")
                    + "; or fill them in later."));
        }
        return options.score.isEmpty()
                ? imported.portfolio()
                : ImportedScore.add(imported.portfolio(), options.score, table, mapping, file, terminal);
    }

    private TableChoice choice(ProjectList list) throws FileProblemException {
        if (inRows && Boolean.TRUE.equals(inColumns)) {
            throw new FileProblemException(file, "Give only one of --in-rows and --in-columns.");
        }
        try {
            return new TableChoice(
                    sheetIndex(list),
                    inRows ? Boolean.FALSE : inColumns,
                    headerRow == null ? null : headerRow - 1,
                    range,
                    allSheets);
        } catch (IllegalArgumentException noRange) {
            throw new FileProblemException(file, String.valueOf(noRange.getMessage()));
        }
    }

    private @Nullable Integer sheetIndex(ProjectList list) throws FileProblemException {
        if (sheet == null) {
            return null;
        }
        int index = list.sheetNames().stream()
                .map(name -> name.strip().toLowerCase(Locale.ROOT))
                .toList()
                .indexOf(sheet.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new FileProblemException(
                    file,
                    "There is no sheet \"" + sheet + "\" with anything on it. "
                            + (list.sheetNames().equals(List.of(""))
                                    ? "A text file has no sheets."
                                    : "Give one of: " + Wording.list(list.sheetNames()) + "."));
        }
        return index;
    }
}
