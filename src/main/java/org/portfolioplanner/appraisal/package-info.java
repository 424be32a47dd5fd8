/** The business case: cash flows, and their NPV, IRR and payback. */
@NullMarked
package org.portfolioplanner.appraisal;

import org.jspecify.annotations.NullMarked;
