/** Hands a plan to Microsoft Project, in its XML format (MSPDI). */
@NullMarked
package org.portfolioplanner.io.msproject;

import org.jspecify.annotations.NullMarked;
