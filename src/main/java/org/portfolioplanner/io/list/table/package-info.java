/** Decides which of a file's tables is the list of projects. */
@NullMarked
package org.portfolioplanner.io.list.table;

import org.jspecify.annotations.NullMarked;
