/** Conventions that the window and the files share: how people spell numbers and lists, and the categories' colours. */
@NullMarked
package org.portfolioplanner.format;

import org.jspecify.annotations.NullMarked;
