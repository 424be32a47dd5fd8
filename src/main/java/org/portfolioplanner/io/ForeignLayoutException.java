package org.portfolioplanner.io;

import java.nio.file.Path;
import org.portfolioplanner.io.file.FileProblemException;

/** The file is not a portfolio or a standard workbook, but it may be a list that can be imported. */
public final class ForeignLayoutException extends FileProblemException {
    private static final long serialVersionUID = 1;

    ForeignLayoutException(Path file, String what) {
        super(file, what + " To read a project list in another layout, use 'portfolio-planner import'.");
    }
}
