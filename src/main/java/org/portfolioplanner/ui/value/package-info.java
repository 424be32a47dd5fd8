/** The Value page: NPV or a score, its criteria and weights, and how firm the plan is. */
@NullMarked
package org.portfolioplanner.ui.value;

import org.jspecify.annotations.NullMarked;
