package org.portfolioplanner.rules.validation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.portfolioplanner.model.PlanCalendar;
import org.portfolioplanner.model.When;
import org.portfolioplanner.rules.Finding;
import org.portfolioplanner.rules.Place;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.rules.Wording;

/** Collects what the validation steps find. */
final class Findings {
    private final List<Finding> found = new ArrayList<>();

    void error(Place place, String message) {
        found.add(new Finding(Finding.Severity.ERROR, place, message));
    }

    void incomplete(Place place, String message) {
        found.add(new Finding(Finding.Severity.INCOMPLETE, place, message));
    }

    void warning(Place place, String message) {
        found.add(new Finding(Finding.Severity.WARNING, place, message));
    }

    void requireNotNegative(Place place, String what, @Nullable BigDecimal number) {
        if (number != null && number.signum() < 0) {
            error(place, what + " is negative (" + Wording.exact(number) + "). Enter zero or more.");
        }
    }

    void requireShare(Place place, String what, @Nullable BigDecimal share) {
        if (share != null && (share.signum() < 0 || share.compareTo(BigDecimal.ONE) > 0)) {
            error(
                    place,
                    what + " is " + Wording.percent(share)
                            + ". Enter a share from 0% to 100% (0 to 1 as a plain number).");
        }
    }

    /** A time must be a year, or a period of the length that the portfolio plans in. */
    void requireKnownTime(Place place, String what, @Nullable When when, PlanCalendar calendar) {
        if (when != null && !calendar.has(when)) {
            error(
                    place,
                    what + " is the " + TimeWording.unit(when.parts()) + " " + when
                            + ", but the portfolio is planned in " + TimeWording.unit(calendar)
                            + "s. Give a year"
                            + (calendar.isYearly()
                                    ? ""
                                    : " or a " + TimeWording.unit(calendar) + " such as "
                                            + new When(when.year(), 1, calendar.periodsPerYear()))
                            + ", or plan in " + TimeWording.unit(when.parts()) + "s.");
        }
    }

    /** Requires a name that is not blank and not yet in {@code seen}, and adds it there. */
    void requireNewName(Place place, String owner, String what, String name, Set<String> seen) {
        if (name.isBlank()) {
            error(place, "This " + owner + " has no " + what + ". Give it one.");
        } else if (!seen.add(name)) {
            error(place, "Duplicate " + what + " \"" + name + "\". Give each " + owner + " its own " + what + ".");
        }
    }

    int count() {
        return found.size();
    }

    List<Finding> all() {
        return List.copyOf(found);
    }
}
