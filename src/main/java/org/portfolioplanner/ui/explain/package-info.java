/** The pages that give reasons: why each project lost, and what holds the plan back. */
@NullMarked
package org.portfolioplanner.ui.explain;

import org.jspecify.annotations.NullMarked;
