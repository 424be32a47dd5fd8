/** The import wizard. */
@NullMarked
package org.portfolioplanner.ui.importing;

import org.jspecify.annotations.NullMarked;
