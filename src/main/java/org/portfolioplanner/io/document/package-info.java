/** The .portfolio file. */
@NullMarked
package org.portfolioplanner.io.document;

import org.jspecify.annotations.NullMarked;
