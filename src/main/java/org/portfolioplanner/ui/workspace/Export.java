package org.portfolioplanner.ui.workspace;

import java.nio.file.Path;
import java.util.List;
import org.portfolioplanner.io.file.FileProblemException;
import org.portfolioplanner.io.report.Report;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.ui.common.FilePicker;
import org.portfolioplanner.ui.common.Job;

/** Writes a workbook in the background, and offers another try when the target cannot be written. */
public final class Export {
    private final Desk desk;
    private final Job job = new Job();

    public Export(Desk desk) {
        this.desk = desk;
    }

    /** The plan, whatever has been worked out about it, and the inputs. */
    public void plan() {
        Workspace workspace = desk.workspace();
        workspace.flush();
        Portfolio portfolio = workspace.portfolio();
        ShownPlan plan = workspace.state().plan();
        Report report = new Report(portfolio);
        if (plan != null) {
            report.withPlan(plan.plan(), (plan.outOfDate() ? "Made for earlier inputs. " : "") + plan.verdict());
        } else if (!desk.dialogs()
                .confirm(
                        "There is no plan to export",
                        List.of("The workbook will hold only the inputs. Optimise first to include a plan."),
                        "Export the inputs")) {
            return;
        }
        workspace.insights().addTo(report, portfolio);
        write(report, portfolio.name() + (plan == null ? "" : " plan"));
    }

    public void template() {
        write(Report.template(Workspace.blank().portfolio().firstYear()), "Portfolio template");
    }

    /** Asks where. */
    public void write(Report report, String suggestedStem) {
        Path target = desk.files().pickToSave("Export to Excel", FilePicker.Kind.WORKBOOK, suggestedStem);
        if (target != null) {
            write(report, suggestedStem, target);
        }
    }

    private void write(Report report, String suggestedStem, Path target) {
        desk.status().accept("Exporting " + target.getFileName() + "...");
        job.startToFinish(
                control -> {
                    report.write(target);
                    return target;
                },
                written -> desk.status().accept("Exported to " + written),
                failure -> {
                    desk.status().accept("");
                    if (!(failure instanceof FileProblemException problem)) {
                        Job.rethrow(failure);
                        return;
                    }
                    int answer = desk.dialogs()
                            .ask(
                                    "The workbook was not written",
                                    problem.problems(),
                                    "Try again",
                                    "Choose another name");
                    if (answer == 0) {
                        write(report, suggestedStem, target);
                    } else if (answer == 1) {
                        write(report, suggestedStem);
                    }
                });
    }
}
