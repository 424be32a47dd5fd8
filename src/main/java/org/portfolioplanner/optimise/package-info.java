/** One run from a portfolio to a checked plan: what the window and the command line both call. */
@NullMarked
package org.portfolioplanner.optimise;

import org.jspecify.annotations.NullMarked;
