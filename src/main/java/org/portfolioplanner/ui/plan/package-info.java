/** The Plan page and the runs that fill it. Its parts are in the packages below. */
@NullMarked
package org.portfolioplanner.ui.plan;

import org.jspecify.annotations.NullMarked;
