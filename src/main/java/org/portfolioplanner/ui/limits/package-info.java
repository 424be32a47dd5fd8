/** The page and the form for the user's own limits. */
@NullMarked
package org.portfolioplanner.ui.limits;

import org.jspecify.annotations.NullMarked;
