package org.portfolioplanner.io.file;

import java.util.List;
import org.apiguardian.api.API;

/** A file cannot be read, used or written. Each problem names the file, the place and the remedy. */
public class FileProblemException extends Exception {
    private static final long serialVersionUID = 1;

    private final String[] problems;
    private final String gist;

    public FileProblemException(List<String> problems) {
        this(problems, problems.isEmpty() ? "" : problems.get(0));
    }

    FileProblemException(List<String> problems, String gist) {
        super(String.join("\n", problems));
        this.problems = problems.toArray(String[]::new);
        this.gist = gist;
    }

    public FileProblemException(Object file, String problem) {
        this(List.of(file + ": " + problem), problem);
    }

    public List<String> problems() {
        return List.of(problems);
    }

    /** The problem that ended the work, without the file's name where it was given apart. */
    @API(status = API.Status.INTERNAL)
    public String gist() {
        return gist;
    }
}
