package org.portfolioplanner.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.PlanChange;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.document.JsonObject;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "The best plan with one project's fate reversed, against the best plan.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the parameters.
final class ExplainCommand extends FileCommand {
    @Parameters(index = "1", paramLabel = "PROJECT", description = "The project's ID, or its name.")
    String project;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = Converters.Seconds.class,
            description = "For both plans together. Default: 10.")
    double timeLimit = Settings.DEFAULT.timeLimit();

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    ExplainCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws FileProblemException {
        Document document = terminal.open(file);
        Portfolio portfolio = document.portfolio();
        Project subject = find(portfolio);
        Inquiry inquiry = new Inquiry(document.settings().withTimeLimit(timeLimit), () -> false);
        Outcome best = inquiry.solve(portfolio, document.plan(), 0.45);
        Plan plan = best.plan();
        if (plan == null) {
            terminal.err.println(best.verdict() + ", so there is nothing to explain. 'solve' says more.");
            if (json) {
                terminal.printJson(toJson(new Explanation(
                        subject,
                        false,
                        null,
                        null,
                        best.status() == Status.INFEASIBLE,
                        PlanChange.NONE,
                        null,
                        List.of())));
            }
            return ExitCode.of(best.status());
        }
        Explanation explanation =
                new WhyNot(portfolio, plan, best.status() == Status.OPTIMAL).explain(subject, inquiry);
        Plan better = explanation.foundBetterPlan() ? explanation.otherPlan() : null;
        if (better != null) {
            // The other plan is the best one now, so the question turns round; the first plan answers it.
            explanation = new Explanation(
                    subject,
                    !explanation.selected(),
                    plan,
                    requireNonNull(explanation.valueChange()).negate(),
                    false,
                    PlanChange.between(better, plan),
                    null,
                    List.of());
        }
        if (json) {
            terminal.printJson(toJson(explanation));
        } else {
            terminal.out.println(subject.label() + (explanation.selected() ? " is in" : " is not in") + " the best plan"
                    + (best.status() == Status.OPTIMAL ? "." : " found."));
            terminal.out.println(explanation.inWords(portfolio));
            terminal.out.println(
                    explanation.proven()
                            ? "This is proven."
                            : "This is an estimate; a longer --time-limit may prove it.");
        }
        return explanation.otherPlan() == null && !explanation.proven() ? ExitCode.NO_PLAN_YET : ExitCode.DONE;
    }

    private Project find(Portfolio portfolio) throws FileProblemException {
        Project byId = portfolio.projectsById().get(project);
        List<Project> matches = byId != null
                ? List.of(byId)
                : portfolio.projects().stream()
                        .filter(each -> each.id().equalsIgnoreCase(project)
                                || each.name().equalsIgnoreCase(project))
                        .toList();
        if (matches.size() != 1) {
            throw new FileProblemException(
                    file,
                    (matches.isEmpty() ? "There is no project \"" : "Several projects are named \"") + project
                            + "\". Give one of the IDs: "
                            + Wording.list((matches.isEmpty() ? portfolio.projects() : matches)
                                    .stream().map(Project::id).toList())
                            + ".");
        }
        return matches.get(0);
    }

    private static Object toJson(Explanation explanation) {
        Plan other = explanation.otherPlan();
        return new JsonObject()
                .put("project", explanation.project().id())
                .put("selected", explanation.selected())
                .put("possible", other != null ? Boolean.TRUE : explanation.proven() ? Boolean.FALSE : null)
                .put("valueChange", Terminal.figure(explanation.valueChange()))
                .put("proven", explanation.proven())
                .put("starts", other == null ? Map.of() : other.starts())
                .put("added", explanation.change().added())
                .put("dropped", explanation.change().dropped())
                .put("moved", explanation.change().moved())
                .put("entryNpv", Terminal.figure(explanation.entryNpv()))
                .put("conflict", explanation.obstacles())
                .build();
    }
}
