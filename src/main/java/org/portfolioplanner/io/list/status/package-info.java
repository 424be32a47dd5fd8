/** Decides which projects are still open to choice. */
@NullMarked
package org.portfolioplanner.io.list.status;

import org.jspecify.annotations.NullMarked;
