package org.portfolioplanner.io.report;

import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.portfolioplanner.analysis.review.Note;
import org.portfolioplanner.analysis.review.Review;
import org.portfolioplanner.analysis.review.ReviewWording;
import org.portfolioplanner.io.sheet.Look;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.model.Portfolio;

/** The summary's review: a row for each note, with its remedy and a link to the sheet where that is made. */
final class ReviewRows {
    private static final Look NOTE = Look.BODY.filled(0xFFF4D6);
    private static final Look LINK = Look.BODY.filled(0xDCE9F7).right();
    private static final int LINK_COLUMN = 5;

    private final SheetWriter sheet;
    private final ReviewWording wording;
    private final boolean isYearly;

    ReviewRows(SheetWriter sheet, Portfolio portfolio) {
        this.sheet = sheet;
        wording = new ReviewWording(portfolio);
        isYearly = portfolio.calendar().isYearly();
    }

    void write(Review review) {
        if (!review.notes().isEmpty()) {
            sheet.line(ReviewWording.HEADING, Look.Role.HEADING);
            review.notes().forEach(this::write);
            sheet.row();
        }
    }

    private void write(Note note) {
        String text = wording.text(note) + " " + wording.remedy(note);
        String target = sheetOfRemedy(note);
        sheet.paragraph(text, NOTE, LINK_COLUMN).text("Go to " + target, LINK);
        Hyperlink link = sheet.sheet().getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
        link.setAddress(target + "!A1");
        sheet.sheet().getRow(sheet.rowIndex()).getCell(LINK_COLUMN).setHyperlink(link);
    }

    private String sheetOfRemedy(Note note) {
        return switch (note.cause()) {
            case NO_BUDGET, AMPLE_BUDGETS, HORIZON, WAIT_PAST_THE_END, ANNUAL_BUDGETS, BUDGETS_AND_CAPACITY ->
                "Budgets";
            case CAPACITY -> isYearly ? "Budgets" : "Capacity";
            case NO_VALUE, NEGATIVE_COST, DATES, DEADLINE, WAIT_PAST_ITS_DATES, ZERO_COST -> "Projects";
            case PAST_START, LAST_START, TOTAL_BUDGET -> "Settings";
        };
    }
}
