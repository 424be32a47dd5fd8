package org.portfolioplanner.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.PlanChange;
import org.portfolioplanner.analysis.SkippedWording;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.analysis.reasons.OtherWay;
import org.portfolioplanner.analysis.reasons.Reasons;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.document.JsonObject;
import org.portfolioplanner.io.document.PlanJson;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "The best plan with one project's fate reversed, against the best plan.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the parameters.
final class ExplainCommand extends SolvingCommand {

    @Parameters(index = "1", arity = "0..1", paramLabel = "PROJECT", description = "The project's ID, or its name.")
    @Nullable
    String project;

    @Option(names = "--all", description = "Explain every rejected project, against the saved plan if there is one.")
    boolean all;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = Converters.Seconds.class,
            description = "For everything together. Default: 10.")
    double timeLimit = Settings.DEFAULT.timeLimit();

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    ExplainCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws FileProblemException {
        if (all == (project != null)) {
            throw new ParameterException(
                    spec.commandLine(),
                    all
                            ? "Give either a PROJECT or --all, not both."
                            : "Missing required parameter: 'PROJECT'. Give a project's ID, or --all.");
        }
        Document document = open();
        Inquiry inquiry = new Inquiry(document.settings().withTimeLimit(timeLimit), () -> false);
        return project == null
                ? explainAll(document, inquiry)
                : explainOne(document, find(document.portfolio(), project), inquiry);
    }

    private int explainAll(Document document, Inquiry inquiry) {
        Portfolio portfolio = document.portfolio();
        Plan saved = terminal.savedPlan(document);
        // With a saved plan, the search only serves to prove it best.
        Outcome best = inquiry.solve(portfolio, document.plan(), saved == null ? 0.3 : 0.2);
        Plan plan = saved == null ? best.plan() : saved;
        if (plan == null) {
            return nothingToExplain(best, List.of());
        }
        List<Explanation> answers = new WhyNot(portfolio, plan, isProvenBest(portfolio, plan, best))
                .explainAll(Reasons.rejected(portfolio, plan), inquiry, answer -> {});
        if (json) {
            terminal.printJson(
                    answers.stream().map(answer -> toJson(answer).build()).toList());
        } else {
            answers.forEach(answer -> terminal.out.println(answer.project().label() + ": " + inWords(answer, portfolio)
                    + (answer.proven() ? " This is proven." : "")));
            terminal.out.println(Wording.count(answers.size(), "project") + (answers.size() == 1 ? " is" : " are")
                    + " not in the " + (saved == null ? "best plan found" : "saved plan") + ". Proven answers: "
                    + Wording.count(answers.stream().filter(Explanation::proven).count()) + ".");
        }
        long open = answers.stream().filter(ExplainCommand::isOpen).count();
        if (open > 0) {
            terminal.warn(List.of(
                    "No answer was found for " + Wording.count(open, "project") + ". Give a longer --time-limit."));
        }
        return open > 0 ? ExitCode.NO_PLAN_YET : ExitCode.DONE;
    }

    private int explainOne(Document document, Project subject, Inquiry inquiry) {
        Portfolio portfolio = document.portfolio();
        Outcome best = inquiry.solve(portfolio, document.plan(), 0.45);
        Plan found = best.plan();
        if (found == null) {
            return nothingToExplain(
                    best,
                    toJson(new Explanation(
                                    subject,
                                    false,
                                    null,
                                    null,
                                    best.status() == Status.INFEASIBLE,
                                    PlanChange.NONE,
                                    null,
                                    List.of()))
                            .build());
        }
        // Whoever saved a plan with the project in it must not be told that it is not selected.
        Plan saved = terminal.savedPlan(document);
        boolean isSaved = saved != null && saved.selects(subject.id());
        Plan plan = saved != null && isSaved && !found.selects(subject.id()) ? saved : found;
        boolean proven = isProvenBest(portfolio, plan, best);
        PlanTotals totals = new PlanTotals(portfolio, plan);
        List<OtherWay> others = OtherWay.of(subject, plan);
        Explanation explanation =
                new WhyNot(portfolio, plan, proven).explain(subject, inquiry.part(1.0 / (1 + others.size())));
        List<OtherWay.Answer> ways = OtherWay.explainAll(others, totals, proven, inquiry);
        Plan better =
                explanation.foundBetterPlan() && !explanation.tooClose() && !isSaved ? explanation.otherPlan() : null;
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
            JsonObject answer = toJson(explanation);
            terminal.printJson((ways.isEmpty()
                            ? answer
                            : answer.put("ways", ways.stream().map(this::toJson).toList()))
                    .build());
        } else {
            terminal.out.println(subject.label()
                    + (explanation.selected() ? " is in" : " is not in")
                    + (proven ? " the best plan." : isSaved ? " the saved plan." : " the best plan found."));
            terminal.out.println(inWords(explanation, portfolio));
            terminal.out.println(
                    explanation.proven()
                            ? "This is proven."
                            : "This is an estimate; a longer --time-limit may prove it.");
            ways.forEach(way -> terminal.out.println(way.way().question() + " " + way.inWords(totals)));
        }
        return isOpen(explanation) ? ExitCode.NO_PLAN_YET : ExitCode.DONE;
    }

    private String inWords(Explanation answer, Portfolio portfolio) {
        return isSkipped(answer) ? SkippedWording.REASON : answer.inWords(portfolio);
    }

    /** The run's inputs exclude such a project, but the user did not. */
    private boolean isSkipped(Explanation answer) {
        return skipped.projects().stream()
                .anyMatch(each -> each.id().equals(answer.project().id()));
    }

    private int nothingToExplain(Outcome outcome, Object asJson) {
        terminal.err.println(outcome.verdict() + ", so there is nothing to explain. 'solve' says more.");
        if (json) {
            terminal.printJson(asJson);
        }
        return ExitCode.of(outcome.status());
    }

    private static boolean isProvenBest(Portfolio portfolio, Plan plan, Outcome best) {
        return best.status() == Status.OPTIMAL
                && new PlanTotals(portfolio, plan).value().compareTo(requireNonNull(best.value())) >= 0;
    }

    private static boolean isOpen(Explanation answer) {
        return answer.otherPlan() == null && !answer.proven();
    }

    private Project find(Portfolio portfolio, String project) throws FileProblemException {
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

    private Object toJson(OtherWay.Answer answer) {
        return toJson(answer.explanation())
                .put("variant", answer.way().variant())
                .put("whole", answer.way().isWhole())
                .build();
    }

    private JsonObject toJson(Explanation explanation) {
        Plan other = explanation.otherPlan();
        JsonObject json = new JsonObject()
                .put("project", explanation.project().id())
                .put("selected", explanation.selected())
                .put("possible", other != null ? Boolean.TRUE : explanation.proven() ? Boolean.FALSE : null)
                .put("valueChange", Terminal.figure(explanation.valueChange()))
                .put("proven", explanation.proven())
                .put("tooClose", explanation.tooClose());
        return PlanJson.addTo(json, other)
                .put("added", explanation.change().added())
                .put("dropped", explanation.change().dropped())
                .put("moved", explanation.change().moved())
                .put("entryNpv", Terminal.figure(explanation.entryNpv()))
                .put("conflict", isSkipped(explanation) ? List.of(SkippedWording.REASON) : explanation.obstacles());
    }
}
