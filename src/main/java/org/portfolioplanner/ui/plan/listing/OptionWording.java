package org.portfolioplanner.ui.plan.listing;

import java.math.BigDecimal;
import org.apiguardian.api.API;
import org.portfolioplanner.model.Option;
import org.portfolioplanner.model.Timeline;
import org.portfolioplanner.rules.TimeWording;
import org.portfolioplanner.ui.common.Figures;

/** A placed project in a few words. */
@API(status = API.Status.INTERNAL)
public final class OptionWording {
    private OptionWording() {}

    /** Such as "2027", or "Mar 2027 to Jun 2027 (Bought in, 75%)". */
    public static String placed(Option option) {
        Timeline timeline = option.timeline();
        String way = TimeWording.way(option.placement());
        return TimeWording.span(option.placement().start(), timeline.when(option.finish()), timeline.calendar())
                + (way.isEmpty() ? "" : " (" + way + ")");
    }

    /** Such as "106, with 6 for inflation". */
    public static String cost(Option option) {
        BigDecimal cost = option.costs().total();
        BigDecimal rise = cost.subtract(option.figures().totalCost().multiply(option.share()));
        return !option.figures().hasKnownCosts()
                ? "not known"
                : Figures.rounded(cost)
                        + (rise.signum() == 0 ? "" : ", with " + Figures.rounded(rise) + " for inflation");
    }
}
