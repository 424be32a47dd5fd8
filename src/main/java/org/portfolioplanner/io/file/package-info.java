/** What all readers and writers share: the document, error reports, and writing that never damages a file. */
@NullMarked
package org.portfolioplanner.io.file;

import org.jspecify.annotations.NullMarked;
