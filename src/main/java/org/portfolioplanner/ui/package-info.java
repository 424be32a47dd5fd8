/** The JavaFX window: one package for each feature, over one workspace. */
@NullMarked
package org.portfolioplanner.ui;

import org.jspecify.annotations.NullMarked;
