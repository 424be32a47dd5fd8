package org.portfolioplanner.cli;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Diagnosis;
import org.portfolioplanner.analysis.Inquiry;
import org.portfolioplanner.analysis.Repair;
import org.portfolioplanner.analysis.Skipped;
import org.portfolioplanner.analysis.SkippedWording;
import org.portfolioplanner.analysis.review.Review;
import org.portfolioplanner.analysis.review.ReviewWording;
import org.portfolioplanner.document.Document;
import org.portfolioplanner.io.PortfolioFiles;
import org.portfolioplanner.io.document.JsonObject;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.model.Plan;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.optimise.Optimiser;
import org.portfolioplanner.optimise.Outcome;
import org.portfolioplanner.optimise.Progress;
import org.portfolioplanner.optimise.Settings;
import org.portfolioplanner.optimise.Status;
import org.portfolioplanner.rules.PlanTotals;
import org.portfolioplanner.rules.Wording;

/** Solves a portfolio, prints the result and writes it out. */
final class SolveRun {
    private static final double SECONDS_BETWEEN_LINES = 2;

    private final Terminal terminal;
    private final Document document;
    private final Settings settings;
    private @Nullable Path source;
    private boolean budgetsReplaced;
    private @Nullable Path output;
    private @Nullable Path repairOutput;
    private Skipped skipped = Skipped.NONE;
    private boolean listsSkipped;
    private boolean findsReasons;
    private boolean limitCoversReasons;
    private double lastLine;

    SolveRun(Terminal terminal, Document document, Settings settings) {
        this.terminal = terminal;
        this.document = document;
        this.settings = settings;
    }

    /** The .portfolio file that the document came from, and whether --budget has changed it since. */
    SolveRun readFrom(@Nullable Path file, boolean withOtherBudgets) {
        source = file;
        budgetsReplaced = withOtherBudgets;
        return this;
    }

    /** Null unless the user asked to leave out unknown figures. */
    SolveRun skipping(@Nullable Skipped unknown) {
        skipped = requireNonNullElse(unknown, Skipped.NONE);
        listsSkipped = unknown != null;
        return this;
    }

    SolveRun writingTo(@Nullable Path target) {
        output = target;
        return this;
    }

    /** A time limit that the user gave covers the reasons too. The usual one is for the plan alone. */
    SolveRun withReasons(boolean wanted, boolean limitGiven) {
        findsReasons = wanted;
        limitCoversReasons = wanted && limitGiven;
        return this;
    }

    SolveRun repairingTo(@Nullable Path target) {
        repairOutput = target;
        return this;
    }

    /** Returns the exit code. */
    int run(boolean json) throws FileProblemException {
        Portfolio portfolio = skipped.excludeFrom(document.portfolio());
        terminal.interruption.listen();
        Outcome outcome = new Optimiser(
                        portfolio,
                        limitCoversReasons
                                ? settings.withTimeLimit(PlanExport.SHARE_FOR_THE_PLAN * settings.timeLimit())
                                : settings)
                .startingFrom(document.plan())
                .stoppingWhen(terminal.interruption::isRequested)
                .reportingTo(this::showProgress)
                .run();
        if (terminal.interruption.isRequested()) {
            terminal.err.println(outcome.plan() == null ? "Stopped." : "Stopped. This is the best plan so far.");
        }
        outcome.notes().forEach(terminal.err::println);
        Diagnosis diagnosis = outcome.status() == Status.INFEASIBLE ? diagnose(portfolio, outcome) : Diagnosis.NONE;
        Plan plan = outcome.plan();
        Review review =
                plan == null ? Review.NONE : Review.of(new PlanTotals(portfolio, plan), true, terminal.thisYear);
        if (json) {
            JsonObject result = Terminal.toJson(new JsonObject(), outcome)
                    .put("conflict", diagnosis.conflict())
                    .put(
                            "repairs",
                            diagnosis.repairs().stream().map(Repair::sentence).toList())
                    .put("review", toJson(review, portfolio));
            if (listsSkipped) {
                result.put("skipped", Skipped.idsOf(skipped.projects()))
                        .put("heldBack", Skipped.idsOf(skipped.heldBack()));
            }
            terminal.printJson(result.build());
            terminal.warn(SkippedWording.sentences(skipped));
        } else {
            PlanText.print(portfolio, outcome, review, terminal.out);
            SkippedWording.sentences(skipped).forEach(terminal.out::println);
            PlanText.print(diagnosis, terminal.out);
        }
        if (repairOutput != null) {
            writeRepair(outcome, diagnosis, repairOutput);
        }
        if (output != null) {
            write(outcome, review, output);
        }
        return ExitCode.of(outcome.status());
    }

