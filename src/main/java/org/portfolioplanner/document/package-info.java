/** The user's work as one immutable value, and the edits that keep it consistent. */
@NullMarked
package org.portfolioplanner.document;

import org.jspecify.annotations.NullMarked;
