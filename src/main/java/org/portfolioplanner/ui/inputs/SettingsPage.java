package org.portfolioplanner.ui.inputs;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.Consequences;
import org.portfolioplanner.document.PeriodChange;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.model.ShareBase;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.common.Figures;
import org.portfolioplanner.ui.common.Widgets;
import org.portfolioplanner.ui.workspace.Desk;
import org.portfolioplanner.ui.workspace.Page;
import org.portfolioplanner.ui.workspace.Workspace;

/** Everything that applies to the portfolio as a whole. */
final class SettingsPage implements Page {
    /** A setting that stays out of sight until it is used or asked for. */
    private record Rare(String field, String name, Predicate<Portfolio> isUsed) {}

    private static final List<Rare> RARE = List.of(
            new Rare(
                    "inflation", "inflation", portfolio -> portfolio.inflation().signum() != 0),
            new Rare(
                    "yearBegins",
                    "financial year",
                    portfolio -> !portfolio.calendar().equals(PlanCalendar.YEARS)),
            new Rare("lastStart", "last year for a start", portfolio -> portfolio.lastStartYear() != null));

    private final Desk desk;
    private final SettingsForm form;
    private final Hyperlink more = new Hyperlink();
    private final Set<String> shown = new HashSet<>();
    private final Node view;

    SettingsPage(Desk desk) {
        this.desk = desk;
        form = new SettingsForm(desk);
        form.addText(
                "name",
                "Name",
                "Shown in the title bar and on exports.",
                Portfolio::name,
                (draft, text) -> draft.settings().name(text));
        form.addText(
                "currency",
                "Currency",
                "A label such as kEUR. All amounts must be in this one unit.",
                Portfolio::currency,
                (draft, text) -> draft.settings().currency(text));
        addTime();
        addMoney();
        form.addText(
                "highRiskThreshold",
                "High-risk threshold",
                "A project whose risk score is above this is high risk.",
                portfolio -> Figures.exact(portfolio.highRiskThreshold()),
                (draft, text) -> draft.settings()
                        .highRiskThreshold(
                                requireNonNullElse(Figures.parse(text), Portfolio.DEFAULT_HIGH_RISK_THRESHOLD)));
        form.addText(
                "maxHighRiskShare",
                "High-risk cap",
                "The largest share of the plan's spend for high-risk projects. Empty means no cap.",
                portfolio -> Figures.percent(portfolio.maxHighRiskShare()),
                (draft, text) -> draft.settings().maxHighRiskShare(Figures.parseShare(text)));
        form.addChoice(
                "sharesOf",
                "Category shares are of",
                "What a category limit such as 20% is a share of.",
                portfolio -> List.of(ShareBase.values()),
                base -> base == ShareBase.BUDGET ? "The total budget" : "The plan's own spend",
                Portfolio::sharesOf,
                base -> desk.workspace()
                        .edit("shares", draft -> draft.settings().sharesOf(base)));

        more.setId("more-settings");
        more.setOnAction(event -> {
            List<Rare> hidden = hidden();
            hidden.forEach(setting -> shown.add(setting.field()));
            reveal(Place.setting(hidden.get(0).field()));
        });
        desk.workspace().onOpen(shown::clear);
        view = Widgets.page(
                "Settings",
                "What applies to the portfolio as a whole.",
                Widgets.scrolling(new VBox(4, form.node(), more)));
    }

    private void addTime() {
        form.addText(
                "firstYear",
                "First year",
                "The calendar year in which the plan begins.",
                portfolio -> String.valueOf(portfolio.firstYear()),
                (draft, text) -> draft.settings().firstYear(required(Figures.parseYears(text))));
        form.addText(
                "horizon",
                "Horizon in years",
                "Every selected project must finish within it.",
                portfolio -> String.valueOf(portfolio.horizon()),
                (draft, text) -> draft.setHorizon(required(Figures.parseYears(text))));

        form.addChoice(
                "periodsPerYear",
                "Plan in",
                "The periods in which projects start, spend and need people. Budgets stay yearly.",
                portfolio -> PlanCalendar.PERIODS_PER_YEAR,
                periods -> periods == 1 ? "Years" : periods == 4 ? "Quarters" : "Months",
                portfolio -> portfolio.calendar().periodsPerYear(),
                this::planIn);
        form.addChoice(
                "yearBegins",
                "The first year begins in",
                "For a financial year that does not begin in January.",
                SettingsPage::beginnings,
                month -> month.getMonth().getDisplayName(TextStyle.FULL, Locale.US) + " " + month.getYear(),
                SettingsPage::beginning,
                month -> desk.editWithConsent(
                        "Change",
                        "Change the month in which the year begins?",
                        draft -> draft.settings()
                                .calendar(draft.before()
                                        .calendar()
                                        .beginning(draft.before().firstYear(), month))));
        form.addText(
                "lastStart",
                "Last year for a start",
                "Later budgets pay only for work that runs on. Empty means any year.",
                portfolio -> Words.of(portfolio.lastStartYear()),
                (draft, text) -> draft.settings().lastStartYear(Figures.parseYears(text)));
    }

