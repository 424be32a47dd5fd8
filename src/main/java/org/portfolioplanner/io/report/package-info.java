/** The exported workbook. */
@NullMarked
package org.portfolioplanner.io.report;

import org.jspecify.annotations.NullMarked;
