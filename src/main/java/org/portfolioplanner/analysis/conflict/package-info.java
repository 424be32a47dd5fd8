/** Lifts and eases rules: to find those that clash, the repairs for that, and the bottlenecks. */
@NullMarked
package org.portfolioplanner.analysis.conflict;

import org.jspecify.annotations.NullMarked;
