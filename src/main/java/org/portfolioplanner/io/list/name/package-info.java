/** Decides which columns name the projects. */
@NullMarked
package org.portfolioplanner.io.list.name;

import org.jspecify.annotations.NullMarked;