    private void addMoney() {
        form.addText(
                "totalBudget",
                "Total budget",
                "A cap on all years together. Empty means only the annual budgets apply.",
                portfolio -> Optional.ofNullable(portfolio.totalBudget())
                        .map(Figures::exact)
                        .orElse(""),
                (draft, text) -> draft.settings().totalBudget(Figures.parse(text)));
        form.addTick(
                "carryOver",
                "Unspent money",
                "Pass it on to later years",
                "Otherwise what a year does not spend is lost.",
                Portfolio::carryOver,
                ticked -> desk.workspace()
                        .edit("carry-over", draft -> draft.settings().carryOver(ticked)));
        form.addText(
                "discountRate",
                "Discount rate",
                "What a year of waiting takes from the worth of a project, a cost or a benefit.",
                portfolio -> Figures.percent(portfolio.discountRate()),
                (draft, text) ->
                        draft.settings().discountRate(requireNonNullElse(Figures.parseShare(text), BigDecimal.ZERO)));

        form.addText(
                "inflation",
                "Inflation",
                "How much a project's costs rise for each year that its start is delayed.",
                portfolio -> Figures.percent(portfolio.inflation()),
                (draft, text) ->
                        draft.settings().inflation(requireNonNullElse(Figures.parseShare(text), BigDecimal.ZERO)));
    }

    private void planIn(int periodsPerYear) {
        Workspace workspace = desk.workspace();
        String periods = TimeWording.unit(periodsPerYear) + "s";
        List<String> losses = Consequences.of(
                workspace.portfolio(),
                PeriodChange.apply(workspace.document(), periodsPerYear).portfolio());
        if (losses.isEmpty() || desk.dialogs().confirm("Plan in " + periods + "?", losses, "Change")) {
            // Applied afresh, because a run may have brought a plan while the question was open.
            workspace.change("planning in " + periods, PeriodChange.apply(workspace.document(), periodsPerYear));
            desk.status().accept("The plan is now in " + periods + ". Each project's total cost is as it was.");
        }
    }

    private static YearMonth beginning(Portfolio portfolio) {
        return portfolio.calendar().firstMonthOf(When.of(portfolio.firstYear()));
    }

    /** A year may be named for the calendar year in which it ends, or for that in which it begins. */
    private static List<YearMonth> beginnings(Portfolio portfolio) {
        YearMonth january = YearMonth.of(portfolio.firstYear(), 1);
        return Stream.concat(
                        IntStream.rangeClosed(-11, 11).mapToObj(january::plusMonths), Stream.of(beginning(portfolio)))
                .distinct()
                .sorted()
                .toList();
    }

    private static int required(@Nullable Integer number) {
        if (number == null) {
            throw new RefusedEditException("This cannot be empty. Enter a whole number.");
        }
        return number;
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        for (Rare setting : RARE) {
            if (setting.isUsed().test(desk.workspace().portfolio())) {
                shown.add(setting.field());
            }
            form.showRow(setting.field(), shown.contains(setting.field()));
        }
        more.setText("More settings: " + hidden().stream().map(Rare::name).collect(Collectors.joining(", ")));
        Widgets.show(more, !hidden().isEmpty());
        form.refresh();
    }

    private List<Rare> hidden() {
        return RARE.stream().filter(setting -> !shown.contains(setting.field())).toList();
    }

    @Override
    public void leave() {
        desk.workspace().flush();
    }

    @Override
    public void reveal(Place place) {
        shown.add(place.field());
        refresh();
        form.focus(place.field());
    }
}
