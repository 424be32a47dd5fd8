package org.portfolioplanner.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Variants;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.Opened;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.msproject.ProjectXml;
import org.portfolioplanner.io.slides.Slides;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.rules.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Find the best plan.", sortOptions = false)
final class SolveCommand extends SolvingCommand {
    @Mixin
    SearchOptions search = new SearchOptions();

    @Option(
            names = "--budget",
            paramLabel = "A,B,...",
            converter = Converters.BudgetList.class,
            description = "Replace the annual budgets, one for each year to plan; none means no limit.")
    Converters.@Nullable Budgets budgets;

    @Option(
            names = "--confidence",
            paramLabel = "P",
            converter = Converters.Chance.class,
            description = "Keep each budget with this chance, such as 0.8, in place of the file's confidence.")
    @Nullable
    BigDecimal confidence;

    @Option(
            names = "--repair",
            paramLabel = "OUT.portfolio",
            description = "If no plan is possible, write the portfolio with the first repair made.")
    @Nullable
    Path repair;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description =
                    "Write the plan to an .xlsx workbook, .pptx slides, Microsoft Project .xml or a .portfolio file.")
    @Nullable
    Path output;

    @Option(
            names = "--reasons",
            description = "Work out why projects were not selected, for the workbook or the slides.")
    boolean reasons;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    SolveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws FileProblemException {
        if (output != null) {
            Output.check(
                    output,
                    PortfolioFiles.WORKBOOK_EXTENSION,
                    Slides.EXTENSION,
                    ProjectXml.EXTENSION,
                    PortfolioFiles.DOCUMENT_EXTENSION);
            if (Output.isWorkbook(output)) {
                Output.refuseToReplace(file, output);
            }
        }
        if (repair != null) {
            Output.check(repair, PortfolioFiles.DOCUMENT_EXTENSION);
        }
        boolean exports = output != null && PlanExport.carriesReasons(output);
        if (reasons && !exports) {
            terminal.warn(List.of(
                    "--reasons is for -o OUT.xlsx or OUT.pptx, so it is ignored. To print them, use 'explain --all'."));
        }
        Opened opened = open(portfolio -> withConfidence(withBudgets(portfolio)));
        Document document = opened.document()
                .withPortfolio(skipped.restoreIn(opened.document().portfolio()));
        Settings settings;
        try {
            settings = search.applyTo(document.settings());
        } catch (IllegalArgumentException outOfRange) {
            throw misuse(String.valueOf(outOfRange.getMessage()));
        }
        return new SolveRun(terminal, document, settings)
                .readFrom(opened.fromWorkbook() ? null : file, budgets != null)
                .skipping(skipUnknown ? skipped : null)
                .writingTo(output)
                .withReasons(reasons && exports, search.timeLimit != null)
                .repairingTo(repair)
                .run(json);
    }

    private Portfolio withConfidence(Portfolio portfolio) {
        return confidence == null ? portfolio : Variants.withConfidence(portfolio, confidence);
    }

    private Portfolio withBudgets(Portfolio portfolio) {
        if (budgets == null) {
            return portfolio;
        }
        int years = budgets.amounts().size();
        if (years != portfolio.horizon()) {
            terminal.warn(List.of("--budget changes the horizon from " + portfolio.horizon() + " to "
                    + Wording.count(years, "year")
                    + (years > portfolio.horizon() && !portfolio.resources().isEmpty()
                            ? "; resources have no limit in the added years."
                            : ".")));
        }
        return portfolio.withAnnualBudgets(budgets.amounts());
    }
}
