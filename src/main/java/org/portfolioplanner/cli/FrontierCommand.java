package org.portfolioplanner.cli;

import java.util.List;
import org.portfolioplanner.analysis.Frontier;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.document.JsonObject;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.report.Tables;
import org.portfolioplanner.optimise.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "frontier",
        description = "The best value as all budgets are scaled from 50%% to 150%%.",
        sortOptions = false)
final class FrontierCommand extends FileCommand {
    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = Converters.Seconds.class,
            description = "For the whole curve. Default: 12.")
    double timeLimit = Frontier.USUAL_SECONDS;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    FrontierCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws FileProblemException {
        Document document = terminal.open(file);
        Inquiry inquiry = new Inquiry(document.settings().withTimeLimit(timeLimit), () -> false);
        List<Frontier.Point> points = Frontier.trace(document.portfolio(), document.plan(), inquiry, point -> {});
        if (json) {
            terminal.printJson(points.stream()
                    .map(point -> Terminal.toJson(new JsonObject().put("budgetScale", point.scale()), point.outcome())
                            .build())
                    .toList());
        } else {
            TextTable.print(Tables.frontier(points), terminal.out);
        }
        // The best status of any point: a curve with a gap at its low end is still a result.
        return points.stream().anyMatch(point -> point.outcome().plan() != null)
                ? ExitCode.DONE
                : points.stream().allMatch(point -> point.outcome().status() == Status.INFEASIBLE)
                        ? ExitCode.INFEASIBLE
                        : ExitCode.NO_PLAN_YET;
    }
}
