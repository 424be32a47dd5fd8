/** What may become of a plan when the estimates are wrong, by Monte Carlo simulation. */
@NullMarked
package org.portfolioplanner.risk;

import org.jspecify.annotations.NullMarked;
