package org.portfolioplanner.rules;

import java.math.BigDecimal;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Profile;
import org.portfolioplanner.model.Scope;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.model.When;

/** What a limit adds up over the chosen options. */
@API(status = API.Status.INTERNAL)
@FunctionalInterface
public interface Measure {
    /** What the option draws in each period; {@link Profile#NONE} if it is out of scope. */
    Profile profile(Option option);

    /** What it draws in the periods {@code from} to {@code to}. */
    default BigDecimal draw(Option option, int from, int to) {
        return profile(option).sum(from, to);
    }

    /** What a plan draws in this time. */
    default BigDecimal of(PlanTotals plan, When first, When last) {
        Timeline timeline = plan.timeline();
        BigDecimal sum = BigDecimal.ZERO;
        for (Option option : plan.options()) {
            sum = sum.add(draw(option, timeline.firstPeriodOf(first), timeline.lastPeriodOf(last)));
        }
        return sum;
    }

    /** Nothing outside it is drawn, which spares a walk over all projects. */
    default Scope scope() {
        return Scope.ALL;
    }

    /** Whether it counts projects, so that a part of one makes no difference. */
    default boolean isCount() {
        return false;
    }
}
