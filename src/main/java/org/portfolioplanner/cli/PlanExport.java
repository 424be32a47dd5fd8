package org.portfolioplanner.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Bottleneck;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.analysis.reasons.OtherWay;
import org.portfolioplanner.analysis.review.Review;
import org.portfolioplanner.analysis.review.ReviewWording;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.file.InputFile;
import org.portfolioplanner.io.msproject.ProjectXml;
import org.portfolioplanner.io.report.Heat;
import org.portfolioplanner.io.report.Rejections;
import org.portfolioplanner.io.report.Report;
import org.portfolioplanner.io.report.Tables;
import org.portfolioplanner.io.slides.Slides;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Wording;

/** Writes a run's plan as a workbook, as slides or for Microsoft Project. The first two carry reasons, if they are asked for. */
final class PlanExport {
    /** Of a time limit that must cover the reasons too. */
    static final double SHARE_FOR_THE_PLAN = 0.6;

    /** Of the time for reasons. */
    private static final double SHARE_FOR_HIRING = 0.4;

    /** The tightest limits come first, and have the time between them. */
    private static final int HIRING_SEARCHES = 4;

    private final Terminal terminal;
    private final Document document;
    private final Plan plan;
    private final Outcome outcome;
    private final Review review;
    private final Path target;
    private final Map<String, Explanation> reasons = new HashMap<>();
    private final List<OtherWay.Answer> otherWays = new ArrayList<>();
    private final List<Bottleneck> bottlenecks = new ArrayList<>();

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
        Rejections rejections = new Rejections(document.portfolio(), plan);
        long most = Output.isWorkbook(target) ? Long.MAX_VALUE : Slides.MAIN_REJECTIONS;
        List<Project> projects = rejections.contenders().stream().limit(most).toList();
        List<OtherWay> ways = rejections.otherWays().stream().limit(most).toList();
        int count = projects.size() + ways.size();
        if (count == 0) {
            return;
        }
        terminal.err.println("Working out " + Wording.count(count, "reason") + "...");
        boolean isBest = outcome.status() == Status.OPTIMAL;
        boolean hires = Heat.isMappedFor(solved);
        double usual =
                rejections.usualSeconds(projects, ways) + (hires ? HIRING_SEARCHES * WhyNot.usualSeconds(solved) : 0);
        Inquiry inquiry = new Inquiry(
                document.settings().withTimeLimit(requireNonNullElse(seconds, usual)),
                terminal.interruption::isRequested);
        if (hires) {
            findBottlenecks(solved, isBest, inquiry.part(SHARE_FOR_HIRING));
        }
        if (!projects.isEmpty()) {
            new WhyNot(solved, plan, isBest)
                    .explainAll(
                            projects,
                            inquiry.part((double) projects.size() / count),
                            answer -> reasons.put(answer.project().id(), answer));
        }
        otherWays.addAll(OtherWay.explainAll(ways, new PlanTotals(solved, plan), isBest, inquiry));
        if (reasons.size() < projects.size()) {
            terminal.warn(
                    List.of("The time ran out with " + Wording.count(projects.size() - (long) reasons.size(), "reason")
                            + " still to find. Give a longer --time-limit."));
        }
    }

    private void findBottlenecks(Portfolio solved, boolean isBest, Inquiry inquiry) {
        Bottleneck.findAll(
                solved,
                plan,
                isBest,
                document.settings().withTimeLimit(inquiry.secondsLeft() / HIRING_SEARCHES),
                inquiry::isOver,
                (found, done) -> {
                    if (!inquiry.isOver()) {
                        bottlenecks.add(found);
                    }
                });
    }

    void write() throws FileProblemException {
        Portfolio portfolio = document.portfolio();
        String verdict = ReviewWording.verdict(review, outcome, outcome.verdict(portfolio));
        if (Output.isWorkbook(target)) {
            Report report = new Report(portfolio)
                    .withPlan(plan, verdict)
                    .withReview(review)
                    .withReasons(Rejections.inWords(reasons.values(), portfolio))
                    .withSpendBy(null)
                    .withOtherWays(otherWays)
                    .withoutScenarios(document.scenarios().size());
            if (!bottlenecks.isEmpty()) {
                report.withTable(Tables.bottlenecks(bottlenecks, portfolio));
            }
            report.write(target);
        } else if (InputFile.hasExtension(target, Slides.EXTENSION)) {
            new Slides(document, verdict)
                    .withReview(review)
                    .withReasons(reasons)
                    .withOtherWays(otherWays)
                    .withBottlenecks(bottlenecks)
                    .write(target);
        } else {
            new ProjectXml(portfolio, plan).write(target);
        }
    }
}
