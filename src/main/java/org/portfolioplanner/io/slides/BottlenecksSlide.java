package org.portfolioplanner.io.slides;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.portfolioplanner.analysis.Bottleneck;
import org.portfolioplanner.io.slides.SlideTable.Column;
import org.portfolioplanner.model.Portfolio;
import org.portfolioplanner.rules.MoneyWording;

/** The hiring answer: what one more person in a role, or a little more of any other limit, would bring. */
final class BottlenecksSlide {
    private static final int MOST_ROWS = 6;

    /** Of the greatest gain. Less is not worth a board's time. */
    private static final BigDecimal LEAST_SHARE = new BigDecimal("0.02");

    private BottlenecksSlide() {}

    /** Left out where none gains anything. */
    static void add(Deck deck, List<Bottleneck> bottlenecks, Portfolio portfolio) {
        BigDecimal least = bottlenecks.stream()
                .map(Bottleneck::gain)
                .reduce(BigDecimal.ZERO, BigDecimal::max)
                .multiply(LEAST_SHARE);
        List<Bottleneck> shown = bottlenecks.stream()
                .filter(each -> each.gain().compareTo(least) > 0)
                .sorted(Comparator.comparing(Bottleneck::gain).reversed())
                .limit(MOST_ROWS)
                .toList();
        if (shown.isEmpty()) {
            return;
        }
        XSLFSlide slide = deck.slide(
                "What holds the plan back",
                "Each answer comes from planning again with just that limit eased, so the gains do not add up.");
        SlideTable table = new SlideTable(
                slide,
                Deck.LEFT,
                Deck.TOP,
                List.of(
                        Column.figure("Gain" + (portfolio.scoring() == null ? MoneyWording.unit(portfolio) : ""), 120),
                        Column.text("If it were eased", 760)),
                14,
                56);
        shown.forEach(each -> table.row().cells(Amounts.alone(each.gain()), each.answer()));
    }
}
