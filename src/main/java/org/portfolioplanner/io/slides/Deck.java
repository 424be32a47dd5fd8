package org.portfolioplanner.io.slides;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.sl.usermodel.Insets2D;
import org.apache.poi.sl.usermodel.Placeholder;
import org.apache.poi.xslf.usermodel.SlideLayout;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFShape;
import org.apache.poi.xslf.usermodel.XSLFSheet;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFSlideLayout;
import org.apache.poi.xslf.usermodel.XSLFSlideMaster;
import org.apache.poi.xslf.usermodel.XSLFTextBox;
import org.apache.poi.xslf.usermodel.XSLFTextRun;
import org.apache.poi.xslf.usermodel.XSLFTextShape;
import org.openxmlformats.schemas.drawingml.x2006.main.CTFontScheme;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextParagraphProperties;
import org.openxmlformats.schemas.drawingml.x2006.main.STTextAlignType;
import org.openxmlformats.schemas.presentationml.x2006.main.CTShape;
import org.portfolioplanner.format.Palette;
import org.portfolioplanner.format.Words;
import org.portfolioplanner.io.sheet.Looks;

/** A wide presentation whose slides each have a title, a line below it and a footer. Measures are in points. */
final class Deck {
    static final double LEFT = 40;
    static final double WIDTH = 880;
    static final double TOP = 98;
    static final double BOTTOM = 508;
    static final int BLUE = 0x0072B2;
    static final int ORANGE = 0xE69F00;
    static final int GREY = 0xB8C2CC;
    static final int NAVY = 0x1F3A5F;
    static final int INK = 0x1F2937;
    static final int MUTED = 0x59626F;
    static final int ALERT = 0xB42318;
    static final int PALE = 0xF1F4F8;

    private static final int TITLE_SIZE = 24;

    /** Every system has it, or one of the same widths. */
    private static final String FONT = "Arial";

    /** A letter's mean width as a share of its size. Measuring would need fonts, and the reader's may differ anyway. */
    private static final double LETTER_WIDTH = 0.53;

    private static final Pattern NOT_FOR_XML = Pattern.compile("[\\p{Cntrl}\\uFFFE\\uFFFF]");

    final XMLSlideShow show = new XMLSlideShow();
    private final XSLFSlideLayout layout;
    private final String footer;
    private final int footerColour;

    Deck(String footer, int footerColour) {
        this.footer = footer;
        this.footerColour = footerColour;
        show.setPageSize(new Dimension(960, 540));
        XSLFSlideMaster master = show.getSlideMasters().get(0);
        Stream.concat(Stream.of(master), Stream.of(master.getSlideLayouts())).forEach(Deck::widen);
        layout = master.getLayout(SlideLayout.TITLE_ONLY);
        CTFontScheme fonts = master.getTheme().getXmlObject().getThemeElements().getFontScheme();
        Stream.of(fonts.getMajorFont(), fonts.getMinorFont())
                .forEach(font -> font.getLatin().setTypeface(FONT));
        // The look goes in the master, so that slides which the user adds match.
        XSLFTextShape title = (XSLFTextShape) master.getPlaceholder(Placeholder.TITLE);
        title.setAnchor(new Rectangle2D.Double(LEFT, 18, WIDTH, 42));
        title.setInsets(new Insets2D(0, 0, 0, 0));
        CTTextParagraphProperties style =
                master.getXmlObject().getTxStyles().getTitleStyle().getLvl1PPr();
        style.setAlgn(STTextAlignType.L);
        style.getDefRPr().setSz(100 * TITLE_SIZE);
        style.getDefRPr().setB(true);
        style.getDefRPr().unsetSolidFill();
        style.getDefRPr().addNewSolidFill().addNewSrgbClr().setVal(Looks.bytes(NAVY));
    }

    /** POI's template is for a 4:3 screen. */
    private static void widen(XSLFSheet sheet) {
        for (XSLFShape shape : sheet) {
            if (shape instanceof XSLFTextShape text
                    && ((CTShape) text.getXmlObject()).getSpPr().isSetXfrm()) {
                Rectangle2D old = text.getAnchor();
                text.setAnchor(new Rectangle2D.Double(
                        old.getX() * 4 / 3, old.getY(), old.getWidth() * 4 / 3, old.getHeight()));
            }
        }
    }

    XSLFSlide slide(String title, String lead) {
        XSLFSlide slide = show.createSlide(layout);
        slide.getPlaceholder(0).setText(fit(title, WIDTH, TITLE_SIZE));
        text(slide, new Rectangle2D.Double(LEFT, 60, WIDTH, 34), fit(lead, 2 * WIDTH - 100, 13), 13, MUTED);
        text(slide, new Rectangle2D.Double(LEFT, 516, WIDTH - 50, 16), fit(footer, WIDTH - 50, 10), 10, footerColour);
        text(
                slide,
                new Rectangle2D.Double(LEFT + WIDTH - 20, 516, 30, 16),
                String.valueOf(show.getSlides().size()),
                10,
                MUTED);
        return slide;
    }

    static XSLFTextBox text(XSLFSlide slide, Rectangle2D place, String text, double size, int colour) {
        XSLFTextBox box = slide.createTextBox();
        box.setAnchor(place);
        box.setInsets(new Insets2D(0, 0, 0, 0));
        box.clearText();
        paragraph(box, text, size, colour);
        return box;
    }

    static XSLFTextRun paragraph(XSLFTextShape shape, String text, double size, int colour) {
        // A new or cleared shape may already have one empty paragraph.
        XSLFTextRun run = shape.getTextParagraphs().stream()
                .filter(each -> each.getTextRuns().isEmpty())
                .findFirst()
                .orElseGet(shape::addNewTextParagraph)
                .addNewTextRun();
        run.setText(clean(text));
        run.setFontSize(size);
        run.setFontColor(new Color(colour));
        return run;
    }

    static int inkOn(int colour) {
        return Palette.isDark(colour) ? 0xFFFFFF : INK;
    }

    static String clean(String text) {
        return Words.tidy(NOT_FOR_XML.matcher(text).replaceAll(" "));
    }

    static double width(String text, double size) {
        return size * text.codePoints().mapToDouble(Deck::width).sum();
    }

    private static double width(int letter) {
        return letter >= 0x2E80 ? 1 : Character.isUpperCase(letter) ? 1.3 * LETTER_WIDTH : 0.96 * LETTER_WIDTH;
    }

    /** Cut short where it would be wider than this. */
    static String fit(String text, double width, double size) {
        String whole = clean(text);
        double used = 0;
        for (int index = 0; index < whole.length(); index = whole.offsetByCodePoints(index, 1)) {
            used += size * width(whole.codePointAt(index));
            if (used > width) {
                return whole.substring(0, whole.offsetByCodePoints(index, index > 0 ? -1 : 0))
                                .stripTrailing() + "…";
            }
        }
        return whole;
    }
}
