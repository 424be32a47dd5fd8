/** Cuts sheets into tables, and describes their columns. */
@NullMarked
package org.portfolioplanner.io.list.layout;

import org.jspecify.annotations.NullMarked;
