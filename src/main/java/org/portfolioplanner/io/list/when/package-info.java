/** Decides which columns say when the work falls, and reads them. */
@NullMarked
package org.portfolioplanner.io.list.when;

import org.jspecify.annotations.NullMarked;
