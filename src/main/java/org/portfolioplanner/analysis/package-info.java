/** Questions put to the solver: why not, what conflicts, what holds the plan back, and what if. */
@NullMarked
package org.portfolioplanner.analysis;

import org.jspecify.annotations.NullMarked;
