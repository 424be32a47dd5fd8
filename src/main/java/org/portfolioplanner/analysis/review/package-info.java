/** What a careful reader would query in a plan. */
@NullMarked
package org.portfolioplanner.analysis.review;

import org.jspecify.annotations.NullMarked;
