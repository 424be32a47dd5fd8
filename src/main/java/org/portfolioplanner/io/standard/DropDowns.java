package org.portfolioplanner.io.standard;

import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.portfolioplanner.io.sheet.SheetWriter;
import org.portfolioplanner.rules.Limits;

/** Lists of the words that a cell may hold. */
final class DropDowns {
    private DropDowns() {}

    static void inColumn(SheetWriter sheet, int column, Stream<String> choices) {
        offer(sheet, new CellRangeAddressList(1, Limits.PROJECTS, column, column), choices);
    }

    /** For the value of the setting just written. */
    static void forSetting(SheetWriter sheet, Stream<String> choices) {
        offer(sheet, new CellRangeAddressList(sheet.rowIndex(), sheet.rowIndex(), 1, 1), choices);
    }

    private static void offer(SheetWriter sheet, CellRangeAddressList cells, Stream<String> choices) {
        DataValidationHelper helper = sheet.sheet().getDataValidationHelper();
        DataValidation dropDown =
                helper.createValidation(helper.createExplicitListConstraint(choices.toArray(String[]::new)), cells);
        dropDown.setShowErrorBox(true);
        sheet.sheet().addValidationData(dropDown);
    }
}
