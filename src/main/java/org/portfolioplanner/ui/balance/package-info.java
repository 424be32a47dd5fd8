/** The Balance page: the plan against its category bands, risk caps and resources. */
@NullMarked
package org.portfolioplanner.ui.balance;

import org.jspecify.annotations.NullMarked;
