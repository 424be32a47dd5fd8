/** Prices for the limits and links, from the dual of the linear relaxation: a proven bound, and a guide to good options. */
@NullMarked
package org.portfolioplanner.solver.prices;

import org.jspecify.annotations.NullMarked;
