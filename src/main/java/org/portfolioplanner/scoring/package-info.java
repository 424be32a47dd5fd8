/** Helps to make a score: proposes criteria and ratings from the data, ranks the projects, and derives weights from pairs. */
@NullMarked
package org.portfolioplanner.scoring;

import org.jspecify.annotations.NullMarked;
