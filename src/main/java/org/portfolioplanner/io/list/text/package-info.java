/** Reads the words, years, dates and delimited text that lists are made of. */
@NullMarked
package org.portfolioplanner.io.list.text;

import org.jspecify.annotations.NullMarked;
