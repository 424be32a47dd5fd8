/** The command line: one small class for each command. */
@NullMarked
package org.portfolioplanner.cli;

import org.jspecify.annotations.NullMarked;
