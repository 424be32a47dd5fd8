package org.portfolioplanner.io.file;

import java.util.List;

/** A file cannot be read, used or written. Each problem names the file, the place and the remedy. */
public class FileProblemException extends Exception {
    private static final long serialVersionUID = 1;

    private final String[] problems;

    public FileProblemException(List<String> problems) {
        super(String.join("\n", problems));
        this.problems = problems.toArray(String[]::new);
    }

    public FileProblemException(Object file, String problem) {
        this(List.of(file + ": " + problem));
    }

    public List<String> problems() {
        return List.of(problems);
    }
}
