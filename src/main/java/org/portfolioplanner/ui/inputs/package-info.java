/** The pages on which a portfolio's inputs are edited. */
@NullMarked
package org.portfolioplanner.ui.inputs;

import org.jspecify.annotations.NullMarked;
