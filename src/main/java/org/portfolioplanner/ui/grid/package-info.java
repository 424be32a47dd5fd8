/** A table that edits like a spreadsheet, for any list in a portfolio. */
@NullMarked
package org.portfolioplanner.ui.grid;

import org.jspecify.annotations.NullMarked;
