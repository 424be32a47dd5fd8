/** Carries a plan into next year. */
@NullMarked
package org.portfolioplanner.analysis.advance;

import org.jspecify.annotations.NullMarked;
