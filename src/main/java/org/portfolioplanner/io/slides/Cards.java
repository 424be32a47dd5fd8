package org.portfolioplanner.io.slides;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import org.apache.poi.sl.usermodel.Insets2D;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFTextBox;

/** A row of headline figures across the top of a slide. */
final class Cards {
    static final double BOTTOM = Deck.TOP + 86;
    private static final double GAP = 12;

    private final XSLFSlide slide;
    private final double width;
    private double left = Deck.LEFT;

    Cards(XSLFSlide slide, int count) {
        this.slide = slide;
        width = (Deck.WIDTH + GAP) / count;
    }

    Cards figure(String caption, String figure) {
        return add(caption, figure, figure.length() > 12 ? 20 : 28, Deck.NAVY);
    }

    Cards add(String caption, String text, double size, int colour) {
        XSLFTextBox card = Deck.text(
                slide, new Rectangle2D.Double(left, Deck.TOP, width - GAP, BOTTOM - Deck.TOP), caption, 13, Deck.MUTED);
        card.setFillColor(new Color(Deck.PALE));
        card.setInsets(new Insets2D(10, 14, 6, 10));
        Deck.paragraph(card, text, size, colour).setBold(true);
        left += width;
        return this;
    }
}
