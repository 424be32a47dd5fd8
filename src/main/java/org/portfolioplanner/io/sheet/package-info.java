/** Spreadsheets as plain grids of cells, in and out, whatever their layout. */
@NullMarked
package org.portfolioplanner.io.sheet;

import org.jspecify.annotations.NullMarked;
