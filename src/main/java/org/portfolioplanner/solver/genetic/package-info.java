/** The memetic genetic algorithm, in plain Java. */
@NullMarked
package org.portfolioplanner.solver.genetic;

import org.jspecify.annotations.NullMarked;
