/** How a plan moves with the budgets, the confidence and the weights. */
@NullMarked
package org.portfolioplanner.analysis.sensitivity;

import org.jspecify.annotations.NullMarked;
