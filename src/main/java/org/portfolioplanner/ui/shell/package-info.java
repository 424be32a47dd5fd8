/** The main window around the pages: first screen, menus, side bar, files and recovery. */
@NullMarked
package org.portfolioplanner.ui.shell;

import org.jspecify.annotations.NullMarked;
