/** The 0-1 model, and the only code that knows OR-Tools. */
@NullMarked
package org.portfolioplanner.solver.exact;

import org.jspecify.annotations.NullMarked;
