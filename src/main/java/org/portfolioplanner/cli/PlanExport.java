package org.portfolioplanner.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.analysis.reasons.Reasons;
import org.portfolioplanner.analysis.review.Review;
import org.portfolioplanner.analysis.review.ReviewWording;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.io.msproject.ProjectXml;
import org.portfolioplanner.io.report.Rejections;
import org.portfolioplanner.io.report.Report;
import org.portfolioplanner.io.slides.Slides;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.Wording;

/** Writes a run's plan as a workbook, as slides or for Microsoft Project. The first two carry reasons, if they are asked for. */
final class PlanExport {
    /** Of a time limit that must cover the reasons too. */
    static final double SHARE_FOR_THE_PLAN = 0.6;

    private final Terminal terminal;
    private final Document document;
    private final Plan plan;
    private final Outcome outcome;
    private final Review review;
    private final Path target;
    private final Map<String, Explanation> reasons = new HashMap<>();

    PlanExport(Terminal terminal, Document document, Outcome outcome, Review review, Path target) {
        this.terminal = terminal;
        this.outcome = outcome;
        this.review = review;
        this.target = target;
        plan = requireNonNull(outcome.plan());
        this.document = document.withPlan(plan);
    }

    static boolean writes(Path target) {
        return carriesReasons(target) || InputFile.hasExtension(target, ProjectXml.EXTENSION);
    }

    static boolean carriesReasons(Path target) {
        return Output.isWorkbook(target) || InputFile.hasExtension(target, Slides.EXTENSION);
    }

    /** With no time given, it takes what is usual for so many. Ctrl-C keeps those found so far. */
    void findReasons(Portfolio solved, @Nullable Double seconds) {
        List<Project> projects = new Rejections(document.portfolio(), plan)
                .contenders().stream()
                        .limit(Output.isWorkbook(target) ? Long.MAX_VALUE : Slides.MAIN_REJECTIONS)
                        .toList();
        if (projects.isEmpty()) {
            return;
        }
        terminal.err.println("Working out " + Wording.count(projects.size(), "reason") + "...");
        Settings settings = document.settings()
                .withTimeLimit(requireNonNullElse(seconds, Reasons.usualSeconds(solved, projects.size())));
        new WhyNot(solved, plan, outcome.status() == Status.OPTIMAL)
                .explainAll(
                        projects,
                        new Inquiry(settings, terminal.interruption::isRequested),
                        answer -> reasons.put(answer.project().id(), answer));
        if (reasons.size() < projects.size()) {
            terminal.warn(
                    List.of("The time ran out with " + Wording.count(projects.size() - (long) reasons.size(), "reason")
                            + " still to find. Give a longer --time-limit."));
        }
    }

    void write() throws FileProblemException {
        Portfolio portfolio = document.portfolio();
        String verdict = ReviewWording.verdict(review, outcome, outcome.verdict(portfolio));
        if (Output.isWorkbook(target)) {
            new Report(portfolio)
                    .withPlan(plan, verdict)
                    .withReview(review)
                    .withReasons(Rejections.inWords(reasons.values(), portfolio))
                    .withSpendBy(null)
                    .withoutScenarios(document.scenarios().size())
                    .write(target);
        } else if (InputFile.hasExtension(target, Slides.EXTENSION)) {
            new Slides(document, verdict).withReasons(reasons).write(target);
        } else {
            new ProjectXml(portfolio, plan).write(target);
        }
    }
}
