package org.portfolioplanner.ui.inputs;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.model.Options;
import org.portfolioplanner.model.Outlook;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.model.RangeEnd;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.grid.Column;
import org.portfolioplanner.ui.grid.GridPage;

/** The project table's columns for a project's own ranges and its chance of success. */
final class OutlookColumns {
    private OutlookColumns() {}

    /** Each is hidden until a project has a figure in it, or the user asks for it. */
    static List<Column> of(Portfolio portfolio) {
        List<Outlook> outlooks =
                portfolio.projects().stream().map(Project::outlook).distinct().toList();
        List<Column> columns = new ArrayList<>();
        for (RangeEnd end : RangeEnd.values()) {
            columns.add(end(end).hiddenIf(outlooks.stream().allMatch(outlook -> end.of(outlook) == null)));
        }
        columns.add(success().hiddenIf(outlooks.stream().allMatch(outlook -> chance(outlook) == null)));
        return columns;
    }

    /** A finding about a range points at its low end. */
    private static String field(RangeEnd end) {
        return (end.isCost() ? "costRange" : "benefitRange") + (end.isLow() ? "" : ".high");
    }

    /** Shows them all at once, with the cursor in the first. */
    static MenuItem menuItem(GridPage page) {
        return Widgets.item("Show ranges and chance of success", () -> {
            Stream.of(RangeEnd.values()).map(OutlookColumns::field).forEach(page::revealColumn);
            page.revealColumn("success");
            page.revealColumn(field(RangeEnd.COST_LOW));
        });
    }

    private static Column end(RangeEnd end) {
        return Column.of(
                        end.title(),
                        field(end),
                        Column.Kind.NUMBER,
                        0,
                        (portfolio, row) -> {
                            BigDecimal multiple =
                                    end.of(portfolio.projects().get(row).outlook());
                            return Cells.share(multiple == null ? null : multiple.subtract(BigDecimal.ONE));
                        },
                        (draft, row, text) -> {
                            Project project = draft.projects().get(row);
                            Outlook outlook = end.set(
                                    project.outlook(),
                                    read(end, text, project, draft.before()),
                                    draft.before().uncertainty());
                            draft.changeProject(row, changed -> changed.outlook(outlook));
                        })
                .explained("The " + (end.isLow() ? "lowest" : "highest") + " that its "
                        + (end.isCost() ? "total cost" : "benefit, the NPV plus the discounted costs,")
                        + " could be. Type a percentage such as " + example(end)
                        + ", or an amount. Empty takes the range on the Risk page.");
    }

    private static String example(RangeEnd end) {
        return end.isLow() ? "-15%" : "+30%";
    }

    private static @Nullable BigDecimal read(RangeEnd end, String text, Project project, Portfolio portfolio) {
        BigDecimal typed = Figures.parse(text);
        if (typed == null) {
            return null;
        }
        BigDecimal estimate = estimate(end, project, portfolio);
        BigDecimal multiple = text.contains("%")
                ? BigDecimal.ONE.add(typed)
                : estimate == null ? null : RangeEnd.multiple(typed, estimate);
        String what = "the " + (end.isCost() ? "cost" : "benefit") + " of " + project.label();
        if (multiple == null) {
            throw new RefusedEditException("An amount cannot be compared with " + what
                    + ", which is zero or not known. Enter a percentage such as " + example(end) + ".");
        }
        // A negative amount is far more likely a percentage that lacks its sign.
        if (!end.allows(multiple) || (multiple.signum() < 0 && !text.contains("%"))) {
            throw new RefusedEditException(
                    "The range must hold " + what + ". Enter a percentage such as " + example(end)
                            + (estimate == null || estimate.signum() <= 0
                                    ? ""
                                    : ", or an amount " + (end.isLow() ? "from 0 to " : "of at least ")
                                            + Figures.rounded(estimate))
                            + ".");
        }
        return multiple;
    }

    /** For a start in the first year; null if it is not known. */
    private static @Nullable BigDecimal estimate(RangeEnd end, Project project, Portfolio portfolio) {
        BigDecimal npv = portfolio.npvOf(project);
        if (!project.hasKnownCosts()) {
            return null;
        }
        return end.isCost()
                ? project.totalCost()
                : npv == null
                        ? null
                        : npv.add(new Options(portfolio)
                                .at(project, portfolio.firstYear())
                                .presentCost());
    }

    private static @Nullable BigDecimal chance(Outlook outlook) {
        return outlook.success().compareTo(BigDecimal.ONE) == 0 ? null : outlook.success();
    }

    private static Column success() {
        return Column.of(
                        "Chance of success",
                        "success",
                        Column.Kind.NUMBER,
                        0,
                        (portfolio, row) ->
                                Cells.share(chance(portfolio.projects().get(row).outlook())),
                        (draft, row, text) -> {
                            Outlook outlook =
                                    draft.projects().get(row).outlook().withSuccess(readChance(text));
                            draft.changeProject(row, changed -> changed.outlook(outlook));
                        })
                .explained(
                        "The chance that the benefit comes, such as 60%. The cost is paid either way. Empty means certain.");
    }

    private static BigDecimal readChance(String text) {
        BigDecimal typed = requireNonNullElse(Figures.parse(text), BigDecimal.ONE);
        BigDecimal chance = text.contains("%") || typed.compareTo(BigDecimal.ONE) <= 0 ? typed : typed.movePointLeft(2);
        if (chance.signum() < 0 || chance.compareTo(BigDecimal.ONE) > 0) {
            throw new RefusedEditException("A chance runs from 0% to 100%. Enter one such as 60%.");
        }
        return chance;
    }
}
