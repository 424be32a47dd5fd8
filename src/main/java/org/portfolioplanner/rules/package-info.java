/** Is this portfolio well formed, and does this plan keep every rule? Exact, and written to be obviously right. */
@NullMarked
package org.portfolioplanner.rules;

import org.jspecify.annotations.NullMarked;
