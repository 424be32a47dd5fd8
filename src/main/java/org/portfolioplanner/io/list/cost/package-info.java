/** Decides which columns hold the cost, and reads it. */
@NullMarked
package org.portfolioplanner.io.list.cost;

import org.jspecify.annotations.NullMarked;