    private static List<Map<String, @Nullable Object>> toJson(Review review, Portfolio portfolio) {
        ReviewWording wording = new ReviewWording(portfolio);
        return review.notes().stream()
                .map(note -> new JsonObject()
                        .put("kind", note.kind().code())
                        .put("text", wording.text(note))
                        .put("projects", note.projectIds())
                        .build())
                .toList();
    }

    private void showProgress(Progress progress) {
        if (progress.seconds() - lastLine >= SECONDS_BETWEEN_LINES) {
            lastLine = progress.seconds();
            terminal.err.println(Math.round(lastLine) + " s: "
                    + (Double.isFinite(progress.best())
                            ? "best " + Wording.rounded(BigDecimal.valueOf(progress.best()))
                            : "no plan yet")
                    + (Double.isFinite(progress.bound())
                            ? ", bound " + Wording.rounded(BigDecimal.valueOf(progress.bound()))
                            : ""));
        }
    }

    private void write(Outcome outcome, Review review, Path target) throws FileProblemException {
        Plan plan = outcome.plan();
        if (plan == null) {
            terminal.err.println("There is no plan, so " + target + " was not written.");
            return;
        }
        if (PlanExport.writes(target)) {
            PlanExport export = new PlanExport(terminal, document, outcome, review, target);
            if (findsReasons) {
                export.findReasons(
                        skipped.excludeFrom(document.portfolio()),
                        limitCoversReasons ? settings.timeLimit() - outcome.seconds() : null);
            }
            Output.keepingCopy(target, terminal, export::write);
        } else if (source != null && Output.isSame(source, target)) {
            PortfolioFiles.save(document.withPlan(plan), target);
        } else {
            Output.keepingCopy(target, terminal, () -> PortfolioFiles.save(document.withPlan(plan), target));
        }
        sayWritten(target, "");
    }

    private void sayWritten(Path target, String detail) {
        terminal.err.println("Wrote " + target.toAbsolutePath() + detail);
        if (budgetsReplaced) {
            Output.sayBudgetsSaved(target, terminal);
        }
    }

    /** Uses what is left of the time limit, with the default method, since it takes many proofs. */
    private Diagnosis diagnose(Portfolio solved, Outcome outcome) {
        double limit = Double.isFinite(settings.timeLimit())
                ? settings.timeLimit() - outcome.seconds()
                : Settings.DEFAULT.timeLimit();
        Inquiry inquiry = new Inquiry(Settings.DEFAULT.withTimeLimit(limit), terminal.interruption::isRequested);
        return skipped.restoreIn(Diagnosis.of(solved, inquiry), solved);
    }

    private void writeRepair(Outcome outcome, Diagnosis diagnosis, Path target) throws FileProblemException {
        if (diagnosis.repairs().isEmpty()) {
            terminal.err.println((outcome.plan() != null ? "Nothing needs repair" : "No repair was found in the time")
                    + ", so " + target + " was not written.");
            return;
        }
        Repair repair = diagnosis.repairs().get(0);
        Document repaired = document.withPortfolio(repair.repaired()).withPlan(null);
        Output.keepingCopy(target, terminal, () -> PortfolioFiles.save(repaired, target));
        sayWritten(target, " with this change: " + repair.sentence());
    }
}
