/** Which projects the Plan page lists, in what order and against which other plan, with the controls that choose it. */
@NullMarked
package org.portfolioplanner.ui.plan.listing;

import org.jspecify.annotations.NullMarked;
