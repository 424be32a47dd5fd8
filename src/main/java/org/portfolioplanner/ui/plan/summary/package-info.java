/** What is said around the picture: the review, the headline figures and the notice. */
@NullMarked
package org.portfolioplanner.ui.plan.summary;

import org.jspecify.annotations.NullMarked;
