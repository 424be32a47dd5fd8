package org.portfolioplanner.io.slides;

import java.util.List;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.portfolioplanner.analysis.reasons.OtherWay;
import org.portfolioplanner.io.slides.SlideTable.Column;
import org.portfolioplanner.rules.PlanTotals;

/** Why the costliest projects that could be done in another way, or in full, are not. */
record OtherWaysSlide(PlanTotals plan, List<OtherWay.Answer> answers) {
    /** Left out where there are none. */
    void add(Deck deck) {
        if (answers.isEmpty()) {
            return;
        }
        String currency = plan.portfolio().currency();
        XSLFSlide slide = deck.slide(
                "Why not another way",
                "Each answer comes from planning again with the project done that way."
                        + (currency.isEmpty() ? "" : " Amounts in " + currency + "."));
        SlideTable table = new SlideTable(
                slide,
                Deck.LEFT,
                Deck.TOP,
                List.of(Column.text("As planned", 250), Column.text("Question", 160), Column.text("Answer", 470)),
                12,
                63);
        answers.stream()
                .limit(Slides.MAIN_REJECTIONS)
                .forEach(answer -> table.row()
                        .project(plan.optionOf(answer.way().project()))
                        .cells(answer.way().question(), answer.inWords(plan)));
    }
}
