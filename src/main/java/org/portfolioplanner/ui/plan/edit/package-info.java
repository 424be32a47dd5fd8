/** Changing a plan: by hand, or by planning again with few changes. */
@NullMarked
package org.portfolioplanner.ui.plan.edit;

import org.jspecify.annotations.NullMarked;
