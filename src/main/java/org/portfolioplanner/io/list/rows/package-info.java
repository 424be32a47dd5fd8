/** Decides which rows are projects, and which of them are one project. */
@NullMarked
package org.portfolioplanner.io.list.rows;

import org.jspecify.annotations.NullMarked;
