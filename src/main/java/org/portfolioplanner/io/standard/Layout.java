package org.portfolioplanner.io.standard;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.ProjectColumn;

/** The sheet names, column titles and setting names of the standard workbook. */
final class Layout {
    static final String PROJECTS = "Projects";
    static final String BUDGETS = "Budgets";
    static final String CATEGORIES = "Categories";
    static final String LINKS = "Links";
    static final String SETTINGS = "Settings";

    static final String ID = ProjectColumn.ID.title();
    static final String NAME = ProjectColumn.NAME.title();
    static final String CATEGORY = ProjectColumn.CATEGORY.title();
    static final String NPV = ProjectColumn.NPV.title();
    static final String RISK = ProjectColumn.RISK.title();
    static final String HIGH_RISK = ProjectColumn.HIGH_RISK.title();
    static final String DECISION = ProjectColumn.DECISION.title();
    static final String EARLIEST_START = ProjectColumn.EARLIEST_START.title();
    static final String LATEST_START = ProjectColumn.LATEST_START.title();
    static final String PREDECESSORS = "Predecessors";
    static final String COST = "Cost";
    static final String LATEST_FINISH = ProjectColumn.LATEST_FINISH.title();
    static final String PRICED_FOR = "Priced for";
    static final String LEAST_SHARE = "Least share";
    static final String SHARE_STEP = "Share step";
    static final String FIXED_VARIANT = "Fixed variant";
    static final String FIXED_SHARE = "Fixed share";
    static final String VARIANT = "Variant";
    static final List<String> EARLIER_PROJECT_COLUMNS =
            List.of(ID, NAME, CATEGORY, NPV, RISK, HIGH_RISK, DECISION, EARLIEST_START, LATEST_START, PREDECESSORS);
    static final List<String> PROJECT_COLUMNS = Stream.concat(
                    EARLIER_PROJECT_COLUMNS.stream(),
                    Stream.of(LATEST_FINISH, PRICED_FOR, LEAST_SHARE, SHARE_STEP, FIXED_VARIANT, FIXED_SHARE))
            .toList();

    /** Under Fixed variant, the project without any. */
    static final String AS_IT_IS = "(as it is)";

    static final String YEAR = "Year";
    static final String BUDGET = "Budget";

    static final String MIN = "Min";
    static final String MAX = "Max";
    static final String MAX_HIGH_RISK_SHARE = "Max high-risk share";
    static final List<String> CATEGORY_COLUMNS = List.of(CATEGORY, MIN, MAX, MAX_HIGH_RISK_SHARE);

    static final String KIND = "Kind";
    static final String OTHER = "Other";
    static final String LAG = "Lag";
    static final List<String> LINK_COLUMNS = List.of(KIND, PROJECTS, OTHER, LAG);

    static final String SETTING = "Setting";
    static final String VALUE = "Value";
    static final String CURRENCY = "Currency";
    static final String FIRST_YEAR = "First year";
    static final String TOTAL_BUDGET = "Total budget";
    static final String CARRY_OVER = "Carry-over";
    static final String DISCOUNT_RATE = "Discount rate";
    static final String HIGH_RISK_THRESHOLD = "High-risk threshold";
    static final String SHARES_OF = "Shares of";
    static final String TIMES_COST = "Score times cost";
    static final String COST_LOW = "Cost low";
    static final String COST_HIGH = "Cost high";
    static final String BENEFIT_LOW = "Benefit low";
    static final String BENEFIT_HIGH = "Benefit high";
    static final String CORRELATION = "Correlation";
    static final String CONFIDENCE = "Confidence";
    static final String EXPECTED_VALUE = "Expected value";
    static final String FILE_VERSION = "File version";
    static final String PERIODS = "Periods";
    static final String YEAR_BEGINS = "Year begins";
    static final String LAST_START = "Last start";
    static final String INFLATION = "Inflation";
    static final List<String> LATER_SETTING_NAMES = List.of(PERIODS, YEAR_BEGINS, LAST_START, INFLATION);
    static final List<String> SETTING_NAMES = List.of(
            NAME,
            CURRENCY,
            FIRST_YEAR,
            TOTAL_BUDGET,
            CARRY_OVER,
            DISCOUNT_RATE,
            HIGH_RISK_THRESHOLD,
            MAX_HIGH_RISK_SHARE,
            SHARES_OF,
            TIMES_COST,
            COST_LOW,
            COST_HIGH,
            BENEFIT_LOW,
            BENEFIT_HIGH,
            CORRELATION,
            CONFIDENCE,
            EXPECTED_VALUE,
            FILE_VERSION,
            PERIODS,
            YEAR_BEGINS,
            LAST_START,
            INFLATION);

