/** The plan as PowerPoint slides, with native tables and charts. */
@NullMarked
package org.portfolioplanner.io.slides;

import org.jspecify.annotations.NullMarked;
