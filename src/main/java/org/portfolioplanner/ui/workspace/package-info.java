/** The open document with its history: the model that every page observes. */
@NullMarked
package org.portfolioplanner.ui.workspace;

import org.jspecify.annotations.NullMarked;
