/** Portfolio Planner: selects and schedules the projects that give the greatest NPV within budgets and rules. */
@NullMarked
package org.portfolioplanner;

import org.jspecify.annotations.NullMarked;
