/** The pages for what-ifs: scenarios and the budget frontier. */
@NullMarked
package org.portfolioplanner.ui.explore;

import org.jspecify.annotations.NullMarked;
