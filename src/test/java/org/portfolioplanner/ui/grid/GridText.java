package org.portfolioplanner.ui.grid;

import org.portfolioplanner.model.Portfolio;

/** Gives other packages' tests a cell as the clipboard gets it. */
public final class GridText {
    private GridText() {}

    public static String of(Column column, Portfolio portfolio, int row) {
        return column.plainText(portfolio, row);
    }
}
