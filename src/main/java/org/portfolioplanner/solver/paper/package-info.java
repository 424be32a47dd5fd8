/** The genetic algorithm and the instance recipe of Tseng and Liu's paper. */
@NullMarked
package org.portfolioplanner.solver.paper;

import org.jspecify.annotations.NullMarked;
