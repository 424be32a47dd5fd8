package org.portfolioplanner.io.sheet;

import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apiguardian.api.API;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFont;
import org.portfolioplanner.format.Palette;

/** Makes one Excel style for each distinct look, since a workbook can hold only so many. */
public final class Looks {
    private static final int INK = 0x1F2937;
    private static final int HEADER_FILL = 0x1F3A5F;

    private final XSSFWorkbook workbook;
    private final Map<Look, CellStyle> styles = new HashMap<>();

    public Looks(XSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    CellStyle styleOf(Look look) {
        return styles.computeIfAbsent(look, this::create);
    }

    private CellStyle create(Look look) {
        XSSFCellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(look.numberFormat()));
        style.setAlignment(look.alignment());
        // Keeps a figure apart from any text in the next column.
        style.setIndention((short) (look.alignment() == HorizontalAlignment.RIGHT ? 1 : 0));
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        style.setWrapText(look.wraps());
        int fill = look.role() == Look.Role.HEADER ? HEADER_FILL : look.fill();
        if (fill != Look.NO_FILL) {
            style.setFillForegroundColor(colour(fill));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
        if (look.fill() != Look.NO_FILL) {
            // White rules keep the bars of neighbouring rows apart.
            style.setBorderTop(BorderStyle.MEDIUM);
            style.setBorderBottom(BorderStyle.MEDIUM);
            style.setTopBorderColor(colour(0xFFFFFF));
            style.setBottomBorderColor(colour(0xFFFFFF));
        } else if (look.role() == Look.Role.TOTAL) {
            style.setBorderTop(BorderStyle.THIN);
        }
        style.setFont(font(look.role(), fill));
        return style;
    }

    private XSSFFont font(Look.Role role, int fill) {
        XSSFFont font = workbook.createFont();
        // POI writes these in the order that they are set, and Microsoft's schema wants this one.
        String name = font.getFontName();
        font.getCTFont().set(CTFont.Factory.newInstance());
        font.setBold(role != Look.Role.BODY && role != Look.Role.NOTE);
        font.setFontHeight(role == Look.Role.TITLE ? 18.0 : role == Look.Role.HEADING ? 13.0 : 11.0);
        font.setColor(colour(
                switch (role) {
                    case NOTE -> 0x6B7280;
                    case ALERT -> 0xB42318;
                    case TITLE, HEADING -> HEADER_FILL;
                    default -> fill != Look.NO_FILL && Palette.isDark(fill) ? 0xFFFFFF : INK;
                }));
        font.setFontName(name);
        return font;
    }

    /** Opaque. Excel takes three bytes too, but the schema asks for four. */
    @API(status = API.Status.INTERNAL)
    public static XSSFColor colour(int rgb) {
        return new XSSFColor(new byte[] {(byte) 0xFF, (byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb});
    }

    public static byte[] bytes(int rgb) {
        return new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb};
    }
}
