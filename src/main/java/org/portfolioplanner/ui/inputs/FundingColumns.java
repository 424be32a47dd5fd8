package org.portfolioplanner.ui.inputs;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.model.PartFunding;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.Ways;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.Column.Kind;

/** The project table's columns for part funding, and for the year of a project's prices. They count only projects. */
final class FundingColumns {
    static final String LEAST = "partFunding";
    static final String STEP = "partFunding.step";
    static final PartFunding USUAL = new PartFunding(new BigDecimal("0.5"), PartFunding.DEFAULT_STEP);

    private FundingColumns() {}

    static List<Column> of(ProjectRows rows) {
        boolean allWhole = rows.lack(project -> project.ways().partFunding());
        List<Column> columns = new ArrayList<>();
        columns.add(share(
                        "Least share",
                        LEAST,
                        ways -> part(ways, PartFunding::min),
                        (ways, share) -> ways.withPartFunding(
                                share == null
                                        ? null
                                        : new PartFunding(
                                                share,
                                                requireNonNullElse(ways.partFunding(), USUAL)
                                                        .step())))
                .explained(
                        "It may be part-funded, from this share up. Its costs, people and value shrink alike. Empty means all or nothing.")
                .hiddenIf(allWhole));
        if (!allWhole) {
            columns.add(share(
                            "In steps of",
                            STEP,
                            ways -> part(ways, PartFunding::step),
                            (ways, step) -> ways.partFunding() == null && step == null
                                    ? ways
                                    : ways.withPartFunding(new PartFunding(
                                            requireNonNullElse(ways.partFunding(), USUAL)
                                                    .min(),
                                            requireNonNullElse(step, USUAL.step()))))
                    .explained("Its share may be the least, any number of these steps above that, or the whole."));
            columns.add(share("Fixed share", "fixedShare", Ways::fixedShare, FundingColumns::fixing)
                    .explained("The only share that the plan may fund. Empty lets the search choose.")
                    .hiddenIf(rows.lack(project -> project.ways().fixedShare())));
        }
        if (rows.portfolio.inflation().signum() != 0 || !rows.lack(Project::pricedFor)) {
            columns.add(
                    Column.of(
                                    "Priced for",
                                    "pricedFor",
                                    Kind.NUMBER,
                                    0,
                                    (all, row) -> all.projects().get(row).pricedFor(),
                                    (draft, row, text) -> draft.changeProject(
                                            row, project -> project.pricedFor(Figures.parseYears(text))))
                            .explained(
                                    "The year of a start for which its costs were estimated. For each year later, they rise by the inflation in Settings. Empty means the first year."));
        }
        return columns;
    }

    private static Ways fixing(Ways ways, @Nullable BigDecimal share) {
        if (share != null && ways.partFunding() == null) {
            throw new RefusedEditException("This project is all or nothing. Enter its least share first.");
        }
        return ways.fixing(ways.fixedVariant(), share);
    }

    private static @Nullable BigDecimal part(Ways ways, Function<PartFunding, BigDecimal> figure) {
        PartFunding funding = ways.partFunding();
        return funding == null ? null : figure.apply(funding);
    }

    private static Column share(
            String title,
            String field,
            Function<Ways, @Nullable BigDecimal> reader,
            BiFunction<Ways, @Nullable BigDecimal, Ways> writer) {
        return Column.of(
                title,
                field,
                Kind.NUMBER,
                0,
                (all, row) -> Cells.share(reader.apply(all.projects().get(row).ways())),
                (draft, row, text) -> {
                    BigDecimal share = Figures.parseShare(text);
                    if (share != null && (share.signum() <= 0 || share.compareTo(BigDecimal.ONE) > 0)) {
                        throw new RefusedEditException("A share is above 0% and at most 100%. Enter one such as 50%.");
                    }
                    Ways ways = writer.apply(draft.projects().get(row).ways(), share);
                    draft.changeProject(row, project -> project.ways(ways));
                });
    }
}
