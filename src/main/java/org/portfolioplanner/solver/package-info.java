/** The compiled problem that every search method works on, and the state those methods share during a run. */
@NullMarked
package org.portfolioplanner.solver;

import org.jspecify.annotations.NullMarked;
