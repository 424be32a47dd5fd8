/** Reads the project list that a manager already has, in whatever layout. */
@NullMarked
package org.portfolioplanner.io.list;

import org.jspecify.annotations.NullMarked;
