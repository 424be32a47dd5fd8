/** The pages about the search methods themselves: Taguchi tuning, and the methods compared. */
@NullMarked
package org.portfolioplanner.ui.tuning;

import org.jspecify.annotations.NullMarked;
