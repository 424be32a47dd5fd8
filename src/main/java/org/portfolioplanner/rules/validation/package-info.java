/** Finds what is amiss in the inputs, and says how to mend it. */
@NullMarked
package org.portfolioplanner.rules.validation;

import org.jspecify.annotations.NullMarked;
