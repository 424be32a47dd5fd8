package org.portfolioplanner.ui.inputs;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.appraisal.AppraisalWording;
import org.portfolioplanner.appraisal.CashFlow;
import org.portfolioplanner.appraisal.InternalRate;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Placement;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.ProjectColumn;
import org.portfolioplanner.model.Variant;
import org.portfolioplanner.rules.Notation;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.Column.Kind;

/** The project table's NPV, which is typed or else worked out from benefits, and the IRR and paybacks that go with those. */
final class AppraisalColumns {
    static final String IRR = "irr";
    static final String DISCOUNTED_PAYBACK = "discountedPayback";
    private static final int ROWS_TO_MEASURE = 50;

    private final ProjectRows rows;
    private final Options options;
    /** Each is worked out when a cell first asks, since few rows are in view. */
    private final Map<Project, CashFlow> flows = new IdentityHashMap<>();

    AppraisalColumns(ProjectRows rows) {
        this.rows = rows;
        options = new Options(rows.portfolio);
    }

    Column npv() {
        Stream<@Nullable BigDecimal> samples = Stream.concat(
                rows.figures().map(Project::npv),
                rows.figures().limit(ROWS_TO_MEASURE).filter(this::isAppraised).map(this::workedOut));
        return rows.ofWay(
                        ProjectColumn.NPV.title(),
                        ProjectColumn.NPV.field(),
                        Kind.AMOUNT,
                        Cells.widthFor(96, samples),
                        Variant::hasOwnValue,
                        project -> project.benefits() == null
                                ? project.npv()
                                : new Column.Implied(
                                        isAppraised(project) ? inWords(workedOut(project)) : Column.Gap.UNKNOWN),
                        (project, text) -> {
                            BigDecimal npv = Cells.parseOrUnknown(text);
                            boolean staysWorkedOut = project.benefits() != null
                                    && (npv == null
                                            || (isAppraised(project) && npv.compareTo(workedOut(project)) == 0));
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
                        column("IRR", IRR, flow -> {
                                    InternalRate irr = flow.irr();
                                    return new Column.Worded(AppraisalWording.irr(irr), irr.rate());
                                })
                                .explained(
                                        "Internal rate of return: the discount rate at which the NPV would be zero. Some flows have none, or several."),
                        column("Payback", "payback", flow -> years(flow.payback()))
                                .explained("How long from its start until the benefits have paid for the costs."),
                        column("Discounted payback", DISCOUNTED_PAYBACK, flow -> years(flow.discountedPayback()))
                                .explained("The same, with costs and benefits discounted."));
    }

    private Column column(String title, String field, Function<CashFlow, Object> figure) {
        return Column.of(
                title,
                field,
                Kind.NUMBER,
                84,
                (all, row) -> {
                    Project project = rows.get(row).figures();
                    return isAppraised(project) ? figure.apply(flowOf(project)) : null;
                },
                null);
    }

    private static Object years(@Nullable BigDecimal payback) {
        return new Column.Worded(AppraisalWording.payback(payback), payback);
    }

    /** A table also shows inputs that validation refuses, such as a rate that nothing can be discounted by. */
    private boolean isAppraised(Project project) {
        return project.benefits() != null
                && project.duration() > 0
                && project.hasKnownCosts()
                && rows.portfolio.discountRate().compareTo(BigDecimal.ONE.negate()) > 0;
    }

    private BigDecimal workedOut(Project project) {
        BigDecimal npv = flowOf(project).npv();
        return npv.setScale(npv.abs().compareTo(BigDecimal.ONE) < 0 ? 4 : 2, RoundingMode.HALF_UP);
    }

    /** With all its decimals, so that a column of them lines up. */
    private static Object inWords(BigDecimal npv) {
        return new Column.Worded(Notation.local().fixed(npv), npv);
    }

    private CashFlow flowOf(Project project) {
        return flows.computeIfAbsent(
                project,
                key -> CashFlow.of(
                        options.at(project, new Placement(options.timeline().when(0)))));
    }
}
