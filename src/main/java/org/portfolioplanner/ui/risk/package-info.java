/** The Risk page: ranges for the estimates, how the plan fares under them, and planning for them. */
@NullMarked
package org.portfolioplanner.ui.risk;

import org.jspecify.annotations.NullMarked;
