/** Small parts that every page uses. */
@NullMarked
package org.portfolioplanner.ui.common;

import org.jspecify.annotations.NullMarked;
