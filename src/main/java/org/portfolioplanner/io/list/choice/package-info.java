/** The options that say how to read a list, and the ranking of candidates by evidence. */
@NullMarked
package org.portfolioplanner.io.list.choice;

import org.jspecify.annotations.NullMarked;