    /** Stands for a cost that is not known yet, since an empty cell would end the project. */
    static final String UNKNOWN = "?";

    static final String HELP = """
            Projects | ID | A short code, different for each project.
            Projects | NPV | The net present value if it starts in the first year.
            Projects | Cost year 1, 2, ... | Counted from the project's own start. ? is not known.
            Projects | Risk, High risk | A score from 0 to 1; Yes or No overrides it.
            Projects | Decision | Include or Exclude. Leave empty to let the search decide.
            Projects | Earliest, Latest start | Calendar years, if the start is limited.
            Projects | Predecessors | IDs that must finish first, separated by semicolons.
            Projects | Further columns | Your own, such as Owner or Ward: any title, text or numbers.
            Budgets | Year, Budget | A row for each year to plan. Empty means no limit.
            Budgets | Further columns | A resource each: Staff here, Staff year 1, ... in Projects.
            Categories | Min, Max | An amount, or a share such as 20%.
            Links | Kind, Projects, Other | After, Requires and Requires any need Other; groups list their Projects.
            Links | Lag | For After: years to wait. Negative allows overlap.
            Settings | Value | All optional. Use one currency unit throughout.
            Limits (add if needed) | Of, Field, Min, Max | Of is Spend, Count, Starts, or Field to add up the column under Field.
            Limits | Projects, Categories, Where, Is | Which projects: IDs, categories, or a column and its values.
            Limits | From, To, Each year | Calendar years. Yes holds it in each; empty, over all together.
            Scoring (add if needed) | Criterion, Weight, Worst, Best | A column that counts towards a score, in place of NPV.
            Scoring | Level, Rating | For words: a row for each level, rated 0 to 1. Weight on the first only.
            Ranges (add if needed) | ID, Cost low, Cost high | Multiples of the estimate, such as 0.85 and 1.3.
            Ranges | Benefit low, Benefit high, Success | The same for the benefit, and the chance that it comes.
            NPV by start (add if needed) | ID, Start, NPV | The NPV if the project starts in that calendar year.
            Settings (add if needed) | File version | 3 turns on everything below.
            Settings | Periods, Year begins | Years, Quarters or Months; the first month of the plan, such as Jul 2026.
            Settings | Last start, Inflation | The last year in which a project may start; the yearly rise in costs.
            Projects | Cost quarter 1, Cost month 1, ... | In place of Cost year 1, ... Starts may then be Q2 2027, Apr 2027 or a date.
            Projects | Latest finish, Priced for | A deadline; the year in whose prices the costs are given.
            Projects | Least share, Share step | For a project that may be funded in part, such as 50% and 10%.
            Capacity (add if needed) | From, further columns | A resource each. A row holds from that period until the next row.
            Resource use (add if needed) | ID, Variant, Resource, Month 1, ... | A row for each resource that a project uses. Or Quarter 1, or Year 1.
            Benefits (add if needed) | ID, Variant, Per year, Years | In place of an NPV. For uneven benefits use Year 1, Year 2, ...
            Benefits | From, Until | Finish (the default) or Start; the last period in which they count.
            Variants (add if needed) | ID, Variant, NPV, costs, own columns | Another way to do a project. Fill in only what differs.
            """;

    private static final String RESOURCE_MARK = " (resource)";
    static final String OWN_MARK = " (own)";

    private Layout() {}

    /** Where a range of the .portfolio format begins on a sheet; any other field's name is its title. */
    static String columnOfRange(String field) {
        return field.equals("costRange") ? COST_LOW : field.equals("benefitRange") ? BENEFIT_LOW : field;
    }

    /** The known name that differs at most in letter case; else the name as it is. */
    static String asAmong(Collection<String> known, String name) {
        return known.contains(name)
                ? name
                : known.stream().filter(name::equalsIgnoreCase).findFirst().orElse(name);
    }

    static boolean isAmong(List<String> titles, String title) {
        return titles.stream().map(Words::key).anyMatch(Words.key(title)::equals);
    }

    /** Marks a resource whose name would be taken for one of the layout's own columns. */
    static String resourceTitle(String name) {
        return resourceTitle(name, List.of(COST, YEAR, BUDGET));
    }

    static String resourceTitle(String name, List<String> taken) {
        return isAmong(taken, name) || name.endsWith(RESOURCE_MARK) ? name + RESOURCE_MARK : name;
    }

    static String resourceName(String title) {
        return title.endsWith(RESOURCE_MARK) ? title.substring(0, title.length() - RESOURCE_MARK.length()) : title;
    }

    static String ownName(String title) {
        return title.endsWith(OWN_MARK) ? title.substring(0, title.length() - OWN_MARK.length()) : title;
    }
}
