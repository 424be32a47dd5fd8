package org.portfolioplanner.ui.inputs;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.ProjectColumn;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.Column.Kind;
import org.portfolioplanner.ui.inputs.Appraisals.Figure;

/** The project table's NPV, which is typed or else worked out from benefits, and the IRR and paybacks that go with those. */
final class AppraisalColumns {
    private static final int ROWS_TO_MEASURE = 50;

    private final ProjectRows rows;
    private final Appraisals appraisals;

    AppraisalColumns(ProjectRows rows, Appraisals appraisals) {
        this.rows = rows;
        this.appraisals = appraisals;
    }

    Column npv() {
        Stream<@Nullable BigDecimal> samples = Stream.concat(
                rows.figures().map(Project::npv),
                rows.figures()
                        .limit(ROWS_TO_MEASURE)
                        .map(project -> appraisals.of(project, Figure.NPV))
                        .filter(Objects::nonNull)
                        .map(Column.Worded::number));
        return rows.ofWay(
                        ProjectColumn.NPV.title(),
                        ProjectColumn.NPV.field(),
                        Kind.AMOUNT,
                        Cells.widthFor(96, samples),
                        Variant::hasOwnValue,
                        project -> project.benefits() == null
                                ? project.npv()
                                : new Column.Implied(
                                        requireNonNullElse(appraisals.of(project, Figure.NPV), Column.Gap.UNKNOWN)),
                        (project, text) -> {
                            BigDecimal npv = Cells.parseOrUnknown(text);
                            boolean staysWorkedOut = project.benefits() != null
                                    && (npv == null || Cells.isShown(appraisals.of(project, Figure.NPV), text));
                            return staysWorkedOut
                                    ? project
                                    : project.toBuilder()
                                            .npv(npv)
                                            .benefits(null)
                                            .build();
                        })
                .explained(
                        "Net present value if the project starts as the plan begins. It may be negative. If you know yearly savings instead, see More: it is then worked out, and shown in grey.")
                .hiddenIf(rows.portfolio.scoring() != null && rows.lack(Project::npv) && rows.lack(Project::benefits));
    }

    /** None until a project has benefits. */
    List<Column> returns() {
        return rows.lack(Project::benefits)
                ? List.of()
                : List.of(
                        column("IRR", Figure.IRR)
                                .explained(
                                        "Internal rate of return: the discount rate at which the NPV would be zero. Some flows have none, or several."),
                        column("Payback", Figure.PAYBACK)
                                .explained("How long from its start until the benefits have paid for the costs."),
                        column("Discounted payback", Figure.DISCOUNTED_PAYBACK)
                                .explained("The same, with costs and benefits discounted."));
    }

    private Column column(String title, Figure figure) {
        return Column.of(
                title,
                figure.name(),
                Kind.NUMBER,
                90,
                (all, row) -> appraisals.of(rows.get(row).figures(), figure),
                null);
    }
}
