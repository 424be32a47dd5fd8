package org.portfolioplanner.ui.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.analysis.Explanation;
import org.portfolioplanner.analysis.reasons.OtherWay;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.msproject.ProjectXml;
import org.portfolioplanner.io.report.Rejections;
import org.portfolioplanner.io.report.Report;
import org.portfolioplanner.io.slides.Slides;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.ui.common.FilePicker;
import org.portfolioplanner.ui.common.Job;

/** Writes a workbook, slides or a Microsoft Project file in the background, and offers another try when the target cannot be written. */
public final class Export {
    private static final FilePicker.Kind SLIDES = new FilePicker.Kind("PowerPoint slides", List.of("pptx"));

    private static final FilePicker.Kind PROJECT = new FilePicker.Kind("Microsoft Project XML", List.of("xml"));

    private interface Content {
        void write(Path target) throws FileProblemException;
    }

    private record Target(String title, FilePicker.Kind kind, String suggestedStem, String failure) {
        static Target workbook(String stem) {
            return new Target("Export to Excel", FilePicker.Kind.WORKBOOK, stem, "The workbook was not written");
        }
    }

    private final Desk desk;
    private final Job job = new Job();

    public Export(Desk desk) {
        this.desk = desk;
    }

    /** The plan with its reasons, whatever else has been worked out about it, and the inputs. */
    public void plan() {
        Workspace workspace = desk.workspace();
        workspace.flush();
        Report report = report();
        if (workspace.state().plan() != null) {
            Portfolio portfolio = workspace.portfolio();
            exportPlan(
                    Target.workbook(portfolio.name() + " plan"),
                    Integer.MAX_VALUE,
                    (reasons, ways) -> report.withReasons(Rejections.inWords(reasons.values(), portfolio))
                            .withOtherWays(ways)::write);
        } else if (desk.dialogs()
                .confirm(
                        "There is no plan to export",
                        List.of("The workbook will hold only the inputs. Optimise first to include a plan."),
                        "Export the inputs")) {
            write(report, workspace.portfolio().name());
        }
    }

    @API(status = API.Status.INTERNAL)
    public void slides() {
        Workspace workspace = desk.workspace();
        workspace.flush();
        ShownPlan plan = workspace.state().plan();
        if (plan == null) {
            desk.dialogs().tell("There is no plan to show", List.of("Optimise first, then export the slides."));
            return;
        }
        Slides slides = new Slides(workspace.document(), verdict(plan))
                .groupedBy(workspace.groupColumn())
                .withReview(workspace.review())
                .withBottlenecks(workspace.insights().bottlenecks());
        exportPlan(
                new Target(
                        "Export slides", SLIDES, workspace.portfolio().name() + " plan", "The slides were not written"),
                Slides.MAIN_REJECTIONS,
                (reasons, ways) -> slides.withReasons(reasons).withOtherWays(ways)::write);
    }

    @API(status = API.Status.INTERNAL)
    public void microsoftProject() {
        Workspace workspace = desk.workspace();
        workspace.flush();
        ShownPlan plan = workspace.state().plan();
        if (plan == null) {
            desk.dialogs().tell("There is no plan to hand over", List.of("Optimise first, then export it."));
            return;
        }
        Portfolio portfolio = workspace.portfolio();
        write(
                path -> new ProjectXml(portfolio, plan.plan()).write(path),
                new Target(
                        "Export to Microsoft Project",
                        PROJECT,
                        portfolio.name() + " plan",
                        "The Project file was not written"));
    }

    private String verdict(ShownPlan plan) {
        return (plan.outOfDate() ? "Made for earlier inputs. " : "")
                + plan.verdict(desk.workspace().review());
    }

    private Report report() {
        Workspace workspace = desk.workspace();
        ShownPlan plan = workspace.state().plan();
        Report report = new Report(workspace.portfolio())
                .withSpendBy(workspace.groupColumn())
                .withoutScenarios(workspace.document().scenarios().size());
        if (plan != null) {
            report.withPlan(plan.plan(), verdict(plan)).withReview(workspace.review());
        }
        workspace.insights().addTo(report, workspace.portfolio());
        return report;
    }

    /** Asks where first, so that the user can walk away from the wait for the reasons. */
    private void exportPlan(
            Target target,
            int mostReasons,
            BiFunction<Map<String, Explanation>, List<OtherWay.Answer>, Content> content) {
        State exported = desk.workspace().state();
        Path path = pick(target);
        if (path != null) {
            Job search = new Job();
            MissingReasonsController reasons = new MissingReasonsController(desk.workspace(), search);
            reasons.find(
                    exported, mostReasons, found -> write(content.apply(found, reasons.otherWays()), target, path));
            if (search.isRunning()) {
                ReasonsDialog.show(desk.dialogs(), search, reasons.progressProperty());
            }
        }
    }

    public void template() {
        write(Report.template(Workspace.blank().portfolio().firstYear()), "Portfolio template");
    }

    /** Asks where. */
    public void write(Report report, String suggestedStem) {
        write(report::write, Target.workbook(suggestedStem));
    }

    private @Nullable Path pick(Target target) {
        return desk.files().pickToSave(target.title(), target.kind(), target.suggestedStem());
    }

    private void write(Content content, Target target) {
        Optional.ofNullable(pick(target)).ifPresent(path -> write(content, target, path));
    }

    private void write(Content content, Target target, Path path) {
        desk.status().accept("Exporting " + path.getFileName() + "...");
        job.startToFinish(
                control -> {
                    content.write(path);
                    return path;
                },
                written -> desk.status().accept("Exported to " + written),
                failure -> {
                    desk.status().accept("");
                    if (!(failure instanceof FileProblemException problem)) {
                        Job.rethrow(failure);
                        return;
                    }
                    int answer = desk.dialogs()
                            .ask(target.failure(), problem.problems(), "Try again", "Choose another name");
                    if (answer == 0) {
                        write(content, target, path);
                    } else if (answer == 1) {
                        write(content, target);
                    }
                });
    }
}
