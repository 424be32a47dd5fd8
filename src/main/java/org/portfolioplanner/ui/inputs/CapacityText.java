package org.portfolioplanner.ui.inputs;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.document.RefusedEditException;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.common.DateText;
import org.portfolioplanner.ui.common.Figures;

/** Reads a capacity over the whole plan from one line: "4, 6 from Jul 2027". */
final class CapacityText {

    /** A comma parts two steps only before a figure with a date, since figures and dates have commas too. */
    private static final Pattern BETWEEN_STEPS =
            Pattern.compile("(?i);|,? (?:then|and) |, (?=(?:no limit|[^ ]+) (?:from|in) )");

    private static final Pattern STEP = Pattern.compile("(?i)(.*?)(?: (from|in) (.+?)(?: (?:to|until) (.+))?)?");

    private CapacityText() {}

    /** Each step overwrites its periods, so "6 from July" alone leaves the months before as they were. */
    static List<@Nullable BigDecimal> apply(String text, List<@Nullable BigDecimal> present, Timeline timeline) {
        List<@Nullable BigDecimal> capacity = new ArrayList<>(present);
        DateText dates = new DateText(timeline);
        int first = 0;
        List<String> steps =
                BETWEEN_STEPS.splitAsStream(Words.tidy(text)).map(Words::trim).toList();
        for (String typed : steps) {
            Matcher step = STEP.matcher(typed);
            if (!step.matches() || (step.group(2) == null && !typed.equals(steps.get(0)))) {
                throw new RefusedEditException(
                        "Say from when \"" + typed + "\" holds, as in \"4, 6 from " + dates.example() + "\".");
            }
            int last = capacity.size() - 1;
            if (step.group(2) != null) {
                first = timeline.firstPeriodOf(requireNonNull(dates.beginning(step.group(3), first)));
                String end = step.group(4) != null
                        ? step.group(4)
                        : step.group(2).equalsIgnoreCase("in") ? step.group(3) : null;
                last = end == null
                        ? last
                        : Math.min(last, timeline.lastPeriodOf(requireNonNull(dates.end(end, first))));
            }
            first = Math.max(0, first);
            if (first > last) {
                throw new RefusedEditException("\"" + typed + "\" covers no " + TimeWording.unit(timeline.calendar())
                        + " of the plan. Give dates from "
                        + TimeWording.span(timeline.when(0), timeline.when(capacity.size() - 1), timeline.calendar())
                        + ".");
            }
            Collections.fill(capacity.subList(first, last + 1), level(step.group(1), dates));
        }
        return capacity;
    }

    private static @Nullable BigDecimal level(String text, DateText dates) {
        try {
            return text.equalsIgnoreCase(TimeWording.NO_LIMIT) ? null : Figures.parse(text);
        } catch (RefusedEditException refusal) {
            throw new RefusedEditException("\"" + text
                    + "\" is not a capacity. Enter a number, or steps such as \"4, 6 from " + dates.example() + "\".");
        }
    }
}
