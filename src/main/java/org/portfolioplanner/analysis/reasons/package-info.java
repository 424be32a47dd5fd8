/** Why each project is in or out, and what would change that. */
@NullMarked
package org.portfolioplanner.analysis.reasons;

import org.jspecify.annotations.NullMarked;
