/** The standard workbook layout, which opens with no questions. */
@NullMarked
package org.portfolioplanner.io.standard;

import org.jspecify.annotations.NullMarked;
