/** The plan's picture: the Gantt or the bubbles, and the chosen project beside it. */
@NullMarked
package org.portfolioplanner.ui.plan.picture;

import org.jspecify.annotations.NullMarked;
