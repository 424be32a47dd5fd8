/** Portfolios and plans as immutable values, with money in decimal. */
@NullMarked
package org.portfolioplanner.model;

import org.jspecify.annotations.NullMarked;
