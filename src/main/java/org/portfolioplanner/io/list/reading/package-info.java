/** Takes the decisions in order, makes the portfolio, and says what was read. */
@NullMarked
package org.portfolioplanner.io.list.reading;

import org.jspecify.annotations.NullMarked;
