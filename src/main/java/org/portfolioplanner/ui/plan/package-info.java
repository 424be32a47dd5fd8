/** The Plan page: optimising, and the Gantt chart over the annual budget bars. */
@NullMarked
package org.portfolioplanner.ui.plan;

import org.jspecify.annotations.NullMarked;
