/** The Gantt chart and the budget bars on one axis of years, with their mouse and keys. */
@NullMarked
package org.portfolioplanner.ui.plan.gantt;

import org.jspecify.annotations.NullMarked;
