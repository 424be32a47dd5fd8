/** Taguchi's designed experiment on the settings of either genetic algorithm. */
@NullMarked
package org.portfolioplanner.tuning;

import org.jspecify.annotations.NullMarked;
