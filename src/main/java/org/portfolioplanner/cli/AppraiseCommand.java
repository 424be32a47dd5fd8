package org.portfolioplanner.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.portfolioplanner.appraisal.AppraisalWording;
import org.portfolioplanner.appraisal.CashFlow;
import org.portfolioplanner.appraisal.InternalRate;
import org.portfolioplanner.io.Opened;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.document.JsonObject;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Wording;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "appraise",
        description =
                "The NPV, IRR and payback of each project that has benefits, as it is, started in the first period.")
final class AppraiseCommand extends FileCommand {
    @CommandLine.Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    AppraiseCommand(Terminal terminal) {
        super(terminal);
    }

    private record Case(Project project, CashFlow flow, InternalRate irr) {}

    @Override
    public Integer call() throws FileProblemException {
        Opened opened = PortfolioFiles.open(file);
        terminal.warn(opened.warnings());
        // A project with no benefits needs no figures here.
        if (!opened.malformed().isEmpty()) {
            throw new FileProblemException(opened.malformed());
        }
        List<Case> cases = casesIn(opened.document().portfolio());
        if (json) {
            terminal.printJson(cases.stream().map(AppraiseCommand::toJson).toList());
        } else if (!cases.isEmpty()) {
            print(cases);
        }
        return ExitCode.DONE;
    }

    private List<Case> casesIn(Portfolio portfolio) {
        Options options = new Options(portfolio);
        List<Case> cases = new ArrayList<>();
        List<String> uncosted = new ArrayList<>();
        for (Project project : portfolio.projects()) {
            if (project.benefits() != null && project.hasKnownCosts()) {
                CashFlow flow = CashFlow.of(options.at(project, portfolio.firstYear()));
                cases.add(new Case(project, flow, flow.irr()));
            } else if (project.benefits() != null) {
                uncosted.add(project.label());
            }
        }
        if (!uncosted.isEmpty()) {
            terminal.warn(
                    List.of("Left out, since a cost is not known: " + Wording.list(uncosted) + ". Enter their costs."));
        } else if (cases.isEmpty()) {
            terminal.warn(
                    List.of(
                            "No project has yearly benefits, so there is nothing to appraise. Give one \"benefits\" in place of its NPV."));
        }
        return cases;
    }

    private static Object toJson(Case each) {
        return new JsonObject()
                .put("project", each.project.id())
                .put("npv", Terminal.figure(each.flow.npv()))
                .put("irr", each.irr.rate())
                .put("payback", Terminal.figure(each.flow.payback()))
                .put("discountedPayback", Terminal.figure(each.flow.discountedPayback()))
                .put("rates", each.irr.rates())
                .build();
    }

    private void print(List<Case> cases) {
        TextTable table = new TextTable(2, List.of("ID", "Project", "NPV", "IRR", "Payback", "Discounted payback"));
        Function<BigDecimal, String> money = Wording.alike(cases.stream().map(each -> each.flow.npv()));
        cases.forEach(each -> table.add(List.of(
                each.project.id(),
                each.project.name(),
                money.apply(each.flow.npv()),
                AppraisalWording.irr(each.irr),
                AppraisalWording.payback(each.flow.payback()),
                AppraisalWording.payback(each.flow.discountedPayback()))));
        table.print(terminal.out);
        cases.stream()
                .filter(each -> each.irr.rate() == null)
                .forEach(each ->
                        terminal.out.println(each.project.label() + ": " + AppraisalWording.whyNoIrr(each.irr)));
    }
}
