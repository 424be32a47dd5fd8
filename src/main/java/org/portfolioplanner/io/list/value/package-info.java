/** Decides what a project is worth and how sure that is, and reads both. */
@NullMarked
package org.portfolioplanner.io.list.value;

import org.jspecify.annotations.NullMarked;
