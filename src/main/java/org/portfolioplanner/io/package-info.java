/** Opens and saves portfolios, whatever the kind of file. */
@NullMarked
package org.portfolioplanner.io;

import org.jspecify.annotations.NullMarked;
